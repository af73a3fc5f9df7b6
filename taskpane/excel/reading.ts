import { type Cell, CellError, type ErrorCode, type Range } from "../../functions/cells/cell";
import { type Area, parseReference, trimmed } from "../../workbook/area";
import { noCells, noSheet } from "../../workbook/refusals";
import type { Place, PlacedFormula } from "../../workbook/workbook";
import { AREA, areaOf, rangeOf, readInChunks } from "./chunks";

export async function cursor(context: Excel.RequestContext): Promise<Place> {
  const cell = context.workbook.getActiveCell().load("rowIndex,columnIndex");
  const sheet = cell.worksheet.load("name");
  await context.sync();
  return { sheet: sheet.name, row: cell.rowIndex, column: cell.columnIndex };
}

export async function sheetNamed(context: Excel.RequestContext, name: string): Promise<Excel.Worksheet> {
  const sheet = context.workbook.worksheets.getItemOrNullObject(name).load("name");
  await context.sync();
  if (sheet.isNullObject) throw noSheet(name);
  return sheet;
}

export async function isProtected(sheet: Excel.Worksheet): Promise<boolean> {
  const protection = sheet.protection.load("protected");
  await sheet.context.sync();
  return protection.protected;
}

export async function usedArea(sheet: Excel.Worksheet): Promise<Area> {
  const used = sheet.getUsedRangeOrNullObject(true).load(AREA);
  await sheet.context.sync();
  return used.isNullObject ? { row: 0, column: 0, rows: 1, columns: 1 } : areaOf(used);
}

/** `formulas` also lists constants, and the text "=cmd" differs from a formula only by being its own value. */
export function formulaAt({ formulas, values }: Excel.Range, row: number, column: number): string | undefined {
  const entry: unknown = formulas[row][column];
  return typeof entry === "string" && entry.startsWith("=") && entry !== values[row][column] ? entry : undefined;
}

export async function formulasOf(sheet: Excel.Worksheet): Promise<PlacedFormula[]> {
  const used = await usedArea(sheet);
  const formulas = await readInChunks(sheet, used, "formulas,values", formulaAt);
  return formulas.flatMap((line, down) =>
    line.flatMap((formula, right) => (formula ? [{ row: used.row + down, column: used.column + right, formula }] : [])),
  );
}

export async function readRange(context: Excel.RequestContext, reference: string, ownSheet: string): Promise<Range> {
  let target = parseReference(reference, ownSheet);
  if ("name" in target) {
    const address = await addressOfName(await sheetNamed(context, target.sheet), target.name);
    target = parseReference(address ?? "", target.sheet);
  }
  if ("name" in target) throw noCells(reference);
  const sheet = await sheetNamed(context, target.sheet);
  const area = target.spill ? await spillOf(sheet, target.area) : trimmed(target.area, await usedArea(sheet));
  if (!area) throw noCells(reference);
  return readInChunks(sheet, area, "values,valueTypes", toCell);
}

/** A sheet's own name hides the workbook's. A table's name means its rows without the header. */
async function addressOfName(sheet: Excel.Worksheet, name: string): Promise<string | undefined> {
  const { context } = sheet;
  const names = [sheet.names, context.workbook.names].map((scope) => scope.getItemOrNullObject(name).load("name"));
  const table = context.workbook.tables.getItemOrNullObject(name).load("name");
  await context.sync();
  const item = names.find(({ isNullObject }) => !isNullObject);
  if (!item && table.isNullObject) return undefined;
  const range = (item?.getRangeOrNullObject() ?? table.getDataBodyRange()).load("address");
  await context.sync();
  return range.isNullObject ? undefined : range.address;
}

async function spillOf(sheet: Excel.Worksheet, corner: Area): Promise<Area | undefined> {
  const anchor = rangeOf(sheet, corner).load("formulas,values");
  const spill = anchor.getSpillingToRangeOrNullObject().load(AREA);
  await sheet.context.sync();
  if (!spill.isNullObject) return areaOf(spill);
  return formulaAt(anchor, 0, 0) ? corner : undefined;
}

function toCell({ values, valueTypes }: Excel.Range, row: number, column: number): Cell {
  const type = valueTypes[row][column];
  if (type === "Empty") return null;
  return type === "Error" ? new CellError(values[row][column] as ErrorCode) : (values[row][column] as Cell);
}
