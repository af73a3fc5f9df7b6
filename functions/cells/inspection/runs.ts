import { toSixDecimals, widestStepOf, type TravelPoint } from "../../../src/ballscrew/acceptance/travel";
import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import type { Millimetres } from "../../../src/units";
import { shown } from "../errors";
import { directionOf, type Direction } from "./heads";
import type { Layout, Row } from "./layout";

export interface Run {
  points: TravelPoint[];
  direction?: Direction;
}

function hasRepeats(positions: Millimetres[]): boolean {
  return new Set(positions).size < positions.length;
}

/**
 * Desktop Excel passes an empty row as zeros, just like the origin. In one run, one such row is kept: if it comes
 * first, or if it lies within a step of the other points and does not merely trail a rising list. In several runs,
 * one is kept wherever a run starts or ends a step from it.
 */
export function withoutBlankRows({ rows, nominal, readings, direction }: Layout, at: (row: Row) => Millimetres): Row[] {
  const isZeros = ({ cells }: Row): boolean =>
    [nominal, ...readings].every(({ index }) => cells[index] === 0) && !(direction && cells[direction.index]);
  const filled = rows.filter((row) => !isZeros(row));
  const origin = rows.find(isZeros);
  if (!origin || filled.length === 0) return filled;
  const positions = filled.map(at);
  const step = widestStepOf(positions);
  const isNear = (position = 0): boolean => position !== 0 && toSixDecimals(Math.abs(position) - step) <= 0;
  if (hasRepeats(positions)) {
    let passed = 0;
    return rows.filter((row, index) => {
      if (!isZeros(row)) return ++passed > 0;
      return !(index > 0 && isZeros(rows[index - 1])) && (isNear(positions[passed - 1]) || isNear(positions[passed]));
    });
  }
  if (positions.includes(0)) return filled;
  const rises = positions.every((position, index) => position > (positions[index - 1] ?? 0));
  const trails = rises && origin.number > filled[filled.length - 1].number;
  return origin === rows[0] || (positions.some((position) => isNear(position)) && !trails)
    ? [origin, ...filled]
    : filled;
}

/** A run ends where the travel turns or stands still. Points that make no whole runs stay one list. */
function byTurns(points: TravelPoint[]): Run[] {
  const positions = points.map(({ nominal }) => nominal);
  if (!hasRepeats(positions)) return [{ points }];
  const runs: TravelPoint[][] = [[]];
  const way = (run: TravelPoint[]): number => Math.sign(run[1].nominal - run[0].nominal);
  points.forEach((point, index) => {
    const run = runs[runs.length - 1];
    const move = Math.sign(point.nominal - positions[index - 1]);
    if (move === 0 || (run.length > 1 && move !== way(run))) runs.push([point]);
    else run.push(point);
  });
  if (runs.some(({ length }) => length < 3)) return [{ points }];
  return runs.map((run) => ({ points: run, direction: way(run) > 0 ? "forward" : "reverse" }));
}

/** Splits one column's points, which are in the order of the layout's rows, into runs. */
export function runsOf(points: TravelPoint[], { rows, direction, run }: Layout, headed?: Direction): Run[] {
  // A run column that numbers every row is only a count.
  const runIndex = run && new Set(rows.map(({ cells }) => cells[run.index])).size * 3 <= rows.length ? run.index : -1;
  const groups = new Map<string, Run>();
  rows.forEach(({ cells, number }, index) => {
    const cell = direction ? cells[direction.index] : null;
    // Only in a column of directions does "pos" not stand for a position.
    const way = headed ?? (/^pos\.?$/i.test(String(cell)) ? "forward" : directionOf(cell));
    if (direction && !way)
      throw new InputError(message("leadMeasurement.unknownDirection", { row: number, value: shown(cell) }));
    const key = `${way} ${cells[runIndex]}`;
    if (!groups.has(key)) groups.set(key, { points: [], direction: way });
    groups.get(key)?.points.push(points[index]);
  });
  return [...groups.values()].flatMap((group) =>
    byTurns(group.points).map((each) => ({ ...each, direction: group.direction ?? each.direction })),
  );
}
