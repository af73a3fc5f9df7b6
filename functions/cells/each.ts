import type { Calculation } from "../../src/design/calculation";
import { checkTable } from "../../src/design/check-table";
import { InputError } from "../../src/errors";
import { message, type Text } from "../../src/messages/message";
import { CellError, isError, type Cell, type Range } from "./cell";
import { withErrorsWorded } from "./error-style";
import { toCellError } from "./errors";
import type { Input } from "./input";
import { LIMITS } from "./limits";

type Inputs<Values> = { [Index in keyof Values]: Input<Values[Index]> };

const OUT_OF_RANGE = new CellError("#VALUE!", message("cell.resultTooLarge"));

function sizeOf({ rows, columns }: { rows: number; columns: number }): Text {
  return message("cell.size", { rows, columns });
}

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
    message("cell.rangeTooShort", { name: input.name, own: sizeOf(input), needed: sizeOf({ rows, columns }) }),
  );
  return (row, column) => {
    const ownRow = input.rows === 1 ? 0 : row;
    const ownColumn = input.columns === 1 ? 0 : column;
    return ownRow < input.rows && ownColumn < input.columns ? input.at(ownRow, ownColumn) : tooShort;
  };
}

function attempt<Values extends unknown[]>(calculate: (...values: Values) => Cell, values: Values): Cell {
  try {
    return finite(calculate(...values));
  } catch (error) {
    return toCellError(error);
  }
}

function inRows(cells: Cell[], columns: number): Range {
  const rows: Range = new Array<Cell[]>(cells.length / columns);
  for (let row = 0; row < rows.length; row++) {
    rows[row] = columns === 1 ? [cells[row]] : cells.slice(row * columns, (row + 1) * columns);
  }
  return rows;
}

function broadcast<Values extends unknown[]>(calculate: (...values: Values) => Cell, inputs: Inputs<Values>): Range {
  let rows = 1;
  let columns = 1;
  for (const input of inputs) {
    if (input.rows > rows) rows = input.rows;
    if (input.columns > columns) columns = input.columns;
  }
  if (rows * columns > LIMITS.resultCells) {
    const size = sizeOf({ rows, columns });
    return [[new CellError("#VALUE!", message("cell.tooManyResults", { size, limit: LIMITS.resultCells }))]];
  }

  const values = inputs.map((input) => input.at(0, 0)) as Values;
  if (rows * columns === 1) return [[values.find(isError) ?? attempt(calculate, values)]];

  // Single cells are read once. Only ranges, and errors waiting for their turn, are visited for each result.
  const varying = inputs.flatMap((input, index) =>
    input.rows * input.columns > 1 || isError(values[index]) ? [{ index, at: stretch(input, rows, columns) }] : [],
  );
  const resultAt = (row: number, column: number): Cell => {
    for (let turn = 0; turn < varying.length; turn++) {
      const value = varying[turn].at(row, column);
      if (isError(value)) return value;
      values[varying[turn].index] = value;
    }
    return attempt(calculate, values);
  };

  // Rows are made last: the garbage collector would otherwise move them again and again while the rest is calculated.
  const cells = new Array<Cell>(rows * columns);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) cells[row * columns + column] = resultAt(row, column);
  }
  return inRows(cells, columns);
}

function tabulate<Values extends unknown[]>(calculate: (...values: Values) => Range, inputs: Inputs<Values>): Range {
  try {
    const values = inputs.map((input) => {
      if (input.rows * input.columns === 1) return input.at(0, 0);
      throw new InputError(message("cell.oneCellOnly", { name: input.name, size: sizeOf(input) }));
    });
    const error = values.find(isError);
    if (error) return [[error]];
    // Excel shows a null in a result as 0.
    return calculate(...(values as Values)).map((row) => row.map((cell) => finite(cell ?? "")));
  } catch (error) {
    return [[toCellError(error)]];
  }
}

/** Calculates once for each cell of the broadcast arguments. A bad cell spoils only its own result. */
export function each<Values extends unknown[]>(
  calculate: (...values: NoInfer<Values>) => Cell,
  ...inputs: Inputs<Values>
): Range {
  return withErrorsWorded(broadcast<Values>(calculate, inputs), inputs);
}

/** Calculates one table from arguments that are each a single value. */
export function table<Values extends unknown[]>(
  calculate: (...values: NoInfer<Values>) => Range,
  ...inputs: Inputs<Values>
): Range {
  return withErrorsWorded(tabulate<Values>(calculate, inputs), inputs);
}

const calculations = new WeakMap<Range, Calculation>();

/** Shows a calculation as a check table. */
export function checks<Values extends unknown[]>(
  calculate: (...values: NoInfer<Values>) => Calculation,
  ...inputs: Inputs<Values>
): Range {
  let calculation: Calculation | undefined;
  const rows = table<Values>((...values) => checkTable((calculation = calculate(...values))), ...inputs);
  if (calculation && !isError(rows[0][0])) calculations.set(rows, calculation);
  return rows;
}

/** The data that a function's result shows, if that is a check table. Nothing needs to read it out of the sentences. */
export function calculationBehind(result: Range): Calculation | undefined {
  return calculations.get(result);
}
