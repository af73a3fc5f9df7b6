import { CellError, isError, type Cell, type ErrorCode, type Range } from "../../../../functions/cells/cell";
import { toLogical, toNumber } from "../coercion";
import { MANY, NA, VALUE, type Native, type Operand } from "../native";
import { order } from "./search";

/** Excel has no empty array. */
const EMPTY = new CellError("#CALC!" as ErrorCode);

type Given = Operand | undefined;

const cellsOf = (operand: Given): Range => operand?.cells ?? [[null]];
const transpose = (range: Range): Range => range[0].map((_, column) => range.map((row) => row[column]));
const turnedIf = (isTurned: boolean, range: Range): Range => (isTurned ? transpose(range) : range);
const wholeOf = (cell: Cell): number => Math.trunc(toNumber(cell));

function single(operand: Given, omitted: Cell): Cell {
  if (!operand) return omitted;
  if (operand.cells.length > 1 || operand.cells[0].length > 1) throw VALUE;
  return operand.cells[0][0];
}

function filled(range: Range): Range {
  if (!range[0]?.length) throw EMPTY;
  return range;
}

function stack(isTurned: boolean): Native {
  return {
    least: 1,
    most: MANY,
    calculate(...operands) {
      const ranges = operands.map((operand) => turnedIf(isTurned, cellsOf(operand)));
      const width = Math.max(...ranges.map(([row]) => row.length));
      const rows = ranges.flat().map((row) => row.concat(new Array<Cell>(width - row.length).fill(NA)));
      return turnedIf(isTurned, rows);
    },
  };
}

function choose(isTurned: boolean): Native {
  return {
    least: 2,
    most: MANY,
    calculate(array, ...places) {
      const rows = turnedIf(isTurned, cellsOf(array));
      if (rows.length === 1 && rows[0].length === 1 && isError(rows[0][0])) return rows;
      const chosen = places.flatMap((place) => cellsOf(place).flat().map(wholeOf));
      if (chosen.some((place) => place === 0 || Math.abs(place) > rows.length)) throw VALUE;
      return turnedIf(
        isTurned,
        chosen.map((place) => rows[place > 0 ? place - 1 : rows.length + place]),
      );
    },
  };
}

function direction(cell: Cell): number {
  const sign = wholeOf(cell);
  if (Math.abs(sign) !== 1) throw VALUE;
  return sign;
}

/** Rows of equal keys keep their order, and blanks come last in either direction. */
function sorted(rows: Range, levels: { keys: Cell[]; sign: number }[]): Range {
  const indexes = [...rows.keys()].sort((one, other) => {
    for (const { keys, sign } of levels) {
      const side = order(keys[one], keys[other]);
      if (side) return keys[one] === null || keys[other] === null ? side : side * sign;
    }
    return 0;
  });
  return indexes.map((index) => rows[index]);
}

/** Whether `line` has a cell for each column of `range` rather than for each row. */
function runsAcross(line: Range, range: Range): boolean {
  if (line[0].length === 1 && line.length === range.length) return false;
  if (line.length === 1 && line[0].length === range[0].length) return true;
  throw VALUE;
}

export const SHAPES: Record<string, Native> = {
  TRANSPOSE: { least: 1, most: 1, calculate: (array) => transpose(cellsOf(array)) },
  VSTACK: stack(false),
  HSTACK: stack(true),
  CHOOSEROWS: choose(false),
  CHOOSECOLS: choose(true),
  FILTER: {
    least: 2,
    most: 3,
    calculate(array, include, otherwise) {
      for (const [[first], ...rest] of [cellsOf(array), cellsOf(include)]) {
        if (isError(first) && rest.length === 0 && cellsOf(array).length > 1) throw first;
      }
      const isTurned = runsAcross(cellsOf(include), cellsOf(array));
      const keeps = cellsOf(include).flat().map(toLogical);
      const rows = turnedIf(isTurned, cellsOf(array)).filter((_, index) => keeps[index]);
      return rows.length === 0 && otherwise ? otherwise.cells : turnedIf(isTurned, filled(rows));
    },
  },
  SORT: {
    least: 1,
    most: 4,
    calculate(array, places, orders, byColumn) {
      const isTurned = toLogical(single(byColumn, false));
      const rows = turnedIf(isTurned, cellsOf(array));
      const signs = orders?.cells.flat().map(direction) ?? [1];
      const levels = (places?.cells.flat().map(wholeOf) ?? [1]).map((place, level) => {
        const sign = signs[signs.length === 1 ? 0 : level];
        if (!sign || place < 1 || place > rows[0].length) throw VALUE;
        return { keys: rows.map((row) => row[place - 1]), sign };
      });
      return turnedIf(isTurned, sorted(rows, levels));
    },
  },
  SORTBY: {
    least: 2,
    most: MANY,
    calculate(array, ...pairs) {
      const isTurned = runsAcross(cellsOf(pairs[0]), cellsOf(array));
      const levels = [];
      for (let index = 0; index < pairs.length; index += 2) {
        if (runsAcross(cellsOf(pairs[index]), cellsOf(array)) !== isTurned) throw VALUE;
        levels.push({ keys: cellsOf(pairs[index]).flat(), sign: direction(single(pairs[index + 1], 1)) });
      }
      return turnedIf(isTurned, sorted(turnedIf(isTurned, cellsOf(array)), levels));
    },
  },
  UNIQUE: {
    least: 1,
    most: 3,
    calculate(array, byColumn, exactlyOnce) {
      const isTurned = toLogical(single(byColumn, false));
      const isOnce = toLogical(single(exactlyOnce, false));
      const groups = new Map<string, { row: Cell[]; count: number }>();
      for (const row of turnedIf(isTurned, cellsOf(array))) {
        const key = JSON.stringify(row).toLowerCase();
        const group = groups.get(key) ?? { row, count: 0 };
        group.count++;
        groups.set(key, group);
      }
      const kept = [...groups.values()].filter(({ count }) => !isOnce || count === 1);
      return turnedIf(isTurned, filled(kept.map(({ row }) => row)));
    },
  },
};
