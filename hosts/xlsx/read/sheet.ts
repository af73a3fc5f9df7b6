import { requireWithin } from "../../../files/limits";
import { DAY_OF_1904 } from "../../../files/xlsx/dates";
import { isStringText, readString, withRun } from "../../../files/xlsx/strings";
import type { SheetPart } from "../../../files/xlsx/workbook";
import { isSet, readXml, type Attributes } from "../../../files/xlsx/xml";
import { damaged } from "../../../files/xlsx/zip";
import { CellError, type Cell, type ErrorCode } from "../../../functions/cells/cell";
import { message } from "../../../src/messages/message";
import type { CellBudget } from "./budget";
import { addressOf, type Place, type StoredFormula, type StoredSheet } from "./contents";
import { areaAt, GRID, shifted } from "./references";

interface OpenCell extends Place {
  attributes: Attributes;
  value?: string;
  formula?: { attributes: Attributes; text: string };
}

/** What the sheets of a workbook share */
interface Book {
  strings: string[];
  date1904: boolean;
  budget: CellBudget;
}

const DAY_MS = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);

/** The values and formulas of a sheet, with each shared formula written out. */
export function readSheet({ name, visible, entry }: SheetPart, book: Book): StoredSheet {
  const sheet: StoredSheet = { name, visible, values: [], formulas: [], merges: [], hiddenRows: [] };
  const masters = new Map<string | undefined, StoredFormula>();
  const copies = new Map<StoredFormula, string | undefined>();
  let [row, column, width] = [-1, -1, 0];
  let isNumbered = false;
  let cell: OpenCell | undefined;

  const finish = (done: OpenCell): void => {
    const value = valueOf(done, book);
    if (value !== null) (sheet.values[done.row] ??= [])[done.column] = value;
    const formula = formulaOf(done, value !== null);
    if (value === null && !formula) return;
    book.budget.fill(formula ? formula.rows * formula.columns : 1);
    book.budget.widenRow(Math.max(done.column + 1 - width, 0));
    width = Math.max(width, done.column + 1);
    if (!formula) return;
    sheet.formulas.push(formula);
    if (done.formula?.attributes.t !== "shared") return;
    if (formula.text) masters.set(done.formula.attributes.si, formula);
    else copies.set(formula, done.formula.attributes.si);
  };

  readXml(entry, {
    open(element, attributes, parent) {
      if (element === "row" && parent === "sheetData") {
        [row, column, width] = [Number(attributes.r ?? row + 2) - 1, -1, 0];
        isNumbered = attributes.r !== undefined;
        if (!Number.isInteger(row) || row < 0) throw damaged(message("damage.rowNumber", { row: attributes.r ?? "" }));
        requireWithin(row + 1, GRID.rows, message("fileLimit.namedSheet", { name }), message("fileLimit.rows"));
        if (isSet(attributes.hidden)) sheet.hiddenRows.push(row);
      } else if (element === "c" && parent === "row") {
        const place = attributes.r ? areaAt(name, attributes.r) : { row, column: column + 1 };
        // A row without a number is where its first cell says.
        if (!isNumbered && column < 0) row = place.row;
        if (place.row !== row || row < 0) throw damaged(message("damage.cellOrder", { sheet: name }));
        column = place.column;
        requireWithin(
          column + 1,
          GRID.columns,
          message("fileLimit.namedSheet", { name }),
          message("fileLimit.columns"),
        );
        cell = { sheet: name, row, column, attributes };
      } else if (element === "f" && cell) cell.formula = { attributes, text: "" };
      // A cell may hold its text twice, as a value and inline.
      else if ((element === "v" || element === "is") && cell) cell.value = "";
      else if (element === "filterColumn" || (element === "sheetPr" && isSet(attributes.filterMode)))
        sheet.filtered = true;
      else if (element === "mergeCell") {
        const merge = areaAt(name, attributes.ref);
        book.budget.merge(merge);
        sheet.merges.push(merge);
      }
    },
    text(text, element, parent) {
      if (cell?.formula && element === "f") cell.formula.text = withRun(cell.formula.text, text);
      else if (cell?.value !== undefined && (element === "v" || isStringText(element, parent)))
        cell.value = withRun(cell.value, text);
    },
    close(element) {
      if (element !== "c" || !cell) return;
      finish(cell);
      cell = undefined;
    },
  });

  for (const [copy, index] of copies) {
    const master = masters.get(index);
    if (!master) throw damaged(message("damage.sharedFormula", { address: addressOf(copy) }));
    copy.text = shifted(master.text, copy.row - master.row, copy.column - master.column);
  }
  return sheet;
}

function formulaOf(
  { sheet, row, column, formula, attributes }: OpenCell,
  hasResult: boolean,
): StoredFormula | undefined {
  if (!formula) return undefined;
  const { t: type, ref } = formula.attributes;
  if (!formula.text && type !== "shared" && type !== "dataTable") return undefined;
  const kind = type === "dataTable" ? type : type !== "array" ? "plain" : attributes.cm ? "dynamic" : "array";
  const area = kind !== "plain" && ref ? areaAt(sheet, ref) : { sheet, row, column, rows: 1, columns: 1 };
  if (area.row !== row || area.column !== column) {
    throw damaged(message("damage.fillsElsewhere", { address: addressOf({ sheet, row, column }) }));
  }
  return { ...area, kind, hasResult, text: readString(formula.text).replace(/^=/, "") };
}

/** Strict workbooks write dates and times as ISO 8601. A time alone is a fraction of a day. */
function daysOf(text: string, date1904: boolean): number {
  const time = /^T?(\d\d:.*)/.exec(text)?.[1];
  const full = time ? `1899-12-30T${time}` : text;
  const days = (Date.parse(full.replace(/(T[\d:.]+)$/, "$1Z")) - DAY_ZERO) / DAY_MS;
  return date1904 && !time ? days - DAY_OF_1904 : days;
}

function valueOf(cell: OpenCell, { strings, date1904 }: Book): Cell {
  const { value } = cell;
  const type = cell.attributes.t;
  if (value === undefined) return null;
  if (type === "str" || type === "inlineStr") return readString(value);
  if (value.trim() === "") return null;
  if (type === "b") return isSet(value.trim());
  if (type === "e") return new CellError(value as ErrorCode);
  const number = type === "d" ? daysOf(value.trim(), date1904) : Number(value);
  if (!Number.isFinite(number) || (type === "s" && strings[number] === undefined)) {
    throw damaged(message("damage.valueAt", { address: addressOf(cell) }));
  }
  return type === "s" ? strings[number] : number;
}
