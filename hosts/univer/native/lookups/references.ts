import { BaseFunction, BaseReferenceObject, functionLookup, type BaseValueObject } from "@univerjs/engine-formula";
import type { Cell } from "../../../../functions/cells/cell";
import type { Executor } from "../../functions";
import { toValueObject } from "../../values";
import { toNumber } from "../coercion";
import { broadcast } from "../native";
import { Table, type Value } from "./table";

/** The size of Excel's sheet. Univer's ends soon after the last cell in use. */
const SHEET = { rows: 1_048_576, columns: 16_384 };

const UniverOffset = functionLookup.find(([, name]) => name === "OFFSET")?.[0] as typeof BaseFunction;

const toDistance = (cell?: Cell): number => Math.trunc(toNumber(cell));

/** Excel takes a size below 1 for one cell. */
const toSize = (cell?: Cell): number => toDistance(cell) || Math.sign(toNumber(cell));

/** Univer's OFFSET throws unless its distances and sizes are whole numbers. */
class Offset extends UniverOffset {
  override calculate(...[origin, ...numbers]: BaseValueObject[]): BaseValueObject {
    const reference = origin as Value;
    if (!(reference instanceof BaseReferenceObject)) return super.calculate(origin, ...numbers) as BaseValueObject;
    const { startRow, endRow, startColumn, endColumn } = reference.getRangePosition();
    const defaults = [0, 0, endRow - startRow + 1, endColumn - startColumn + 1];
    const whole = defaults.map((omitted, index) => {
      const cells = (numbers[index] && new Table(numbers[index]).cells) ?? [[omitted]];
      return toValueObject(broadcast([cells], index < 2 ? toDistance : toSize));
    });
    return super.calculate(origin, ...whole) as BaseValueObject;
  }
}

function counter(dimension: keyof typeof SHEET): typeof BaseFunction {
  return class extends BaseFunction {
    override minParams = 1;
    override maxParams = 1;
    override needsReferenceObject = true;

    override calculate(argument: BaseValueObject): BaseValueObject {
      const value = argument as Value;
      if (argument.isError()) return argument;
      if (!(value instanceof BaseReferenceObject)) return toValueObject([[new Table(value)[dimension]]]);
      // A whole column has no row count, and a whole row no column count.
      const count = dimension === "rows" ? value.getRowCount() : value.getColumnCount();
      const isWhole = Number.isNaN(count) || (dimension === "rows" ? value.isColumn() : value.isRow());
      return toValueObject([[isWhole ? SHEET[dimension] : count]]);
    }
  };
}

export const REFERENCES: Executor[] = [
  [Offset, "OFFSET"],
  [counter("rows"), "ROWS"],
  [counter("columns"), "COLUMNS"],
];
