import { Range } from "@univerjs/core";
import { deserializeRangeWithSheet } from "@univerjs/engine-formula";
import { styles } from "../../templates/styles";
import type { Block, Template } from "../../templates/template";
import { calculateWorkbook, type CalculatedWorkbook } from "../univer/headless";
import { toSheetData } from "../univer/template";
import type { Book, BookCell, BookStyle } from "./write/book";
import { referenceTo } from "./write/workbook";

const SHEET = "sheet";

type CellAt = (row: number, column: number) => BookCell;

/** A template as a workbook of one sheet, with the value of every formula. */
export async function bookOfTemplate(template: Template): Promise<Book> {
  const { sheetName, blocks, columnWidths, dropDowns, verdicts, print, firstInput, names = {} } = template;
  const data = { ...toSheetData(template), id: SHEET };
  const calculated = await calculateWorkbook({ id: "book", sheetOrder: [SHEET], sheets: { [SHEET]: data } });
  const cells = cellsOf(blocks, calculated);
  calculated.dispose();
  const sheet = {
    name: sheetName,
    cells,
    columnWidths,
    rowHeights: Object.fromEntries(Object.entries(data.rowData ?? {}).flatMap(([row, { h }]) => (h ? [[row, h]] : []))),
    rowGroups: template.rowGroups,
    merges: blocks.filter(({ merge }) => merge).map(({ at }) => at),
    dropDowns,
    verdicts,
    print,
    hideGridlines: true,
    selected: firstInput,
  };
  return {
    sheets: [sheet],
    names: Object.entries(names).map(([name, at]) => ({ name, formula: referenceTo(sheetName, at) })),
  };
}

function cellsOf(blocks: Block[], calculated: CalculatedWorkbook): BookCell[] {
  const cells = new Map<string, BookCell>();
  const cellAt: CellAt = (row, column) => {
    const cell = cells.get(`${row},${column}`) ?? { row, column, value: null };
    cells.set(`${row},${column}`, cell);
    return cell;
  };
  for (const block of blocks) applyBlock(block, cellAt);
  for (const anchor of [...cells.values()].filter(({ formula }) => formula)) {
    const result = calculated.result(SHEET, anchor.row, anchor.column);
    if (result.flat().length > 1) anchor.spill = { rows: result.length, columns: result[0].length };
    result.forEach((values, down) =>
      values.forEach((value, right) => (cellAt(anchor.row + down, anchor.column + right).value = value)),
    );
  }
  return [...cells.values()];
}

function applyBlock(block: Block, cellAt: CellAt): void {
  const { range } = deserializeRangeWithSheet(block.at);
  Range.foreach(range, (row, column) => {
    const cell = cellAt(row, column);
    const [down, right] = [row - range.startRow, column - range.startColumn];
    const value = block.values?.[down]?.[right];
    cell.style = { ...cell.style, ...styleOf(block) };
    if (block.formula && down === 0 && right === 0) cell.formula = block.formula;
    else if (value !== undefined) Object.assign(cell, { value, formula: undefined });
  });
}

/** Only what the block says, so that it can be laid over the style of an earlier block. */
function styleOf({ style, align, numberFormat }: Block): BookStyle {
  return { ...(style && styles[style]), ...(align && { align }), ...(numberFormat && { numberFormat }) };
}
