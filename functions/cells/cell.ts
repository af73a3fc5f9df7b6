import type { Text } from "../../src/messages/message";
import { write, type Style } from "../../src/messages/write";

/** Excel's error values. Only #VALUE! and #N/A can carry a message. */
export type ErrorCode = "#VALUE!" | "#N/A" | "#DIV/0!" | "#NAME?" | "#NULL!" | "#NUM!" | "#REF!";

/** An error as the value of a cell. Each host translates it to and from its own kind. */
export class CellError {
  readonly message: string;
  /** The message as a value, for a reader of another language. */
  declare readonly text: Text;

  constructor(
    readonly code: ErrorCode,
    text: Text = "",
    style?: Style,
  ) {
    this.message = write(text, style);
    // Not enumerable, so that an error compares and serializes by its code and message alone.
    Object.defineProperty(this, "text", { value: text });
  }
}

/** Asks for the type first, which is much quicker over a column of numbers. */
export function isError(value: unknown): value is CellError {
  return typeof value === "object" && value instanceof CellError;
}

/** A blank cell is `null`, except on desktop Excel, which passes 0. */
export type Cell = number | string | boolean | null | CellError;

/** Rows of cells. A single cell is a range of one by one. */
export type Range = Cell[][];

/** The rows as columns. A row shorter than the first ends in blanks. */
export function transposed<T>(rows: T[][]): (T | null)[][] {
  return rows[0].map((_, column) => rows.map((row) => row[column] ?? null));
}

/** An omitted argument is `null` or `undefined`. */
export type Argument = Range | null | undefined;

/** What every host calls. It never throws for bad input: errors are cells of the result. */
export type CustomFunction = (...args: Argument[]) => Range;
