import {
  BooleanNumber,
  CellValueType,
  type ICellData,
  type IRange,
  type IStyleData,
  type IWorksheetData,
  ObjectMatrix,
  Range,
} from "@univerjs/core";
import { deserializeRangeWithSheet } from "@univerjs/engine-formula";
import type { Block, Template } from "../../templates/template";
import { toUniverFormula } from "./formula";
import { toUniverStyle } from "./template-style";

// A spill past the edge of the sheet is an error, so there is room around the template.
const spareRows = 1000;
const spareColumns = 26;

/** A template as the data of a Univer sheet. It needs no DOM. */
export function toSheetData(template: Template): Partial<IWorksheetData> {
  const cells = new ObjectMatrix<ICellData>();
  for (const block of template.blocks) writeBlock(cells, block);
  const ranges = template.blocks.map(rangeOf);
  return {
    name: template.sheetName,
    rowCount: Math.max(0, ...ranges.map((range) => range.endRow)) + spareRows,
    columnCount: Math.max(0, ...ranges.map((range) => range.endColumn)) + spareColumns,
    showGridlines: BooleanNumber.FALSE,
    columnData: Object.fromEntries(template.columnWidths.map((width, column) => [column, { w: width }])),
    rowData: rowsOf(template),
    mergeData: template.blocks.filter((block) => block.merge).map(rangeOf),
    cellData: cells.getMatrix(),
  };
}

/** Univer has no outlines, so the rows of a group are hidden. The mark between the row numbers shows them. */
function rowsOf({ blocks, rowGroups = [] }: Template): IWorksheetData["rowData"] {
  const rows: IWorksheetData["rowData"] = {};
  for (const block of blocks.filter(({ height }) => height)) {
    const { startRow, endRow } = rangeOf(block);
    for (let row = startRow; row <= endRow; row++) rows[row] = { h: block.height, ia: BooleanNumber.FALSE };
  }
  for (const { first, last } of rowGroups) {
    for (let row = first - 1; row < last; row++) rows[row] = { ...rows[row], hd: BooleanNumber.TRUE };
  }
  return rows;
}

function rangeOf(block: Block): IRange {
  const { startRow, startColumn, endRow, endColumn } = deserializeRangeWithSheet(block.at).range;
  if (![startRow, startColumn, endRow, endColumn].every((index) => index >= 0)) {
    throw new Error(`The template has a block at "${block.at}", which is not a range such as A1:C3.`);
  }
  return { startRow, startColumn, endRow, endColumn };
}

function writeBlock(cells: ObjectMatrix<ICellData>, block: Block): void {
  const range = rangeOf(block);
  const style = toUniverStyle(block);
  Range.foreach(range, (row, column) => {
    const { s: earlierStyle, ...earlierContent } = cells.getValue(row, column) ?? {};
    const content = contentAt(block, row - range.startRow, column - range.startColumn) ?? earlierContent;
    cells.setValue(row, column, { ...content, s: { ...(earlierStyle as IStyleData), ...style } });
  });
}

function contentAt(block: Block, row: number, column: number): ICellData | undefined {
  if (block.formula && row === 0 && column === 0) return { f: toUniverFormula(block.formula) };
  const value = block.values?.[row]?.[column];
  if (value === undefined) return undefined;
  if (value === null) return {};
  return { v: value, t: typeof value === "number" ? CellValueType.NUMBER : CellValueType.STRING };
}
