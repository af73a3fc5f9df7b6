import type { Color, Style, Theme } from "@jsfkit/types";
import { rgbToString, toRGBA } from "@jsfkit/utils";
import {
  BooleanNumber,
  BorderStyleTypes,
  HorizontalAlign,
  type IBorderData,
  type IStyleData,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/core";

const across: Record<string, HorizontalAlign> = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};
const down: Record<string, VerticalAlign> = { top: VerticalAlign.TOP, center: VerticalAlign.MIDDLE };
const lines: Record<string, BorderStyleTypes> = {
  thin: BorderStyleTypes.THIN,
  hair: BorderStyleTypes.HAIR,
  dotted: BorderStyleTypes.DOTTED,
  double: BorderStyleTypes.DOUBLE,
  medium: BorderStyleTypes.MEDIUM,
  thick: BorderStyleTypes.THICK,
};
const sides = { t: "Top", r: "Right", b: "Bottom", l: "Left" } as const;

/** A file's cell style for the grid. The file's usual font becomes the grid's, which this computer is sure to have. */
export function styleForGrid(style: Style, usualFont: string | undefined, theme: Theme | undefined): IStyleData {
  const rgb = (color: Color): { rgb: string } => ({ rgb: `#${rgbToString(toRGBA(color, theme?.colorScheme))}` });
  const borders: IBorderData = {};
  for (const side of ["t", "r", "b", "l"] as const) {
    const [line, color] = [style[`border${sides[side]}Style`], style[`border${sides[side]}Color`]];
    if (!line || line === "none") continue;
    borders[side] = { s: lines[line] ?? BorderStyleTypes.DASHED, cl: color ? rgb(color) : { rgb: "#000000" } };
  }
  const { fontFamily, fontSize, bold, italic, underline, color, fillColor, wrapText, numberFormat } = style;
  const ht = across[style.horizontalAlignment ?? ""];
  return {
    vt: down[style.verticalAlignment ?? ""] ?? VerticalAlign.BOTTOM,
    pd: { t: 2, r: 6, b: 0, l: 6 },
    ...(fontFamily && fontFamily !== usualFont && { ff: fontFamily }),
    ...(fontSize && { fs: fontSize }),
    ...(bold && { bl: BooleanNumber.TRUE }),
    ...(italic && { it: BooleanNumber.TRUE }),
    ...(underline && underline !== "none" && { ul: { s: BooleanNumber.TRUE } }),
    ...(color && { cl: rgb(color) }),
    ...(fillColor && { bg: rgb(fillColor) }),
    ...(ht && { ht }),
    ...(wrapText && { tb: WrapStrategy.WRAP }),
    ...(Object.keys(borders).length > 0 && { bd: borders }),
    ...(numberFormat && numberFormat !== "General" && { n: { pattern: numberFormat } }),
  };
}
