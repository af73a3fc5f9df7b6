import {
  BaseFunction,
  BaseReferenceObject,
  NullValueObject,
  type ArrayValueObject,
  type BaseValueObject,
} from "@univerjs/engine-formula";
import { CellError, isError, type Cell, type Range } from "../../../../functions/cells/cell";
import type { Executor } from "../../functions";
import { toArgument, toValueObject } from "../../values";

export type Value = BaseValueObject | BaseReferenceObject;

/** A row or a column. */
export interface Line {
  length: number;
  at(index: number): Cell;
}

/** An argument whose cells are read on demand, so that a lookup does not copy a long table. */
export class Table {
  private readonly content: BaseValueObject;
  readonly rows: number;
  readonly columns: number;

  constructor(readonly value: Value) {
    this.content = value instanceof BaseReferenceObject ? value.toArrayValueObject() : value;
    this.rows = this.array?.getRowCount() ?? 1;
    this.columns = this.array?.getColumnCount() ?? 1;
  }

  private get array(): ArrayValueObject | undefined {
    return this.content.isArray() ? (this.content as ArrayValueObject) : undefined;
  }

  /** Undefined where the argument was left out. */
  get cells(): Range | undefined {
    return toArgument(this.content) ?? undefined;
  }

  /** Throws the error that stands in place of the table, if one does. */
  checked(): this {
    const cell = this.array ? null : this.at(0, 0);
    if (isError(cell)) throw cell;
    return this;
  }

  at(row: number, column: number): Cell {
    const value = this.array ? this.array.get(row, column) : this.content;
    return value ? (toArgument(value)?.[0][0] ?? null) : null;
  }

  row(row: number): Line {
    return { length: this.columns, at: (column) => this.at(row, column) };
  }

  column(column: number): Line {
    return { length: this.rows, at: (row) => this.at(row, column) };
  }

  /** The cells of a table of one row or one column. */
  get line(): Line | undefined {
    return this.columns === 1 ? this.column(0) : this.rows === 1 ? this.row(0) : undefined;
  }
}

/** A whole row or column of a table, which stays a reference if the table is one. */
export interface Slice {
  table: Table;
  index: number;
  isRow: boolean;
}

export interface TableFunction {
  least: number;
  most: number;
  calculate(...tables: Table[]): Range | Slice;
}

function cellsOf({ table, index, isRow }: Slice): Range {
  const line = isRow ? table.row(index) : table.column(index);
  const cells = Array.from({ length: line.length }, (_, place) => line.at(place));
  return isRow ? [cells] : cells.map((cell) => [cell]);
}

export function tableExecutors(functions: Record<string, TableFunction>): Executor[] {
  return Object.entries(functions).map(([name, { least, most, calculate }]) => [
    class extends BaseFunction {
      override minParams = least;
      override maxParams = most;
      override needsReferenceObject = true;

      override calculate(...values: BaseValueObject[]): BaseValueObject {
        try {
          const result = calculate(...values.map((value) => new Table(value)));
          if (Array.isArray(result)) return toValueObject(result, NullValueObject.create());
          const { value } = result.table;
          if (!(value instanceof BaseReferenceObject)) return toValueObject(cellsOf(result), NullValueObject.create());
          let { startRow, endRow, startColumn, endColumn } = value.getRangePosition();
          if (result.isRow) endRow = startRow += result.index;
          else endColumn = startColumn += result.index;
          return this.createReferenceObject(value, { startRow, endRow, startColumn, endColumn }) as BaseValueObject;
        } catch (thrown) {
          if (thrown instanceof CellError) return toValueObject([[thrown]]);
          throw thrown;
        }
      }
    },
    name,
  ]);
}
