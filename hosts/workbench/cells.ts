import { CellValueType, type ICellData, type Nullable, ObjectMatrix } from "@univerjs/core";
import { ERROR_TYPE_SET, type ErrorType, FormulaDataModel } from "@univerjs/engine-formula";
import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import { type Cell, CellError, type ErrorCode, type Range } from "../../functions/cells/cell";
import { type Area, parseReference, trimmed } from "../../workbook/area";
import { noCells, noSheet } from "../../workbook/refusals";
import type { PlacedFormula } from "../../workbook/workbook";
import { FIXED_ARRAY } from "../univer/fixed-size";
import { withSpillSigns } from "../univer/formula";
import type { DefinedName } from "../xlsx/read/contents";
import type { Grid } from "./grid";

export function sheetNamed(workbook: FWorkbook, name: string): FWorksheet {
  const sheet = workbook.getSheets().find((one) => one.getSheetName().toLowerCase() === name.toLowerCase());
  if (!sheet) throw noSheet(name);
  return sheet;
}

/** Univer keeps spilled cells apart from a sheet's own. */
export function spilledCells({ injector }: Grid, sheet: FWorksheet): ObjectMatrix<Nullable<ICellData>> {
  const all = injector.get(FormulaDataModel).getArrayFormulaCellData();
  return new ObjectMatrix(all[sheet.getSheet().getUnitId()]?.[sheet.getSheetId()] ?? {});
}

function holdsSomething(cell: Nullable<ICellData>): boolean {
  return Boolean(cell && (cell.f || cell.si || cell.p || (cell.v ?? "") !== ""));
}

/** Whether a cell of the area has a value or a formula, is merged, or belongs to a spill. */
export function isOccupied(grid: Grid, sheet: FWorksheet, { row, column, rows, columns }: Area): boolean {
  const [own, spilled] = [sheet.getSheet(), spilledCells(grid, sheet)];
  if (own.getMergedCellRange(row, column, row + rows - 1, column + columns - 1).length > 0) return true;
  for (let down = row; down < row + rows; down++) {
    for (let right = column; right < column + columns; right++) {
      if (holdsSomething(own.getCellRaw(down, right)) || (spilled.getValue(down, right)?.v ?? null) !== null)
        return true;
    }
  }
  return false;
}

export function formulasOf(sheet: FWorksheet): PlacedFormula[] {
  const found: PlacedFormula[] = [];
  const cells = sheet.getSheet().getCellMatrix();
  cells.forValue((row, column, cell) => {
    // A formula that was filled down is stored once, and the other cells hold its id.
    const formula = cell?.f || (cell?.si && sheet.getRange(row, column).getFormula());
    if (formula) found.push({ row, column, formula: withSpillSigns(formula) });
  });
  return found;
}

/** Excel does not know the grid's stand-in for Ctrl+Shift+Enter. */
export function withoutFixedArray(formula: string): string {
  return formula.replace(new RegExp(`^=${FIXED_ARRAY}\\((.*),\\d+,\\d+\\)$`, "s"), "=$1");
}

export function namesOf(workbook: FWorkbook): DefinedName[] {
  return workbook.getDefinedNames().map((name) => ({
    name: name.getName(),
    formula: name.getFormulaOrRefString(),
    sheet: workbook.getSheetBySheetId(name.getLocalSheetId() ?? "")?.getSheetName(),
  }));
}

export function readRange(grid: Grid, workbook: FWorkbook, reference: string, ownSheet: string): Range {
  let target = parseReference(reference, ownSheet);
  if ("name" in target) {
    const meaning = meaningOf(workbook, target.name, sheetNamed(workbook, target.sheet));
    target = parseReference(meaning?.replace(/^=/, "") ?? "", target.sheet);
  }
  if ("name" in target) throw noCells(reference);
  const sheet = sheetNamed(workbook, target.sheet);
  const area = target.spill ? spillOf(grid, sheet, target.area) : trimmed(target.area, usedArea(grid, sheet));
  if (!area) throw noCells(reference);

  const spilled = spilledCells(grid, sheet);
  const cellAt = (row: number, column: number): Cell => {
    const fromSpill = spilled.getValue(row, column);
    const data = (fromSpill?.v ?? null) === null ? sheet.getSheet().getCellRaw(row, column) : fromSpill;
    return toCell(data, () => grid.messages.at(sheet.getSheetId(), row, column));
  };
  return Array.from({ length: area.rows }, (_, down) =>
    Array.from({ length: area.columns }, (_, right) => cellAt(area.row + down, area.column + right)),
  );
}

/** A sheet's own name hides the workbook's. */
function meaningOf(workbook: FWorkbook, name: string, sheet: FWorksheet): string | undefined {
  const named = workbook.getDefinedNames().filter((one) => one.getName().toLowerCase() === name.toLowerCase());
  const local = named.find((one) => one.getLocalSheetId() === sheet.getSheetId());
  return (local ?? named.find((one) => one.isWorkbookScope() || !one.getLocalSheetId()))?.getFormulaOrRefString();
}

export function spillOf({ injector }: Grid, sheet: FWorksheet, { row, column }: Area): Area | undefined {
  const anchor = sheet.getSheet().getCellRaw(row, column);
  if (!anchor?.f && !anchor?.si) return undefined;
  const extents = injector.get(FormulaDataModel).getArrayFormulaRange()[sheet.getSheet().getUnitId()];
  const extent = anchor.v === "#SPILL!" ? undefined : extents?.[sheet.getSheetId()]?.[row]?.[column];
  return { row, column, rows: (extent?.endRow ?? row) - row + 1, columns: (extent?.endColumn ?? column) - column + 1 };
}

function usedArea(grid: Grid, sheet: FWorksheet): Area {
  const used = { row: 0, column: 0, rows: 1, columns: 1 };
  for (const cells of [sheet.getSheet().getCellMatrix(), spilledCells(grid, sheet)]) {
    cells.forValue((row, column, cell) => {
      if (!holdsSomething(cell)) return;
      used.rows = Math.max(used.rows, row + 1);
      used.columns = Math.max(used.columns, column + 1);
    });
  }
  return used;
}

export function toCell(data: Nullable<ICellData>, message?: () => string | undefined): Cell {
  const value = data?.v ?? data?.p?.body?.dataStream.replace(/\r\n$/, "") ?? null;
  if (value === null) return null;
  if (data?.t === CellValueType.BOOLEAN) return Boolean(value);
  const isError = data?.t !== CellValueType.FORCE_STRING && ERROR_TYPE_SET.has(value as ErrorType);
  return isError ? new CellError(value as ErrorCode, message?.()) : value;
}
