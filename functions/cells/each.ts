import { InputError } from "../../src/errors";
import { CellError, type Cell, type Range } from "./cell";
import { toCellError } from "./errors";
import type { Input } from "./input";
import { LIMITS } from "./limits";

type Inputs<Values> = { [Index in keyof Values]: Input<Values[Index]> };

const OUT_OF_RANGE = new CellError(
  "#VALUE!",
  "The result is too large for a number. Check the inputs and their units.",
);

/** Excel would show NaN and Infinity inside a range as 0. */
function finite(cell: Cell): Cell {
  if (typeof cell !== "number") return cell;
  return Number.isFinite(cell) ? cell + 0 : OUT_OF_RANGE; // Adding 0 turns −0 into 0.
}

/** A single row or column repeats, as in Excel. A range that is merely too short gives #N/A, as in Excel. */
function stretch<T>(input: Input<T>, rows: number, columns: number): Input<T>["at"] {
  if (input.rows === rows && input.columns === columns) return input.at;
  const tooShort = new CellError(
    "#N/A",
    `${input.name}: its range is ${input.rows} by ${input.columns}, and the other arguments need ${rows} by ${columns}.`,
  );
  return (row, column) => {
    const ownRow = input.rows === 1 ? 0 : row;
    const ownColumn = input.columns === 1 ? 0 : column;
    return ownRow < input.rows && ownColumn < input.columns ? input.at(ownRow, ownColumn) : tooShort;
  };
}

/** Calculates once for each cell of the broadcast arguments. A bad cell spoils only its own result. */
export function each<Values extends unknown[]>(
  calculate: (...values: NoInfer<Values>) => Cell,
  ...inputs: Inputs<Values>
): Range {
  const rows = Math.max(...inputs.map((input) => input.rows));
  const columns = Math.max(...inputs.map((input) => input.columns));
  if (rows * columns > LIMITS.resultCells) {
    const message = `The result would be ${rows} by ${columns} cells, and the limit is ${LIMITS.resultCells}. Use smaller ranges.`;
    return [[new CellError("#VALUE!", message)]];
  }

  // Single cells are read once. Only ranges, and errors waiting for their turn, are visited for each result.
  const values = inputs.map((input) => input.at(0, 0));
  const varying = inputs.flatMap((input, index) =>
    input.rows * input.columns > 1 || values[index] instanceof CellError
      ? [{ index, at: stretch(input, rows, columns) }]
      : [],
  );
  const resultAt = (row: number, column: number): Cell => {
    for (const { index, at } of varying) {
      const value = at(row, column);
      if (value instanceof CellError) return value;
      values[index] = value;
    }
    try {
      return finite(calculate(...(values as Values)));
    } catch (error) {
      return toCellError(error);
    }
  };

  const result: Range = new Array<Cell[]>(rows);
  for (let row = 0; row < rows; row++) {
    const cells = [resultAt(row, 0)];
    for (let column = 1; column < columns; column++) cells.push(resultAt(row, column));
    result[row] = cells;
  }
  return result;
}

/** Calculates one table from arguments that are each a single value. */
export function table<Values extends unknown[]>(
  calculate: (...values: NoInfer<Values>) => Range,
  ...inputs: Inputs<Values>
): Range {
  try {
    const values = inputs.map((input) => {
      if (input.rows * input.columns === 1) return input.at(0, 0);
      throw new InputError(
        `${input.name}: this result is a table, so give one cell, not ${input.rows} by ${input.columns}.`,
      );
    });
    const error = values.find((value) => value instanceof CellError);
    if (error) return [[error]];
    // Excel shows a null in a result as 0.
    return calculate(...(values as Values)).map((row) => row.map((cell) => finite(cell ?? "")));
  } catch (error) {
    return [[toCellError(error)]];
  }
}
