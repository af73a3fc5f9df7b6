import { InputError, LookupError } from "../src/errors";
import { CellError, type Argument, type Cell, type Range } from "./cells/cell";
import signatures from "./generated/functions.json";
import { customFunctions, type prefixes } from "./index";

export * as engine from "../src/index";
export { CellError, InputError, LookupError, type Cell, type Range };

/** One cell, or rows of cells. `null` and `undefined` leave an argument out. */
export type ScriptArgument = Cell | undefined | readonly (readonly Cell[])[];

type Prefixes = typeof prefixes;
type Declared = {
  [Prefix in keyof Prefixes]: {
    [Name in keyof Prefixes[Prefix] & string]: { name: `${Prefix}.${Uppercase<Name>}`; run: Prefixes[Prefix][Name] };
  }[keyof Prefixes[Prefix] & string];
}[keyof Prefixes];
type ForScripts<Parameters> = { [Index in keyof Parameters]: ScriptArgument };

/** "TR.PTR", "BALLSCREW.LIFE" and every other name that a cell can call. */
export type FunctionName = Declared["name"];

/** The arguments of a function, by the names that its help gives them. */
export type ArgumentsOf<Name extends FunctionName> = Extract<Declared, { name: Name }>["run"] extends (
  ...args: infer Parameters
) => unknown
  ? ForScripts<Parameters>
  : never;

export const functionNames = Object.keys(customFunctions) as readonly FunctionName[];

/** A script can pass what no sheet holds, and the functions do not expect it. */
function asRange(argument: ScriptArgument, where: string): Argument {
  if (argument === null || argument === undefined) return null;
  const rows: unknown[] = Array.isArray(argument) ? [...argument] : [[argument]];
  const width = Array.isArray(rows[0]) ? rows[0].length : 0;
  if (width === 0 || !rows.every((row) => Array.isArray(row) && row.length === width)) {
    throw new InputError(`${where}: give one value, or rows of equal length such as [[1], [2]].`);
  }
  const unusable = rows.flat().find((cell) => typeof cell === "number" && !Number.isFinite(cell));
  if (unusable !== undefined) throw new InputError(`${where}: ${unusable} is not a finite number.`);
  return rows as Range;
}

/** A sheet function's result as rows of cells. As in a sheet, a cell that fails holds a `CellError`. */
export function calculateRange<Name extends FunctionName>(name: Name, ...args: ArgumentsOf<Name>): Range {
  const parameters = signatures.functions.find((entry) => entry.name === name)?.parameters;
  if (!parameters) throw new LookupError(`There is no function "${name}". functionNames lists them all.`);
  const given = args as ScriptArgument[];
  if (given.length > parameters.length) {
    throw new InputError(`${name} takes at most ${parameters.length} arguments, and got ${given.length}.`);
  }
  return customFunctions[name](...parameters.map((parameter, index) => asRange(given[index], parameter.name)));
}

/** A sheet function's single value. It throws a `LookupError` for #N/A and an `InputError` for any other error. */
export function calculate<Name extends FunctionName>(
  name: Name,
  ...args: ArgumentsOf<Name>
): number | string | boolean {
  const rows = calculateRange(name, ...args);
  if (rows.length > 1 || rows[0].length > 1) {
    throw new InputError(`${name} gave ${rows.length} by ${rows[0].length} cells. Use calculateRange.`);
  }
  const [[cell]] = rows;
  if (!(cell instanceof CellError)) return cell ?? "";
  throw new (cell.code === "#N/A" ? LookupError : InputError)(`${name}: ${cell.message || cell.code}`);
}
