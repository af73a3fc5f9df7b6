import {
  BooleanNumber,
  BorderStyleTypes,
  HorizontalAlign,
  type IStyleData,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/core";
import { type CellStyle, styles } from "../../templates/styles";
import type { Block } from "../../templates/template";

const alignments = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };

/** Only what the block says, so that it can be laid over the style of an earlier block. */
export function toUniverStyle({ style, numberFormat, align: ownAlign }: Block): IStyleData {
  const { fontSize, bold, color, fill, align: styleAlign, wrap, border, rule }: CellStyle = style ? styles[style] : {};
  const align = ownAlign ?? styleAlign;
  const line = { s: BorderStyleTypes.THIN, cl: { rgb: border ?? rule } };
  return {
    vt: VerticalAlign.MIDDLE,
    pd: { t: 2, r: 6, b: 0, l: 6 },
    ...(fontSize && { fs: fontSize }),
    ...(bold && { bl: BooleanNumber.TRUE }),
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(align && { ht: alignments[align] }),
    ...(wrap && { tb: WrapStrategy.WRAP }),
    ...(border && { bd: { t: line, r: line, b: line, l: line } }),
    ...(rule && { bd: { b: line } }),
    ...(numberFormat && { n: { pattern: numberFormat } }),
  };
}
