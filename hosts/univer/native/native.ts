import { CellError, type Cell, type Range } from "../../../functions/cells/cell";
import { requireRoom } from "../limits";

/** An argument of a native function. Excel treats text and logicals in a reference otherwise than typed ones. */
export interface Operand {
  cells: Range;
  isReference: boolean;
}

/** One of Excel's own functions, written on plain cells. An argument that was left out is `undefined`. */
export interface Native {
  least: number;
  most: number;
  /** It takes one value for each argument */
  isScalar?: boolean;
  /** It may throw a CellError, which becomes the result. */
  calculate(...operands: (Operand | undefined)[]): Range;
}

export const VALUE = new CellError("#VALUE!");
export const NUM = new CellError("#NUM!");
export const NA = new CellError("#N/A");
export const REF = new CellError("#REF!");
export const DIV0 = new CellError("#DIV/0!");

/** The most arguments that Excel's functions take. */
export const MANY = 255;

/** What `calculate` gives or throws. A number that is not finite is #NUM!. */
export function attempt(calculate: () => Cell): Cell {
  try {
    const cell = calculate();
    return typeof cell === "number" && !Number.isFinite(cell) ? NUM : cell;
  } catch (thrown) {
    if (thrown instanceof CellError) return thrown;
    throw thrown;
  }
}

/** One result for each cell of the largest range. A single row or column repeats, and a short range gives #N/A. */
export function broadcast(ranges: (Range | undefined)[], calculate: (...cells: (Cell | undefined)[]) => Cell): Range {
  const rows = Math.max(1, ...ranges.map((range) => range?.length ?? 1));
  const columns = Math.max(1, ...ranges.map((range) => range?.[0].length ?? 1));
  requireRoom(rows, columns, "An array in a formula");
  const cellOf = (range: Range | undefined, row: number, column: number): Cell | undefined => {
    if (!range) return undefined;
    const cell = range[range.length === 1 ? 0 : row]?.[range[0].length === 1 ? 0 : column];
    return cell === undefined ? NA : cell;
  };
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) =>
      attempt(() => calculate(...ranges.map((range) => cellOf(range, row, column)))),
    ),
  );
}

/** A function of single values, which Excel applies to each cell of a range. */
export function scalar(least: number, most: number, calculate: (...cells: (Cell | undefined)[]) => Cell): Native {
  return {
    least,
    most,
    isScalar: true,
    calculate: (...operands) =>
      broadcast(
        operands.map((operand) => operand?.cells),
        calculate,
      ),
  };
}
