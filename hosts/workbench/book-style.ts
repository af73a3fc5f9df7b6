import {
  BorderStyleTypes,
  ColorKit,
  HorizontalAlign,
  type IStyleData,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/core";
import type { Key } from "../../src/messages/message";
import type { Alignment } from "../../templates/template";
import type { BookStyle } from "../xlsx/write/book";

const alignments: Partial<Record<HorizontalAlign, Alignment>> = {
  [HorizontalAlign.LEFT]: "left",
  [HorizontalAlign.CENTER]: "center",
  [HorizontalAlign.RIGHT]: "right",
};

function hex(color: string | null | undefined | void): string | undefined {
  return color ? new ColorKit(color).toHexString().slice(0, 7).toUpperCase() : undefined;
}

/** As much of a grid's style as a written file can have. The rest is added to `losses`. */
export function bookStyle(style: IStyleData, losses: Set<Key>): BookStyle {
  const { ff, fs, bl, it, ul, st, va, tr, cl, bg, ht, vt, tb, bd, n } = style;
  const lines = Object.values(bd ?? {}).filter((line) => line?.s);
  const colours = new Set(lines.map((line) => hex(line.cl?.rgb) ?? "#000000"));
  const [colour] = colours;
  const plain = colours.size === 1 && lines.every((line) => line.s === BorderStyleTypes.THIN);
  const border = plain && lines.length === 4 && bd?.t && bd.r && bd.b && bd.l ? colour : undefined;
  const rule = plain && lines.length === 1 && bd?.b ? colour : undefined;

  if (lines.length > 0 && !border && !rule) losses.add("loss.borders");
  if (ff) losses.add("loss.typefaces");
  if (st?.s || va) losses.add("loss.textEffects");
  if (tr?.a || tr?.v) losses.add("loss.rotatedText");
  if (vt && vt !== VerticalAlign.MIDDLE) losses.add("loss.verticalAlignment");
  return {
    fontSize: fs,
    bold: Boolean(bl),
    italic: Boolean(it),
    underline: Boolean(ul?.s),
    color: hex(cl?.rgb),
    fill: hex(bg?.rgb),
    align: ht ? alignments[ht] : undefined,
    wrap: tb === WrapStrategy.WRAP,
    border,
    rule,
    numberFormat: n?.pattern,
  };
}
