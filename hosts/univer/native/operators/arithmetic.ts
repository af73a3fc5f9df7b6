import type { Cell } from "../../../../functions/cells/cell";
import { toNumber } from "../coercion";
import { DIV0, NUM } from "../native";

export type Operation = (left: Cell | undefined, right: Cell | undefined) => Cell;

/** Excel gives 0 for a sum that cancels to within the last bits of its terms. */
const CANCELLED = 4 * Number.EPSILON;

function add(left: number, right: number): number {
  const sum = left + right;
  return Math.abs(sum) < CANCELLED * Math.abs(left) ? 0 : sum;
}

function power(base: number, exponent: number): Cell {
  if (base === 0 && exponent <= 0) return exponent === 0 ? NUM : DIV0;
  const isOddRoot = base < 0 && Math.abs((1 / exponent) % 2) === 1;
  return isOddRoot ? -((-base) ** exponent) : base ** exponent;
}

function onNumbers(calculate: (left: number, right: number) => Cell): Operation {
  return (left, right) => {
    const result = calculate(toNumber(left), toNumber(right));
    // Excel has no negative zero.
    return result === 0 ? 0 : result;
  };
}

/** By the names under which Univer looks its operators up. */
export const ARITHMETIC: Record<string, Operation> = {
  PLUS: onNumbers(add),
  MINUS: onNumbers((left, right) => add(left, -right)),
  MULTIPLY: onNumbers((left, right) => left * right),
  DIVIDED: onNumbers((left, right) => (right === 0 ? DIV0 : left / right)),
  POWER: onNumbers(power),
};
