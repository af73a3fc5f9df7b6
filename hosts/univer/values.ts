import {
  ArrayValueObject,
  BooleanValueObject,
  ErrorValueObject,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
  type ErrorType,
} from "@univerjs/engine-formula";
import { CellError, type Argument, type Cell, type ErrorCode, type Range } from "../../functions/cells/cell";

/** An argument as Excel passes it: a range, or `null` where it was left out. */
export function toArgument(value: BaseValueObject): Argument {
  if (value.isNull()) return null;
  if (!value.isArray()) return [[toCell(value)]];
  const array = value as ArrayValueObject;
  const columns = array.getColumnCount();
  // Plain loops: Array.from takes several times as long over a long column.
  const range: Range = new Array<Cell[]>(array.getRowCount());
  for (let row = 0; row < range.length; row++) {
    const cells = (range[row] = new Array<Cell>(columns));
    for (let column = 0; column < columns; column++) cells[column] = toCell(array.get(row, column));
  }
  return range;
}

function toCell(value: BaseValueObject | null | undefined | void): Cell {
  if (!value || value.isNull()) return null;
  if (value instanceof ErrorValueObject) {
    return new CellError(value.getErrorType() as ErrorCode, value.getErrorContent());
  }
  // Some native functions, such as MAP, leave arrays of one cell inside their result.
  if (value.isArray()) return toCell((value as ArrayValueObject).get(0, 0));
  return value.getValue();
}

/** Univer would show a blank result as 0. */
const EMPTY_TEXT = StringValueObject.create("");

/** Builds each value by its type, because Univer's own factory reads text as numbers, booleans and arrays. */
export function toValueObject(range: Range, blank: BaseValueObject = EMPTY_TEXT): BaseValueObject {
  const rowCount = range.length;
  const columnCount = range[0]?.length ?? 0;
  if (rowCount * columnCount <= 1) return fromCell(range[0]?.[0] ?? null, blank);
  const calculateValueList = range.map((row) => row.map((cell) => fromCell(cell, blank)));
  return ArrayValueObject.create({
    calculateValueList,
    rowCount,
    columnCount,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}

function fromCell(cell: Cell, blank: BaseValueObject): BaseValueObject {
  if (cell instanceof CellError) return ErrorValueObject.create(cell.code as ErrorType, cell.message);
  if (typeof cell === "number") return NumberValueObject.create(cell);
  if (typeof cell === "boolean") return BooleanValueObject.create(cell);
  return cell === null ? blank : StringValueObject.create(cell);
}
