import { columnLetter } from "../templates/address";

/** A rectangle of cells. Rows and columns count from 0. */
export interface Area {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

/** Excel's limits, which the workbench keeps too. */
export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** A smaller range keeps its empty rows, so that it still pairs up with the range beside it. */
const MOST_UNTRIMMED_CELLS = 10_000;

export type Reference = { sheet: string } & ({ area: Area; spill: boolean } | { name: string });

/** Such as "F12". */
export function cellAddress({ row, column }: Pick<Area, "row" | "column">): string {
  return `${columnLetter(column)}${row + 1}`;
}

/** Such as "Sheet1!B2:F9" or "'Lift (2)'!B2". */
export function addressOf(sheet: string, { row, column, rows, columns }: Area): string {
  const corners = new Set(
    [
      { row, column },
      { row: row + rows - 1, column: column + columns - 1 },
    ].map(cellAddress),
  );
  const plain = /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(sheet) && !parseArea(sheet);
  return `${plain ? sheet : `'${sheet.replace(/'/g, "''")}'`}!${[...corners].join(":")}`;
}

function parseArea(address: string): Area | undefined {
  const bare = address.replace(/\$/g, "").toUpperCase();
  if (!/^([A-Z]+\d+(:[A-Z]+\d+)?|[A-Z]+:[A-Z]+|\d+:\d+)$/.test(bare)) return undefined;
  const columnNumber = (text: string): number => [...text].reduce((sum, one) => sum * 26 + one.charCodeAt(0) - 64, 0);
  const rows = bare.match(/\d+/g)?.map(Number) ?? [1, SHEET_ROWS];
  const columns = bare.match(/[A-Z]+/g)?.map(columnNumber) ?? [1, SHEET_COLUMNS];
  const [row, column] = [Math.min(...rows) - 1, Math.min(...columns) - 1];
  const area = { row, column, rows: Math.max(...rows) - row, columns: Math.max(...columns) - column };
  return row >= 0 && fitsSheet(area) ? area : undefined;
}

export function fitsSheet({ row, column, rows, columns }: Area): boolean {
  return row + rows <= SHEET_ROWS && column + columns <= SHEET_COLUMNS;
}

/** Reads a reference as a formula on `ownSheet` would write it. What is no address is taken for a name. */
export function parseReference(reference: string, ownSheet: string): Reference {
  const written = reference.trim().replace(/^(?:_xlfn\.)?ANCHORARRAY\((.+)\)$/i, "$1#");
  const [, quoted, plain, rest] = /^(?:'((?:[^']|'')+)'!|([^!']+)!)?([^]*)$/.exec(written) ?? [];
  const sheet = quoted?.replace(/''/g, "'") ?? plain ?? ownSheet;
  const area = parseArea(rest.replace(/#$/, ""));
  return area ? { sheet, area, spill: rest.endsWith("#") } : { sheet, name: rest };
}

/** Ends a vast range, such as whole columns, where the sheet's contents end. Its first cell stays. */
export function trimmed(area: Area, used: Area): Area {
  if (area.rows * area.columns <= MOST_UNTRIMMED_CELLS) return area;
  return {
    ...area,
    rows: Math.max(1, Math.min(area.rows, used.row + used.rows - area.row)),
    columns: Math.max(1, Math.min(area.columns, used.column + used.columns - area.column)),
  };
}
