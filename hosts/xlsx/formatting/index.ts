import type { Workbook } from "@borgar/xlsx-convert";
import type { GridSize, Worksheet } from "@jsfkit/types";
import { BooleanNumber, type IRange, type IWorkbookData, type IWorksheetData, ObjectMatrix } from "@univerjs/core";
import { deserializeRangeWithSheet } from "@univerjs/engine-formula";
import { readWorkbookParts, type WorkbookParts } from "../../../files/xlsx/workbook";
import { damaged } from "../../../files/xlsx/zip";
import { InputError } from "../../../src/errors";
import { message, type Message } from "../../../src/messages/message";
import { lossesOf } from "../losses";
import { convertWithinLimits } from "./convert";
import { readRules, type SheetRules } from "./rules";
import { styleForGrid } from "./style";

export interface Formatting {
  /** By sheet name. The grid keeps them apart from its data. */
  rules: Map<string, SheetRules>;
  /** What the file holds and the grid will not. */
  losses: Message[];
}

const PIXELS_PER_POINT = 4 / 3;

/** Gives `data` the formatting of the file that it was read from. */
export async function applyFormatting(data: Partial<IWorkbookData>, bytes: Uint8Array): Promise<Formatting> {
  try {
    return await applyParts(data, readWorkbookParts(bytes));
  } catch (error) {
    // The converter trusts a file to follow the schema.
    throw error instanceof InputError ? error : damaged(message("damage.formats", { detail: String(error) }));
  }
}

async function applyParts(data: Partial<IWorkbookData>, parts: WorkbookParts): Promise<Formatting> {
  const file = await convertWithinLimits(parts);
  const styles = (file.styles ?? []).map((style) => styleForGrid(style, file.styles?.[0].fontFamily, file.theme));
  data.styles = { ...data.styles, ...Object.fromEntries(styles.map((style, index) => [styleId(index), style])) };
  for (const sheet of Object.values(data.sheets ?? {})) {
    const source = file.sheets.find(({ name }) => name === sheet.name);
    if (source) Object.assign(sheet, sheetFormatting(sheet, source));
  }
  const rules = new Map(parts.sheets.map((part) => [part.name, readRules(part, printAreaOf(file, part.name))]));
  const ofSheets = [...rules.values()].flatMap(({ losses }) => losses);
  return { rules, losses: [...new Set([...lossesOf(file, parts.entries), ...ofSheets])].map((key) => ({ key })) };
}

function styleId(index: number): string {
  return `file-${index}`;
}

function printAreaOf({ names = [] }: Workbook, sheet: string): string | undefined {
  return names.find(({ name, scope }) => /^(_xlnm\.)?Print_Area$/.test(name) && scope === sheet)?.value;
}

function rangeOf(address: string): IRange {
  const { startRow, startColumn, endRow, endColumn } = deserializeRangeWithSheet(address).range;
  return { startRow, startColumn, endRow, endColumn };
}

function sheetFormatting(sheet: Partial<IWorksheetData>, source: Worksheet): Partial<IWorksheetData> {
  const cells = new ObjectMatrix(sheet.cellData ?? {});
  let [lastRow, lastColumn] = [0, 0];
  for (const [address, { s }] of Object.entries(source.cells)) {
    const { startRow: row, startColumn: column } = rangeOf(address);
    [lastRow, lastColumn] = [Math.max(lastRow, row), Math.max(lastColumn, column)];
    if (s) cells.setValue(row, column, { ...cells.getValue(row, column), s: styleId(s) });
  }
  const rowCount = Math.max(sheet.rowCount ?? 0, lastRow + 1);
  const columnCount = Math.max(sheet.columnCount ?? 0, lastColumn + 1);
  const hidden = { hd: BooleanNumber.TRUE };
  return {
    cellData: cells.getMatrix(),
    rowCount,
    columnCount,
    showGridlines: source.views?.[0]?.showGridLines === false ? BooleanNumber.FALSE : BooleanNumber.TRUE,
    columnData: sizes(source.columns, columnCount, (size) => (size ? { w: size } : hidden)),
    rowData: sizes(source.rows, rowCount, (size) =>
      size ? { h: Math.round(size * PIXELS_PER_POINT), ia: BooleanNumber.FALSE } : hidden,
    ),
  };
}

function sizes<Data>(runs: GridSize[] = [], count: number, dataOf: (size: number) => Data): Record<number, Data> {
  const found: Record<number, Data> = {};
  for (const { start, end, size } of runs) {
    if (typeof size !== "number") continue;
    for (let index = start - 1; index < Math.min(end, count); index++) found[index] = { ...dataOf(size) };
  }
  return found;
}
