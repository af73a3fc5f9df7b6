import { message } from "../src/messages/message";
import { type Area, fitsSheet } from "./area";
import { type Insertion, PaneError } from "./workbook";

type Values = Insertion["values"];

const LONGEST_TEXT = 32_767;
/** In pixels, for the header's bold 10-point type. */
const WIDTH = { character: 7.5, padding: 16, least: 64, most: 360 };
/** A cell rounds a number to fit, so more digits need no more room. */
const MOST_DIGITS = 11;

/** The cells that a table takes from `corner` on. Refuses a table that no sheet can hold there. */
export function tableArea(values: Values, corner: { row: number; column: number }): Area {
  const columns = values.reduce((most, row) => Math.max(most, row.length), 0);
  const area = { row: corner.row, column: corner.column, rows: values.length, columns };
  if (columns === 0) throw new PaneError(message("refusal.nothingToInsert"));
  if (!fitsSheet(area)) {
    throw new PaneError(message("refusal.pastTheEdge", { rows: String(area.rows), columns }));
  }
  const unfit = values.findIndex((row) => !row.every(fitsCell));
  if (unfit >= 0) {
    throw new PaneError(message("refusal.unfitCell", { row: String(unfit + 1), longest: String(LONGEST_TEXT) }));
  }
  return area;
}

function fitsCell(value: Values[number][number]): boolean {
  return typeof value === "number" ? Number.isFinite(value) : (value ?? "").length <= LONGEST_TEXT;
}

/** What goes into each cell of the area. Under a live formula all are emptied, to make room for its spill. */
export function tableCells({ values, formula }: Insertion, { columns }: Area): Values {
  return values.map((row) =>
    Array.from({ length: columns }, (_, column) => (formula || row[column] === "" ? null : (row[column] ?? null))),
  );
}

/** In pixels. */
export function columnWidths(values: Values, { columns }: Area): number[] {
  const length = (value: Values[number][number]): number =>
    typeof value === "number" ? Math.min(String(value).length, MOST_DIGITS) : (value ?? "").length;
  return Array.from({ length: columns }, (_, column) => {
    const longest = values.reduce((most, row) => Math.max(most, length(row[column])), 0);
    return Math.ceil(Math.min(WIDTH.most, Math.max(WIDTH.least, longest * WIDTH.character + WIDTH.padding)));
  });
}
