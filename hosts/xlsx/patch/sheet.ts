import { FILE_LIMITS } from "../../../files/limits";
import type { SheetPart } from "../../../files/xlsx/workbook";
import { isSet } from "../../../files/xlsx/xml";
import { damaged } from "../../../files/xlsx/zip";
import { message } from "../../../src/messages/message";
import { cellAddress } from "../../../workbook/area";
import { toStored } from "../stored-value";
import { byPlace, isSpillMark, readRows, type StoredCell, type StoredRow } from "./cells";
import type { CellEdit } from "./edit";
import { keepGroupsWhole } from "./groups";
import { attributeText, childOf, childrenOf, Markup, type Tag } from "./markup";
import { extentOf, keyOf, lastOf, referenceOf, type Place } from "./places";
import { holds, valueXml } from "./values";

export interface PatchedSheet {
  markup: Markup;
  /** Addresses of the cells that no longer hold a formula */
  dropped: Set<string>;
}

export function patchSheet({ name, entry }: SheetPart, list: CellEdit[], sharedStrings: () => string[]): PatchedSheet {
  const markup = new Markup(entry);
  const sheetData = childOf(markup.root, "sheetData");
  if (!sheetData) throw damaged(message("damage.noCells", { name }));
  const rows = readRows(sheetData, name);
  const cells = byPlace(rows.flatMap((row) => row.cells));
  const edits = byPlace(list);
  keepGroupsWhole(name, cells, edits);

  const dropped = new Set<string>();
  const added: CellEdit[] = [];
  for (const [key, edit] of edits) {
    const cell = cells.get(key);
    if (!cell) {
      if (edit.value !== null) added.push(edit);
      continue;
    }
    if (cell.formula && dropsFormula(edit, cell.formula)) dropped.add(cellAddress(cell));
    changeCell(markup, cell, edit, sharedStrings);
  }
  added.sort((one, other) => keyOf(one) - keyOf(other));
  addCells(markup, sheetData, rows, added);
  widenDimension(markup, added);
  return { markup, dropped };
}

function dropsFormula({ kind, value }: CellEdit, formula: Tag): boolean {
  return kind === "constant" || (value === null && isSpillMark(formula));
}

function changeCell(markup: Markup, { tag, formula }: StoredCell, edit: CellEdit, strings: () => string[]): void {
  const drops = formula && dropsFormula(edit, formula);
  if (drops) {
    markup.remove(formula);
    markup.setAttributes(tag, { cm: undefined });
  } else if (edit.kind === "spill" && formula?.attributes.t === "array") {
    const ref = referenceOf(edit, lastOf(edit));
    if (ref !== formula.attributes.ref) markup.setAttributes(formula, { ref });
  }
  const value = toStored(edit.value, edit.kind === "constant");
  if (!drops && holds(tag, value, strings)) return;
  // vm points to a richer form of the old value, which Excel would show in place of the new one.
  markup.setAttributes(tag, { t: value.type, vm: undefined });
  for (const child of tag.children) if (child.name === "v" || child.name === "is") markup.remove(child);
  markup.append(tag, valueXml(value, tag.prefix));
}

/** `added` is in the order of the sheet, so one pass over the rows finds every place. */
function addCells(markup: Markup, sheetData: Tag, rows: StoredRow[], added: CellEdit[]): void {
  const columnStyles = readColumnStyles(markup.root);
  const cellXml = (edit: CellEdit, { prefix, attributes }: Tag): string => {
    const value = toStored(edit.value, edit.kind === "constant");
    const rowStyle = isSet(attributes.customFormat) ? styleOf(attributes.s) : undefined;
    const own = attributeText({ r: cellAddress(edit), s: rowStyle ?? columnStyles[edit.column], t: value.type });
    return `<${prefix}c${own}>${valueXml(value, prefix)}</${prefix}c>`;
  };
  let [from, nextRow] = [0, 0];
  while (from < added.length) {
    const { row } = added[from];
    const inRow: CellEdit[] = [];
    while (added[from]?.row === row) inRow.push(added[from++]);
    while (rows[nextRow]?.row < row) nextRow++;
    const stored = rows.at(nextRow);
    if (stored?.row !== row) {
      const content = inRow.map((edit) => cellXml(edit, sheetData)).join("");
      const xml = `<${sheetData.prefix}row r="${row + 1}">${content}</${sheetData.prefix}row>`;
      if (stored) markup.insertBefore(stored.tag, xml);
      else markup.append(sheetData, xml);
      continue;
    }
    let nextCell = 0;
    for (const edit of inRow) {
      while (stored.cells[nextCell]?.column < edit.column) nextCell++;
      const following = stored.cells.at(nextCell);
      if (following) markup.insertBefore(following.tag, cellXml(edit, stored.tag));
      else markup.append(stored.tag, cellXml(edit, stored.tag));
    }
    widenSpans(markup, stored.tag, inRow);
  }
}

function styleOf(attribute: string | undefined): string | undefined {
  return attribute?.match(/\d+/)?.[0];
}

function readColumnStyles(root: Tag): (string | undefined)[] {
  const styles = new Array<string | undefined>(FILE_LIMITS.columns);
  for (const { attributes } of childrenOf(root, "cols").flatMap((list) => childrenOf(list, "col"))) {
    styles.fill(styleOf(attributes.style), Number(attributes.min) - 1, Number(attributes.max));
  }
  return styles;
}

function widenSpans(markup: Markup, row: Tag, added: Place[]): void {
  const old = row.attributes.spans;
  if (old === undefined) return;
  const bounds = [...(old.match(/\d+/g) ?? []).map(Number), ...added.map(({ column }) => column + 1)];
  bounds.sort((one, other) => one - other);
  const spans = `${bounds[0]}:${bounds.at(-1)}`;
  if (spans !== old) markup.setAttributes(row, { spans });
}

/** Some readers look at no cell outside the dimension. */
function widenDimension(markup: Markup, added: Place[]): void {
  const dimension = childOf(markup.root, "dimension");
  if (!dimension?.attributes.ref || added.length === 0) return;
  const old = extentOf(dimension.attributes.ref);
  const corner = (start: Place, pick: (one: number, other: number) => number): Place =>
    added.reduce((one, other) => ({ row: pick(one.row, other.row), column: pick(one.column, other.column) }), start);
  markup.setAttributes(dimension, { ref: referenceOf(corner(old, Math.min), corner(lastOf(old), Math.max)) });
}
