import { CellValueType, type ICellData, type IStyleData } from "@univerjs/core";
import { ERROR_TYPE_SET, type ErrorType } from "@univerjs/engine-formula";
import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { type Area, SHEET_COLUMNS, SHEET_ROWS } from "../../workbook/area";
import { columnWidths, tableCells } from "../../workbook/table-layout";
import type { Insertion } from "../../workbook/workbook";
import { toUniverFormula } from "../univer/formula";
import { toUniverStyle } from "../univer/template-style";

/** A live formula may grow, and a spill past the grid's last row or column is an error. */
const SPARE = { rows: 100, columns: 5 };

export function writeTable(sheet: FWorksheet, area: Area, insertion: Insertion): void {
  const { row, column, rows, columns } = area;
  const rowCount = Math.min(SHEET_ROWS, row + rows + SPARE.rows);
  const columnCount = Math.min(SHEET_COLUMNS, column + columns + SPARE.columns);
  if (sheet.getMaxRows() < rowCount) sheet.setRowCount(rowCount);
  if (sheet.getMaxColumns() < columnCount) sheet.setColumnCount(columnCount);

  const range = sheet.getRange(row, column, rows, columns);
  const merges = sheet.getSheet().getMergedCellRange(row, column, row + rows - 1, column + columns - 1);
  for (const merge of merges) sheet.getRange(merge).breakApart();
  columnWidths(insertion.values, area).forEach((width, offset) => {
    if (sheet.getColumnWidth(column + offset) < width) sheet.setColumnWidth(column + offset, width);
  });

  const header = toUniverStyle({ at: "A1", style: "header" });
  const cells = tableCells(insertion, area).map((line, index) =>
    line.map((value) => toCellData(value, index === 0 ? header : {})),
  );
  if (insertion.formula) cells[0][0].f = toUniverFormula(insertion.formula);
  range.setValues(cells);
}

/** Univer lays new data over the old, so all that the cell held is cleared by name, its number format too. */
function toCellData(value: string | number | null, style: IStyleData): ICellData {
  const cell = { v: value, f: null, si: null, p: null, s: { ...style, n: null } };
  if (typeof value !== "string") return { ...cell, t: value === null ? null : CellValueType.NUMBER };
  return { ...cell, t: ERROR_TYPE_SET.has(value as ErrorType) ? CellValueType.FORCE_STRING : CellValueType.STRING };
}
