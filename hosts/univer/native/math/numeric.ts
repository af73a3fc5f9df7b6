import type { Cell } from "../../../../functions/cells/cell";
import { toNumber } from "../coercion";
import { DIV0, NA, scalar, VALUE, type Native } from "../native";

/** A function of numbers. An empty argument, as in LOG(8,), is 0 and does not take the default. */
export function numeric(least: number, most: number, calculate: (...numbers: number[]) => number): Native {
  // Adding 0 turns −0, which Excel does not have, into 0.
  return scalar(least, most, (...cells) => calculate(...cells.map((cell) => toNumber(cell))) + 0);
}

/** The functions that came from Excel's Analysis ToolPak take neither a logical nor an empty argument. */
export function toStrictNumber(cell: Cell | undefined): number {
  if (cell === undefined) throw NA;
  if (typeof cell === "boolean") throw VALUE;
  return toNumber(cell);
}

export function divide(dividend: number, divisor: number): number {
  if (divisor === 0) throw DIV0;
  return dividend / divisor;
}
