import { customFunctions } from "../../functions";
import { CellError } from "../../functions/cells/cell";

/** Calls a function as a host does. Anything but an array is one cell; undefined is an omitted argument. */
export function callRange(name, ...args) {
  return customFunctions[name](...args.map((arg) => (arg === undefined ? null : Array.isArray(arg) ? arg : [[arg]])));
}

/** The one value of a result. An error fails the test with its message. */
export function call(name, ...args) {
  const result = callRange(name, ...args);
  const [[cell]] = result;
  if (cell instanceof CellError) throw new Error(`${name} gave ${cell.code}: ${cell.message}`);
  expect([result.length, result[0].length]).toEqual([1, 1]);
  return cell;
}

/** "#VALUE! message" of a call that must fail. */
export function failure(name, ...args) {
  const [[cell]] = callRange(name, ...args);
  if (!(cell instanceof CellError)) throw new Error(`${name} gave ${cell}, not an error`);
  return `${cell.code} ${cell.message}`;
}

export function expectNear(actual, expected, tolerance = 1e-9) {
  if (expected === 0) expect(actual).toBe(0);
  else expect(Math.abs(actual / expected - 1)).toBeLessThanOrEqual(tolerance);
}

/** A range as desktop Excel passes it. */
export function onDesktop(range) {
  return range.map((row) => row.map((cell) => cell ?? 0));
}
