import { type CellStyle, styles } from "../../templates/styles";
import type { Block, Template } from "../../templates/template";

import { POINTS_PER_PIXEL } from "./host";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;
const BORDERS = ["EdgeTop", "EdgeBottom", "EdgeLeft", "EdgeRight", "InsideHorizontal", "InsideVertical"] as const;
const RULES = ["EdgeBottom", "InsideHorizontal"] as const;

/** Queues all that turns an empty sheet into the template. The caller syncs. */
export function fillSheet(sheet: Excel.Worksheet, template: Template): void {
  sheet.showGridlines = false;
  template.columnWidths.forEach((width, column) => {
    sheet.getCell(0, column).format.columnWidth = width * POINTS_PER_PIXEL;
  });
  // Contents go first: writing them resets number formats, and a formula put into a text cell would stay text.
  for (const block of template.blocks) writeContents(sheet.getRange(block.at), block);
  for (const block of template.blocks) applyFormats(sheet.getRange(block.at), block);
}

function writeContents(range: Excel.Range, { values, formula }: Block): void {
  if (values?.length) writeValues(range, values);
  if (formula) range.getCell(0, 0).formulas = [[formula]];
}

/** Writes from the range's first cell on. Text stays text, and the number format ends as General. */
export function writeValues(range: Excel.Range, values: NonNullable<Block["values"]>): void {
  // Excel takes only a full rectangle, in which "" empties a cell and null leaves it as it is.
  const width = Math.max(...values.map((row) => row.length));
  const rows = values.map((row) =>
    Array.from({ length: width }, (_, column) => (column < row.length ? (row[column] ?? "") : null)),
  );
  const target = range.getCell(0, 0).getResizedRange(rows.length - 1, width - 1);
  // Excel parses what it is given, so 6-10 would become a date, unless the cell is formatted as text.
  target.numberFormat = rows.map((row) => row.map((value) => (typeof value === "string" ? "@" : "General")));
  target.values = rows.map((row) => row.map(asEntry));
  // The text stays text, and a number typed over it later is a number.
  target.numberFormat = [["General"]];
}

/** Even in a text cell, Excel takes a first apostrophe for its own mark of text, and drops it. */
export function asEntry<Value>(value: Value): Value | string {
  return typeof value === "string" && value.startsWith("'") ? `'${value}` : value;
}

function applyFormats(range: Excel.Range, { style, align, numberFormat, merge, height }: Block): void {
  if (merge) range.merge();
  if (numberFormat) range.numberFormat = [[numberFormat]];
  if (style) applyStyle(range.format, styles[style]);
  if (align) range.format.horizontalAlignment = ALIGNMENTS[align];
  if (height) range.format.rowHeight = height * POINTS_PER_PIXEL;
}

export function applyStyle(format: Excel.RangeFormat, style: CellStyle): void {
  format.verticalAlignment = "Center";
  if (style.fontSize) format.font.size = style.fontSize;
  if (style.bold) format.font.bold = true;
  if (style.color) format.font.color = style.color;
  if (style.fill) format.fill.color = style.fill;
  if (style.align) format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.wrap) format.wrapText = true;
  if (style.border) drawLines(format, BORDERS, style.border);
  if (style.rule) drawLines(format, RULES, style.rule);
}

function drawLines(format: Excel.RangeFormat, sides: readonly (typeof BORDERS)[number][], color: string): void {
  for (const side of sides) {
    const border = format.borders.getItem(side);
    border.style = "Continuous";
    border.color = color;
  }
}
