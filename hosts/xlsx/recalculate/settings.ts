import { closest } from "fastest-levenshtein";
import type { Cell } from "../../../functions/cells/cell";
import { InputError } from "../../../src/errors";
import { addressOf, overlap, quotedSheet, sameName, type Area, type Contents } from "../read/contents";
import { resolveFormula } from "../read/resolve";

/** An input to set: a defined name in any case, or `Sheet!A1`. */
export interface Setting {
  name: string;
  value: Cell;
}

/** The one cell that a setting names. */
export function inputCell(contents: Contents, name: string): Area {
  // Users leave out the quotes around the name of a sheet.
  const quoted = name.replace(/^([^'].*)!/, (_, sheet: string) => `${quotedSheet(sheet)}!`);
  const origin = { sheet: scopeOf(contents, name), row: 0, column: 0 };
  const { expanded, precedents, obstacle } = resolveFormula(quoted, origin, contents);
  if (obstacle || (precedents.length === 0 && name.includes("!"))) {
    const sheets = contents.sheets.map((sheet) => sheet.name).join(", ");
    throw new InputError(`"${name}" is no cell of this workbook. Its sheets are: ${sheets}.`);
  }
  const [cell] = precedents;
  if (precedents.length !== 1 || !/!\$?[A-Z]+\$?\d+(:\$?[A-Z]+\$?\d+)?$/i.test(expanded)) {
    throw new InputError(`"${name}" stands for ${expanded}, which is not a cell that could be set.`);
  }
  if (cell.rows * cell.columns > 1) {
    throw new InputError(`"${name}" is a range of several cells. Set them one by one, such as ${addressOf(cell)}.`);
  }
  const sheet = contents.sheets.find((one) => one.name === cell.sheet);
  if (sheet?.formulas.some((formula) => overlap(formula, cell))) {
    throw new InputError(`"${name}" is no input: ${addressOf(cell)} holds the result of a formula.`);
  }
  const merge = sheet?.merges.find((area) => overlap(area, cell));
  if (merge && addressOf(merge) !== addressOf(cell)) {
    throw new InputError(`"${name}" is hidden in a merged cell. Set ${addressOf(merge)}.`);
  }
  return cell;
}

/** The sheet from which to look a name up. A name that several sheets have must say which is meant. */
function scopeOf({ names, sheets }: Contents, wanted: string): string {
  if (wanted.includes("!")) return sheets[0].name;
  const matches = names.filter(({ name }) => sameName(name, wanted));
  if (matches.length === 1) return matches[0].sheet ?? sheets[0].name;
  if (matches.length > 1) {
    const places = matches.map(({ formula }) => formula.replaceAll("$", "")).join(" or ");
    throw new InputError(`Several sheets have the name "${wanted}". Set ${places}.`);
  }
  const known = names.map(({ name }) => name.toLowerCase());
  const hint =
    known.length > 0 ? `Did you mean "${closest(wanted.toLowerCase(), known)}"?` : "Name a cell as Sheet!A1.";
  throw new InputError(`The workbook has no name "${wanted}". ${hint}`);
}
