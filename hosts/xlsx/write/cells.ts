import { FILE_LIMITS } from "../../../files/limits";
import type { Cell } from "../../../functions/cells/cell";
import { InputError } from "../../../src/errors";
import { cellAddress } from "../../../workbook/area";
import { mayGiveArray, storedFormula } from "../stored-formula";
import { toStored } from "../stored-value";
import type { BookCell, BookSheet } from "./book";
import { element, escapeText, type Pool } from "./markup";
import type { StyleTable } from "./styles";

const POINTS_PER_PIXEL = 0.75;
const LONGEST_FORMULA = 8192;

/** What the sheets of a workbook share. */
export interface Tables {
  strings: Pool;
  styles: StyleTable;
}

export function sheetData(sheet: BookSheet, tables: Tables): string {
  const { rowHeights = {} } = sheet;
  const outline = outlineOf(sheet);
  const rows = new Map<number, string[]>(
    [...Object.keys(rowHeights), ...outline.keys()].map((row) => [Number(row), []]),
  );
  const isSpilled = spillTest(sheet.cells);
  for (const cell of [...sheet.cells].sort((a, b) => a.row - b.row || a.column - b.column)) {
    requireRoom(cell, sheet.name);
    if (!rows.has(cell.row)) rows.set(cell.row, []);
    rows.get(cell.row)?.push(cellXml(cell, isSpilled(cell), tables));
  }
  const written = [...rows]
    .sort(([a], [b]) => a - b)
    .map(([row, cells]) => {
      const height = row in rowHeights && { ht: rowHeights[row] * POINTS_PER_PIXEL, customHeight: true };
      return element("row", { r: row + 1, ...height, ...outline.get(row) }, cells);
    });
  return element("sheetData", {}, written);
}

/** The row under a group carries its button. */
function outlineOf({ rowGroups = [] }: BookSheet): Map<number, Record<string, number>> {
  const outline = new Map<number, Record<string, number>>(rowGroups.map(({ last }) => [last, { collapsed: 1 }]));
  for (const { first, last } of rowGroups) {
    for (let row = first - 1; row < last; row++) outline.set(row, { hidden: 1, outlineLevel: 1 });
  }
  return outline;
}

function spillTest(cells: BookCell[]): (cell: BookCell) => boolean {
  const covered = new Set<string>();
  for (const { row, column, spill = { rows: 0, columns: 0 } } of cells) {
    for (let down = 0; down < spill.rows; down++) {
      for (let right = 0; right < spill.columns; right++) covered.add(`${row + down},${column + right}`);
    }
  }
  return ({ row, column }) => covered.has(`${row},${column}`);
}

/** Excel calls a file with a longer entry damaged. */
function requireRoom({ row, column, value, formula = "" }: BookCell, sheet: string): void {
  const refuse = (what: string, most: number): never => {
    throw new InputError(
      `The ${what} in ${sheet}!${cellAddress({ row, column })} is longer than Excel's ${most} characters.`,
    );
  };
  if (typeof value === "string" && value.length > FILE_LIMITS.cellText) refuse("text", FILE_LIMITS.cellText);
  if (formula.length > LONGEST_FORMULA) refuse("formula", LONGEST_FORMULA);
}

function cellXml({ row, column, value, formula, spill, style }: BookCell, spilled: boolean, tables: Tables): string {
  const r = cellAddress({ row, column });
  const s = tables.styles.indexOf(style);
  if (!formula && !spilled && typeof value === "string") {
    return element("c", { r, s, t: "s" }, `<v>${tables.strings.indexOf(value)}</v>`);
  }
  const { t, v } = storedValue(value);
  if (!formula) return element("c", { r, s, t }, v);
  const stored = escapeText(storedFormula(formula));
  if (!spill && !mayGiveArray(formula)) return element("c", { r, s, t }, [element("f", {}, stored), v]);
  const last = spill ? cellAddress({ row: row + spill.rows - 1, column: column + spill.columns - 1 }) : r;
  const ref = last === r ? r : `${r}:${last}`;
  return element("c", { r, s, t, cm: 1 }, [element("f", { t: "array", ref }, stored), v]);
}

function storedValue(value: Cell): { t?: string; v: string } {
  const { type, text } = toStored(value, false);
  if (text === undefined) return { v: "" };
  return { t: type, v: element("v", { "xml:space": text !== text.trim() && "preserve" }, escapeText(text)) };
}
