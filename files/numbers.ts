import type { Cell, Range } from "../functions/cells/cell";
import { LIMITS } from "../functions/cells/limits";
import { parseNumberText, type NumberText } from "../functions/cells/quantities/number-text";

/** A number would lose the zeros of 007, and the last digits of a long serial number. */
const IDENTIFIER = /^(?:0\d+|\d{16,})$/;
const TWO_WAYS = "two ways";

function read(cell: Cell): NumberText | typeof TWO_WAYS | undefined {
  if (typeof cell !== "string" || cell.length > LIMITS.textLength || IDENTIFIER.test(cell)) return undefined;
  try {
    return parseNumberText(cell);
  } catch {
    return TWO_WAYS;
  }
}

/**
 * Turns text that is a plain number into that number. Text such as 1.200 stays, and then so does every number with
 * a point or a comma, because it is by those that a function settles it. `heldBack` counts both.
 */
export function withNumbers(table: Range): { table: Range; heldBack: number } {
  const readings = table.map((row) => row.map(read));
  const needsEvidence = readings.some((row) => row.includes(TWO_WAYS));
  let heldBack = 0;
  const convert = (cell: Cell, reading: ReturnType<typeof read>): Cell => {
    if (reading !== TWO_WAYS && (reading?.unit !== "" || !Number.isFinite(reading.value))) return cell;
    if (reading !== TWO_WAYS && !(needsEvidence && /[.,]/.test(String(cell)))) return reading.value;
    heldBack++;
    return cell;
  };
  const converted = table.map((cells, row) => cells.map((cell, column) => convert(cell, readings[row][column])));
  return { table: converted, heldBack };
}
