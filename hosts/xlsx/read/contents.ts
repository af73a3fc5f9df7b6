import type { Cell, Range } from "../../../functions/cells/cell";
import { cellAddress } from "../../../workbook/area";

/** Indices start at 0. `sheet` is the sheet's name, which is also its id in Univer. */
export interface Place {
  sheet: string;
  row: number;
  column: number;
}

export interface Area extends Place {
  rows: number;
  columns: number;
}

/** The area is that of the saved result. */
export interface StoredFormula extends Area {
  /** As the file spells it, without "=" */
  text: string;
  /** A `dynamic` formula spills, an `array` (Ctrl+Shift+Enter) fills a fixed range, and a `plain` one gives one value. */
  kind: "plain" | "dynamic" | "array" | "dataTable";
  /** Some programs save formulas without their results. */
  hasResult: boolean;
}

export interface StoredSheet {
  name: string;
  visible: boolean;
  /** Constants and saved results, by row and column. Both arrays have gaps. */
  values: Cell[][];
  formulas: StoredFormula[];
  merges: Area[];
  hiddenRows: number[];
  /** A filter is at work, outside any table */
  filtered?: boolean;
}

export interface DefinedName {
  name: string;
  /** As the file spells it, without "=" */
  formula: string;
  /** The sheet that it belongs to, if not to the workbook */
  sheet?: string;
}

/** The area includes the header and the totals. */
export interface Table extends Area {
  name: string;
  columnNames: string[];
  headerRows: number;
  totalsRows: number;
  filtered?: boolean;
}

export interface Contents {
  sheets: StoredSheet[];
  names: DefinedName[];
  tables: Table[];
  /** Days count from 1904, not 1900 */
  date1904: boolean;
  /** False if the file itself asks for a full calculation, as do those whose results are placeholders. */
  resultsAreCurrent: boolean;
  /** Excel rounds each value to what its cell shows */
  precisionAsDisplayed?: boolean;
}

export function sameName(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}

export function quotedSheet(sheet: string): string {
  return `'${sheet.replaceAll("'", "''")}'`;
}

export function addressOf(place: Place): string {
  return `${/^[\p{L}_][\p{L}\p{N}_]*$/u.test(place.sheet) ? place.sheet : quotedSheet(place.sheet)}!${cellAddress(place)}`;
}

export function overlap(one: Area, other: Area): boolean {
  return (
    one.sheet === other.sheet &&
    one.row < other.row + other.rows &&
    other.row < one.row + one.rows &&
    one.column < other.column + other.columns &&
    other.column < one.column + one.columns
  );
}

export function* placesIn({ sheet, row, column, rows, columns }: Area): Generator<Place> {
  for (let down = 0; down < rows; down++) {
    for (let right = 0; right < columns; right++) yield { sheet, row: row + down, column: column + right };
  }
}

/** What the file holds in an area. */
export function savedValues({ sheets }: Contents, { sheet, row, column, rows, columns }: Area): Range {
  const values = sheets.find(({ name }) => name === sheet)?.values;
  return Array.from({ length: rows }, (_, down) =>
    Array.from({ length: columns }, (_, right) => values?.[row + down]?.[column + right] ?? null),
  );
}
