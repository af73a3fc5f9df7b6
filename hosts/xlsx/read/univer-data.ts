import { BooleanNumber, CellValueType, type ICellData, type IWorkbookData, type IWorksheetData } from "@univerjs/core";
import { CellError, type Cell } from "../../../functions/cells/cell";
import { placesIn, type Area, type StoredSheet } from "./contents";
import { GRID } from "./references";

/** A formula for the engine to calculate. The area is that of its saved result, which is cleared. */
export interface LiveFormula extends Area {
  source: string;
  precedents: Area[];
}

/** A spill past the edge of a sheet is an error, but Univer pays for each row of a reference such as A:A. */
export const USUAL_ROOM = { rows: 1000, columns: 26 };

/** Every cell but those of `formulas` stands as a constant. */
export function toUniverData(
  sheets: StoredSheet[],
  formulas: LiveFormula[],
  room = USUAL_ROOM,
): Partial<IWorkbookData> {
  const read = formulas.flatMap(({ precedents }) => precedents);
  const data = sheets.map((sheet) => {
    const onSheet = (area: Area): boolean => area.sheet === sheet.name;
    return [sheet.name, toSheet(sheet, formulas.filter(onSheet), read.filter(onSheet), room)];
  });
  return { sheetOrder: sheets.map(({ name }) => name), sheets: Object.fromEntries(data) };
}

function toSheet(
  sheet: StoredSheet,
  formulas: LiveFormula[],
  read: Area[],
  room: typeof USUAL_ROOM,
): Partial<IWorksheetData> {
  const cellData: Record<number, Record<number, ICellData>> = {};
  let [rows, columns] = [sheet.values.length, 0];
  sheet.values.forEach((values, row) => {
    columns = Math.max(columns, values.length);
    values.forEach((value, column) => {
      if (value !== null) (cellData[row] ??= {})[column] = toCellData(value);
    });
  });
  for (const formula of formulas) {
    for (const { row, column } of placesIn(formula)) delete cellData[row]?.[column];
  }
  for (const { row, column, source } of formulas) (cellData[row] ??= {})[column] = { f: `=${source}` };
  for (const area of [...formulas, ...read, ...sheet.merges]) {
    rows = Math.max(rows, area.row + (area.row + area.rows < GRID.rows ? area.rows : 1));
    columns = Math.max(columns, area.column + (area.column + area.columns < GRID.columns ? area.columns : 1));
  }
  return {
    id: sheet.name,
    name: sheet.name,
    hidden: sheet.visible ? BooleanNumber.FALSE : BooleanNumber.TRUE,
    rowCount: Math.min(rows + room.rows, GRID.rows),
    columnCount: Math.min(columns + room.columns, GRID.columns),
    rowData: Object.fromEntries(sheet.hiddenRows.map((row) => [row, { hd: BooleanNumber.TRUE }])),
    mergeData: sheet.merges.map((merge) => ({
      startRow: merge.row,
      startColumn: merge.column,
      endRow: merge.row + merge.rows - 1,
      endColumn: merge.column + merge.columns - 1,
    })),
    cellData,
  };
}

function toCellData(value: Exclude<Cell, null>): ICellData {
  if (value instanceof CellError) return { v: value.code, t: CellValueType.STRING };
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN };
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  return { v: value, t: value.startsWith("#") ? CellValueType.FORCE_STRING : CellValueType.STRING };
}
