import {
  BaseFunction,
  BaseReferenceObject,
  ErrorType,
  ErrorValueObject,
  NumberValueObject,
  type ArrayValueObject,
  type BaseValueObject,
} from "@univerjs/engine-formula";
import { CellError } from "../../functions/cells/cell";
import { toArgument, toValueObject } from "./values";

/** Excel's @: of a range the cell in the formula's own row or column, of an array the first value. */
export class Single extends BaseFunction {
  override minParams = 1;
  override maxParams = 1;
  override needsReferenceObject = true;

  override calculate(value: BaseValueObject | BaseReferenceObject): BaseValueObject {
    if (!(value instanceof BaseReferenceObject))
      return value.isArray() ? valueAt(value as ArrayValueObject, 0, 0) : value;
    const { startRow, endRow, startColumn, endColumn } = value.getRangePosition();
    const row = startRow === endRow ? startRow : this.row;
    const column = startColumn === endColumn ? startColumn : this.column;
    if (row < startRow || row > endRow || column < startColumn || column > endColumn) {
      return ErrorValueObject.create(ErrorType.VALUE);
    }
    return valueAt(value.toArrayValueObject(), row - startRow, column - startColumn);
  }
}

function valueAt(array: ArrayValueObject, row: number, column: number): BaseValueObject {
  return array.getValueOrDefault(row, column) || NumberValueObject.create(0);
}

/** The name under which `FixedArray` is called, with a result and a number of rows and of columns. */
export const FIXED_ARRAY = "FIXEDARRAY";

/** Fills the range of a Ctrl+Shift+Enter formula as Excel does: one row or column repeats, and the rest is #N/A. */
export class FixedArray extends BaseFunction {
  override minParams = 3;
  override maxParams = 3;

  override calculate(result: BaseValueObject, rows: BaseValueObject, columns: BaseValueObject): BaseValueObject {
    const range = toArgument(result) ?? [[null]];
    return toValueObject(
      Array.from({ length: Number(rows.getValue()) }, (_, row) =>
        Array.from({ length: Number(columns.getValue()) }, (_, column) => {
          const cell = range[range.length === 1 ? 0 : row]?.[range[0].length === 1 ? 0 : column];
          return cell === undefined ? new CellError("#N/A") : (cell ?? 0);
        }),
      ),
    );
  }
}
