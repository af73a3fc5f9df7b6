import {
  DataValidationErrorStyle,
  DataValidationType,
  type IRange,
  type IWorksheetData,
  ObjectMatrix,
} from "@univerjs/core";
import { serializeRange } from "@univerjs/engine-formula";
import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import type { Key, Message } from "../../src/messages/message";
import { verdictColors } from "../../templates/styles";
import type { DropDown, PrintSetup } from "../../templates/template";
import type { Book, BookCell, BookSheet } from "../xlsx/write/book";
import { bookStyle } from "./book-style";
import { formulasOf, namesOf, spilledCells, spillOf, toCell, withoutFixedArray } from "./cells";
import { doubtsOf } from "./doubts";
import type { Grid } from "./grid";
import { keptResultIn } from "./grid-data";

/** The grid's workbook for the writer, and what the writer has no place for. An unproven result is left out. */
export function bookOfGrid(grid: Grid, workbook: FWorkbook): { book: Book; losses: Message[]; stale: boolean } {
  const losses = new Set<Key>();
  const doubts = doubtsOf(grid, workbook).cells;
  const sheets = workbook.getSheets().map((sheet) => {
    const [written, marked] = [bookSheet(grid, sheet, losses), doubts.get(sheet.getSheetId())];
    for (const cell of written.cells) {
      const { row, column } = cell;
      if (!marked?.getValue(row, column) || keptResultIn(sheet.getSheet().getCellRaw(row, column))) continue;
      cell.value = null;
      losses.add("loss.unprovenResults");
    }
    return written;
  });
  const names = namesOf(workbook);
  // The writer makes Excel's own names, such as the print area, itself.
  return {
    book: { sheets, names: names.filter(({ name }) => !name.startsWith("_xlnm.")) },
    losses: [...losses].map((key) => ({ key })),
    stale: losses.has("loss.unprovenResults"),
  };
}

function bookSheet(grid: Grid, sheet: FWorksheet, losses: Set<Key>): BookSheet {
  const { name, columnData, rowData, mergeData, showGridlines, hidden, freeze, tabColor } = sheet
    .getSheet()
    .getConfig();
  const lines = [...Object.values(columnData), ...Object.values(rowData)];
  if (sheet.getImages().length > 0) losses.add("loss.pictures");
  if (hidden || Object.values(columnData).some((column) => column?.hd)) losses.add("loss.hiding");
  if (lines.some((line) => line?.s)) losses.add("loss.lineFormats");
  if (freeze.xSplit || freeze.ySplit) losses.add("loss.panes");
  if (tabColor) losses.add("loss.tabColours");
  if (sheet.getWorksheetPermission().isProtected()) losses.add("loss.protection");
  return {
    name,
    cells: bookCells(grid, sheet, losses),
    columnWidths: Object.fromEntries(
      Object.entries(columnData).flatMap(([at, data]) => (data?.w ? [[at, data.w]] : [])),
    ),
    rowHeights: Object.fromEntries(Object.entries(rowData).flatMap(([at, data]) => (data?.h ? [[at, data.h]] : []))),
    rowGroups: hiddenRuns(rowData),
    merges: mergeData.map(addressOf),
    dropDowns: dropDownsOf(sheet, losses),
    verdicts: verdictsOf(sheet, losses),
    print: sheet.getCustomMetadata()?.print as PrintSetup | undefined,
    hideGridlines: !showGridlines,
  };
}

/** Univer has no outlines, so a collapsed group is a run of hidden rows. */
function hiddenRuns(rowData: IWorksheetData["rowData"]): BookSheet["rowGroups"] {
  const runs: NonNullable<BookSheet["rowGroups"]> = [];
  for (const [index] of Object.entries(rowData).filter(([, data]) => data?.hd)) {
    const [row, run] = [Number(index) + 1, runs.at(-1)];
    if (run?.last === row - 1) run.last = row;
    else runs.push({ first: row, last: row });
  }
  return runs;
}

function addressOf({ startRow, startColumn, endRow, endColumn }: IRange): string {
  return serializeRange({ startRow, startColumn, endRow, endColumn });
}

function bookCells(grid: Grid, sheet: FWorksheet, losses: Set<Key>): BookCell[] {
  const own = sheet.getSheet();
  const cells = new ObjectMatrix<BookCell>();
  own.getCellMatrix().forValue((row, column, data) => {
    if (data?.p?.body?.textRuns?.length) losses.add("loss.richText");
    if (Object.keys(data?.p?.drawings ?? {}).length > 0) losses.add("loss.pictures");
    const style = bookStyle(own.getComposedCellStyle(row, column), losses);
    cells.setValue(row, column, { row, column, value: toCell(data), style });
  });
  const spilled = spilledCells(grid, sheet);
  for (const { row, column, formula } of formulasOf(sheet)) {
    const { rows = 1, columns = 1 } = spillOf(grid, sheet, { row, column, rows: 1, columns: 1 }) ?? {};
    const free = withoutFixedArray(formula);
    if (free !== formula) losses.add("loss.fixedArrays");
    Object.assign(cells.getValue(row, column)!, {
      formula: free,
      spill: rows * columns > 1 ? { rows, columns } : undefined,
    });
    for (let index = 1; index < rows * columns; index++) {
      const [down, right] = [row + Math.floor(index / columns), column + (index % columns)];
      const value = toCell(spilled.getValue(down, right));
      cells.setValue(down, right, { ...cells.getValue(down, right), row: down, column: right, value });
    }
  }
  return cells.toNativeArray();
}

function dropDownsOf(sheet: FWorksheet, losses: Set<Key>): DropDown[] {
  return sheet.getDataValidations().flatMap(({ rule: { type, formula1 = "", ranges, errorStyle } }) => {
    const choices = type === DataValidationType.LIST ? choicesOf(formula1, sheet.getSheetName()) : undefined;
    if (!choices) losses.add("loss.validation");
    const open = errorStyle !== DataValidationErrorStyle.STOP;
    return choices ? ranges.map((range: IRange) => ({ at: addressOf(range), choices, open })) : [];
  });
}

function choicesOf(source: string, ownSheet: string): DropDown["choices"] | undefined {
  if (source.startsWith("[")) {
    const words = JSON.parse(source) as string[];
    return words.some((word) => word.includes(",")) ? undefined : words;
  }
  if (!source.startsWith("=")) return source.split(",");
  const [, sheet = ownSheet, range] = /^=(?:'?(?:\[.*?\])?(.+?)'?!)?([$A-Z]+\d+(?::[$A-Z]+\d+)?)$/.exec(source) ?? [];
  return range && sheet.replaceAll("''", "'") === ownSheet ? { range: range.replaceAll("$", "") } : undefined;
}

function verdictsOf(sheet: FWorksheet, losses: Set<Key>): string[] {
  const found = new Set<string>();
  for (const { rule, ranges } of sheet.getConditionalFormattingRules()) {
    const word = /^=[A-Z]+\d+="(\w+)"$/.exec("value" in rule ? String(rule.value) : "")?.[1] ?? "";
    if (Object.hasOwn(verdictColors, word)) ranges.forEach((range) => found.add(addressOf(range)));
    else losses.add("loss.conditionalFormats");
  }
  return [...found];
}
