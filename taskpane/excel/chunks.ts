// Excel refuses a request or an answer of more than 5 MB, so large ranges travel a few rows at a time.
import type { Area } from "../../workbook/area";

const MOST_CELLS = 10_000;
/** A character takes up to three bytes, and more once it is escaped. */
const MOST_CHARACTERS = 500_000;

export function rangeOf(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

export const AREA = "rowIndex,columnIndex,rowCount,columnCount";

/** For a range whose AREA is loaded. */
export function areaOf({ rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area {
  return { row: rowIndex, column: columnIndex, rows: rowCount, columns: columnCount };
}

/** Loads the properties, and returns all rows with each cell as `toCell` makes it from its chunk. */
export async function readInChunks<Cell>(
  sheet: Excel.Worksheet,
  area: Area,
  properties: string,
  toCell: (chunk: Excel.Range, row: number, column: number) => Cell,
): Promise<Cell[][]> {
  const step = Math.ceil(MOST_CELLS / area.columns);
  const cells: Cell[][] = [];
  for (let start = 0; start < area.rows; start += step) {
    const rows = Math.min(step, area.rows - start);
    const chunk = rangeOf(sheet, { ...area, row: area.row + start, rows }).load(properties);
    await sheet.context.sync();
    for (let row = 0; row < rows; row++) {
      cells.push(Array.from({ length: area.columns }, (_, column) => toCell(chunk, row, column)));
    }
  }
  return cells;
}

/** `write` queues some of the rows into their part of the area. */
export async function writeInChunks<Cell>(
  sheet: Excel.Worksheet,
  area: Area,
  cells: Cell[][],
  write: (chunk: Excel.Range, rows: Cell[][]) => void,
): Promise<void> {
  for (let start = 0, end = 0; start < cells.length; start = end) {
    let characters = 0;
    while (end < cells.length && characters < MOST_CHARACTERS && (end - start) * area.columns < MOST_CELLS) {
      characters += JSON.stringify(cells[end++]).length;
    }
    write(rangeOf(sheet, { ...area, row: area.row + start, rows: end - start }), cells.slice(start, end));
    await sheet.context.sync();
  }
}
