import { InputError } from "../../src/errors";
import { message, type Text } from "../../src/messages/message";
import type { Style } from "../../src/messages/write";
import { CellError, type Argument, type Cell, type Range } from "./cell";
import { located, toCellError, valueOf, type Value } from "./errors";
import { LIMITS } from "./limits";
import { notationOf, type Notation } from "./quantities/number-text";
import type { Reader } from "./quantities/quantity";
import { isUnit } from "./quantities/units";

/** An argument whose cells are read on demand. A cell that cannot be read is its own error. */
export interface Input<T> {
  name: string;
  rows: number;
  columns: number;
  at(row: number, column: number): T | CellError;
  /** How the argument asks for messages to be written, even if it cannot be read as a whole */
  style?(): Style;
}

/** An argument under its name, written as `{ force }`, so that messages can name it. */
export type Named = Record<string, Argument>;

export interface Declaration<T> {
  (argument: Named): Input<T>;
  /** Not given is `undefined`, which lets the engine's default apply. */
  optional(argument: Named): Input<T | undefined>;
}

/** Desktop Excel passes a blank as 0, so no host may tell the two apart. A real zero is text: "0 N". */
export function isBlank(value: Value): boolean {
  return value === null || value === 0;
}

// A sheet may hold thousands of single calls, and each array or object made on their way shows in its time.

function nameOf(argument: Named): string {
  for (const name in argument) return name;
  return "";
}

function asRange(argument: Argument): Range {
  if (!Array.isArray(argument)) return [[argument ?? null]];
  return argument[0]?.length ? argument : [[null]];
}

export function unpack(argument: Named): [name: string, range: Range] {
  const name = nameOf(argument);
  return [name, asRange(argument[name])];
}

function tooLarge(cells: number): InputError {
  return new InputError(message("cell.rangeTooLarge", { cells, limit: LIMITS.rangeCells }));
}

function* cellsOf(range: Range): Generator<Cell> {
  for (const row of range) yield* row;
}

function single<T>(name: string, value: T | CellError): Input<T> {
  return { name, rows: 1, columns: 1, at: () => value };
}

const OMITTED = single("", undefined);

/** An argument that is one value as a whole, such as a spectrum. */
export function whole<T>(argument: Named, read: (range: Range) => T): Input<T> {
  const [name, range] = unpack(argument);
  try {
    const cells = range.length * range[0].length;
    if (cells > LIMITS.rangeCells) throw tooLarge(cells);
    return single(name, read(range));
  } catch (error) {
    return single<T>(name, toCellError(located(error, name)));
  }
}

function readCell<T>(cell: Cell, name: string, read: Reader<T>, notation?: Notation): T | CellError {
  try {
    return read(valueOf(cell), notation);
  } catch (error) {
    return toCellError(located(error, name));
  }
}

function cellByCell<T>(argument: Named, read: Reader<T>): Input<T> {
  const name = nameOf(argument);
  const range = asRange(argument[name]);
  const cells = range.length * range[0].length;
  if (cells === 1) return single(name, readCell(range[0][0], name, read));
  if (cells > LIMITS.rangeCells) return single<T>(name, toCellError(located(tooLarge(cells), name)));
  return { name, rows: range.length, columns: range[0].length, at: readerOf(range, name, read) };
}

function readerOf<T>(range: Range, name: string, read: Reader<T>): Input<T>["at"] {
  const notation = notationOf(() => cellsOf(range), isUnit);
  // Text and blanks repeat down a column, and cost far more to read than a number.
  const seen = new Map<Cell, T | CellError>();
  let badTexts = 0;
  return (row, column) => {
    const cell = range[row][column];
    if (typeof cell === "number" && cell !== 0) return readCell(cell, name, read);
    if (seen.has(cell)) return seen.get(cell) as T | CellError;
    const isText = typeof cell === "string";
    if (isText && badTexts >= LIMITS.badTexts) {
      return new CellError("#VALUE!", message("cell.tooManyBadTexts", { name, limit: LIMITS.badTexts }));
    }
    const value = readCell(cell, name, read, notation);
    if (isText && value instanceof CellError && value.code === "#N/A") badTexts++;
    seen.set(cell, value);
    return value;
  };
}

/** Declares a kind of argument. `wanted` completes "Give …" for a required one that is blank. */
export function declare<T>(read: Reader<T>, wanted: Text): Declaration<T> {
  const required: Reader<T> = (value, notation) => {
    if (isBlank(value)) throw new InputError(message("cell.blankOrZero", { wanted }));
    return read(value, notation);
  };
  const optional: Reader<T | undefined> = (value, notation) => (isBlank(value) ? undefined : read(value, notation));
  return Object.assign((argument: Named) => cellByCell(argument, required), {
    optional: (argument: Named) => (argument[nameOf(argument)] == null ? OMITTED : cellByCell(argument, optional)),
  });
}

/** A required argument in which 0 is a value. On desktop Excel a blank reads as 0 too, so 0 must be the cautious case. */
export function declareWithZero<T>(read: Reader<T>, wanted: Text): (argument: Named) => Input<T> {
  const required: Reader<T> = (value, notation) => {
    if (value === null) throw new InputError(message("cell.isBlank", { wanted }));
    return read(value, notation);
  };
  return (argument) => cellByCell(argument, required);
}

export function isGiven(argument: Argument): boolean {
  const [, range] = unpack({ argument });
  return range.some((row) => row.some((cell) => (typeof cell === "object" ? cell !== null : !isBlank(valueOf(cell)))));
}

/** An optional argument that is one value as a whole. */
export function wholeIfGiven<T>(argument: Named, read: (range: Range) => T): Input<T | undefined> {
  return whole(argument, (range) => (isGiven(range) ? read(range) : undefined));
}
