import { FILE_LIMITS, requireWithin } from "../../../files/limits";
import { damaged } from "../../../files/xlsx/zip";
import { message } from "../../../src/messages/message";
import { cellAddress, SHEET_ROWS, type Area } from "../../../workbook/area";

/** Counted from 0 */
export interface Place {
  row: number;
  column: number;
}

/** Ascends in the order in which a sheet stores its cells. */
export function keyOf({ row, column }: Place): number {
  return row * FILE_LIMITS.columns + column;
}

export function isOnSheet({ row, column }: Place): boolean {
  const within = (index: number, count: number): boolean => Number.isInteger(index) && index >= 0 && index < count;
  return within(row, SHEET_ROWS) && within(column, FILE_LIMITS.columns);
}

export function lastOf({ row, column, rows, columns }: Area): Place {
  return { row: row + rows - 1, column: column + columns - 1 };
}

export function contains(extent: Area, { row, column }: Place): boolean {
  const last = lastOf(extent);
  return row >= extent.row && row <= last.row && column >= extent.column && column <= last.column;
}

export function* placesIn({ row, column, rows, columns }: Area): Generator<Place> {
  requireWithin(rows * columns, FILE_LIMITS.cellsAtOnce, message("fileLimit.arrayFormula"), message("fileLimit.cells"));
  for (let down = 0; down < rows; down++) {
    for (let across = 0; across < columns; across++) yield { row: row + down, column: column + across };
  }
}

export function referenceOf(first: Place, last: Place): string {
  return keyOf(first) === keyOf(last) ? cellAddress(first) : `${cellAddress(first)}:${cellAddress(last)}`;
}

export function placeOf(address: string): Place {
  const [, letters = "", digits] = /^\$?([A-Z]{1,3})\$?(\d+)$/.exec(address.toUpperCase()) ?? [];
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  const place = { row: Number(digits) - 1, column };
  if (!isOnSheet(place)) throw damaged(message("damage.address", { address: address.slice(0, 20) }));
  return place;
}

export function extentOf(reference: string): Area {
  const [first, last = first] = reference.split(":").map(placeOf);
  return { ...first, rows: last.row - first.row + 1, columns: last.column - first.column + 1 };
}
