import { BaseFunction, BaseReferenceObject, type BaseValueObject } from "@univerjs/engine-formula";
import { CellError, isError, type Cell, type Range } from "../../../../functions/cells/cell";
import type { Executor } from "../../functions";
import { toArgument, toValueObject } from "../../values";
import { broadcast, MANY, VALUE } from "../native";
import { testOf } from "./criterion";
import { greatest, least, mean, sum } from "./statistics";

type Value = BaseValueObject | BaseReferenceObject;

/** The size of Excel's sheet. Univer's ends soon after the last cell in use, and so do its whole columns and rows. */
const SHEET = { rows: 1_048_576, columns: 16_384 };

/** A range with its size in Excel. What lies beyond `cells` is blank. */
interface Area {
  cells: Range;
  rows: number;
  columns: number;
}

function cellsOf(value: Value): Range {
  return toArgument(value instanceof BaseReferenceObject ? value.toArrayValueObject() : value) ?? [[null]];
}

function areaOf(value: Value): Area {
  const cells = cellsOf(value);
  const area = { cells, rows: cells.length, columns: cells[0].length };
  if (!(value instanceof BaseReferenceObject)) {
    if (!value.isArray() && isError(cells[0][0])) throw cells[0][0];
    return area;
  }
  const { endRow, endColumn } = value.getRangeData();
  if (value.isColumn() || Number.isNaN(endRow)) area.rows = SHEET.rows;
  if (value.isRow() || Number.isNaN(endColumn)) area.columns = SHEET.columns;
  return area;
}

/** SUMIF and AVERAGEIF take only the first cell of the range of values, and give it the size of the tested range. */
function resized(value: Value, { cells, rows, columns }: Area): Area {
  const given = areaOf(value);
  if (given.rows >= rows && given.columns >= columns) return { cells: given.cells, rows, columns };
  if (!(value instanceof BaseReferenceObject)) throw VALUE;
  const { startRow, startColumn } = value.getRangePosition();
  const cellAt = (row: number, column: number): Cell => {
    if (row < given.rows && column < given.columns) return given.cells[row]?.[column] ?? null;
    const data = value.getCellData(startRow + row, startColumn + column);
    // Univer does not know that we read this cell, and may not have calculated it yet.
    if (data?.f || data?.si) return VALUE;
    return data ? cellsOf(value.getCellValueObject(data))[0][0] : null;
  };
  return { cells: cells.map((line, row) => line.map((_, column) => cellAt(row, column))), rows, columns };
}

interface Condition {
  area: Area;
  criteria: Range;
}

function conditionsOf(values: Value[]): Condition[] {
  if (values.length % 2 !== 0) throw VALUE;
  return values.flatMap((value, index) =>
    index % 2 ? [] : { area: areaOf(value), criteria: cellsOf(values[index + 1]) },
  );
}

/** For each criterion, `reduce` gets the cells of `target` that meet all conditions, and how many more lie beyond them. */
function select(target: Area, conditions: Condition[], reduce: (chosen: Cell[], beyond: number) => number): Range {
  const areas = conditions.map(({ area }) => area);
  if (areas.some(({ rows, columns }) => rows !== target.rows || columns !== target.columns)) throw VALUE;
  const rows = Math.min(target.rows, greatest([target, ...areas].map(({ cells }) => cells.length)));
  const columns = Math.min(target.columns, greatest([target, ...areas].map(({ cells }) => cells[0].length)));
  return broadcast(
    conditions.map(({ criteria }) => criteria),
    (...criteria) => {
      const tests = criteria.map(testOf);
      const chosen: Cell[] = [];
      for (let row = 0; row < rows; row++) {
        for (let column = 0; column < columns; column++) {
          const meets = tests.every((test, index) => test(areas[index].cells[row]?.[column] ?? null));
          if (meets) chosen.push(target.cells[row]?.[column] ?? null);
        }
      }
      return reduce(chosen, tests.every((test) => test(null)) ? target.rows * target.columns - rows * columns : 0);
    },
  );
}

function numbersAmong(cells: Cell[]): number[] {
  const error = cells.find(isError);
  if (error) throw error;
  return cells.filter((cell) => typeof cell === "number");
}

function count(conditions: Condition[]): Range {
  return select(conditions[0].area, conditions, (chosen, beyond) => chosen.length + beyond);
}

function withOneCondition(reduce: (numbers: number[]) => number): (values: Value[]) => Range {
  return ([tested, criteria, values]) => {
    const conditions = conditionsOf([tested, criteria]);
    const [{ area }] = conditions;
    const isGiven = values instanceof BaseReferenceObject || (values && !values.isNull());
    return select(isGiven ? resized(values, area) : area, conditions, (chosen) => reduce(numbersAmong(chosen)));
  };
}

function withConditions(reduce: (numbers: number[]) => number): (values: Value[]) => Range {
  return ([values, ...rest]) => select(areaOf(values), conditionsOf(rest), (chosen) => reduce(numbersAmong(chosen)));
}

/** These functions need the references themselves, which a Native does not see. */
function executor(name: string, fewest: number, most: number, calculate: (values: Value[]) => Range): Executor {
  return [
    class extends BaseFunction {
      override minParams = fewest;
      override maxParams = most;
      override needsReferenceObject = true;

      override calculate(...values: BaseValueObject[]): BaseValueObject {
        try {
          return toValueObject(calculate(values));
        } catch (thrown) {
          if (thrown instanceof CellError) return toValueObject([[thrown]]);
          throw thrown;
        }
      }
    },
    name,
  ];
}

export const CONDITIONAL: Executor[] = [
  executor("COUNTBLANK", 1, 1, ([range]) => count([{ area: areaOf(range), criteria: [[""]] }])),
  executor("COUNTIF", 2, 2, (values) => count(conditionsOf(values))),
  executor("COUNTIFS", 2, MANY, (values) => count(conditionsOf(values))),
  executor("SUMIF", 2, 3, withOneCondition(sum)),
  executor("AVERAGEIF", 2, 3, withOneCondition(mean)),
  executor("SUMIFS", 3, MANY, withConditions(sum)),
  executor("AVERAGEIFS", 3, MANY, withConditions(mean)),
  executor("MINIFS", 3, MANY, withConditions(least)),
  executor("MAXIFS", 3, MANY, withConditions(greatest)),
];
