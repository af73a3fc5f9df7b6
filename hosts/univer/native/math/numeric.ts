import type { Cell } from "../../../../functions/cells/cell";
import { toNumber } from "../coercion";
import { DIV0, NA, scalar, VALUE, type Native } from "../native";

/** Excel has neither −0 nor subnormal numbers. */
const SMALLEST = 2 ** -1022;

/** A function of numbers. An empty argument, as in LOG(8,), is 0 and does not take the default. */
export function numeric(least: number, most: number, calculate: (...numbers: number[]) => number): Native {
  return scalar(least, most, (...cells) => {
    const result = calculate(...cells.map((cell) => toNumber(cell)));
    return Math.abs(result) < SMALLEST ? 0 : result;
  });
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
