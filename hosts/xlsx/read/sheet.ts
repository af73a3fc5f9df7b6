import { FILE_LIMITS, requireWithin } from "../../../files/limits";
import { isStringText, readString } from "../../../files/xlsx/strings";
import type { SheetPart } from "../../../files/xlsx/workbook";
import { readXml, type Attributes } from "../../../files/xlsx/xml";
import { damaged } from "../../../files/xlsx/zip";
import { CellError, type Cell, type ErrorCode } from "../../../functions/cells/cell";
import { addressOf, type Place, type StoredFormula, type StoredSheet } from "./contents";
import { areaAt, shifted } from "./references";

interface OpenCell extends Place {
  attributes: Attributes;
  value?: string;
  formula?: { attributes: Attributes; text: string };
}

const DAY_MS = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);

export function isSet(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

/** The values and formulas of a sheet, with each shared formula written out. */
export function readSheet({ name, visible, entry }: SheetPart, strings: string[]): StoredSheet {
  const sheet: StoredSheet = { name, visible, values: [], formulas: [], merges: [], hiddenRows: [] };
  const masters = new Map<string | undefined, StoredFormula>();
  const copies = new Map<StoredFormula, string | undefined>();
  let [row, column, count] = [-1, -1, 0];
  let cell: OpenCell | undefined;

  const finish = (done: OpenCell): void => {
    const value = valueOf(done, strings);
    if (value !== null) (sheet.values[done.row] ??= [])[done.column] = value;
    const formula = formulaOf(done, value !== null);
    count += formula ? formula.rows * formula.columns : Number(value !== null);
    requireWithin(count, FILE_LIMITS.cellsAtOnce, `The sheet "${name}"`, "cells");
    if (!formula) return;
    sheet.formulas.push(formula);
    if (done.formula?.attributes.t !== "shared") return;
    if (formula.text) masters.set(done.formula.attributes.si, formula);
    else copies.set(formula, done.formula.attributes.si);
  };

  readXml(entry, {
    open(element, attributes, parent) {
      if (element === "row" && parent === "sheetData") {
        [row, column] = [Number(attributes.r ?? row + 2) - 1, -1];
        if (!Number.isInteger(row) || row < 0) throw damaged(`"${attributes.r}" is no row number`);
        if (isSet(attributes.hidden)) sheet.hiddenRows.push(row);
      } else if (element === "c" && parent === "row") {
        column = attributes.r ? areaAt(name, attributes.r).column : column + 1;
        cell = { sheet: name, row, column, attributes };
      } else if (element === "f" && cell) cell.formula = { attributes, text: "" };
      else if ((element === "v" || element === "is") && cell) cell.value ??= "";
      else if (element === "mergeCell") sheet.merges.push(areaAt(name, attributes.ref));
    },
    text(text, element, parent) {
      if (cell?.formula && element === "f") cell.formula.text += text;
      else if (cell && (element === "v" || isStringText(element, parent))) cell.value += text;
    },
    close(element) {
      if (element !== "c" || !cell) return;
      finish(cell);
      cell = undefined;
    },
  });

  for (const [copy, index] of copies) {
    const master = masters.get(index);
    if (!master) throw damaged(`the shared formula of ${addressOf(copy)} is missing`);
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
  const { rows, columns } = kind !== "plain" && ref ? areaAt(sheet, ref) : { rows: 1, columns: 1 };
  return { sheet, row, column, rows, columns, kind, hasResult, text: readString(formula.text).replace(/^=/, "") };
}

function valueOf(cell: OpenCell, strings: string[]): Cell {
  const { value } = cell;
  const type = cell.attributes.t;
  if (value === undefined) return null;
  if (type === "str" || type === "inlineStr") return readString(value);
  if (value.trim() === "") return null;
  if (type === "b") return isSet(value);
  if (type === "e") return new CellError(value as ErrorCode);
  const number = type === "d" ? (Date.parse(value.replace(/(T[\d:.]+)$/, "$1Z")) - DAY_ZERO) / DAY_MS : Number(value);
  if (!Number.isFinite(number) || (type === "s" && strings[number] === undefined)) {
    throw damaged(`the value of ${addressOf(cell)} cannot be read`);
  }
  return type === "s" ? strings[number] : number;
}
