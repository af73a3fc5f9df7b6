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
  if (columns === 0) throw new PaneError(["There is nothing to insert.", "Es gibt nichts einzufügen."]);
  if (!fitsSheet(area)) {
    throw new PaneError([
      `A table of ${area.rows} × ${columns} cells would pass the edge of the sheet. Start it further up or left.`,
      `Eine Tabelle mit ${area.rows} × ${columns} Zellen würde über den Rand des Blatts reichen. Beginnen Sie weiter oben oder links.`,
    ]);
  }
  const unfit = values.findIndex((row) => !row.every(fitsCell));
  if (unfit >= 0) {
    throw new PaneError([
      `Row ${unfit + 1} of the table has a number that is not finite, or a text of more than ${LONGEST_TEXT} characters.`,
      `Zeile ${unfit + 1} der Tabelle enthält eine nicht endliche Zahl oder einen Text mit mehr als ${LONGEST_TEXT} Zeichen.`,
    ]);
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
