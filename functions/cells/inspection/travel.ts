import { toSixDecimals, widestStepOf, type TravelPoint } from "../../../src/ballscrew/acceptance/travel";
import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { quantity } from "../../../src/messages/quantity";
import type { Millimetres } from "../../../src/units";
import type { Range } from "../cell";
import { whole, type Input, type Named } from "../input";
import { notationOf, type DecimalMark, type Notation } from "../quantities/number-text";
import { isUnit } from "../quantities/units";
import { columnOf } from "./heads";
import { layoutOf, type Layout } from "./layout";
import { isBare, isInInches, lengthAt, seriesOf, spreadOf } from "./readings";
import { runsOf, withoutBlankRows } from "./runs";

/** Twice the longest screws that are made in one piece */
const LONGEST: Millimetres = 30_000;
/** A bare length below this is more often inches than mm. */
const SHORTEST_BARE = 100;
/** Up to 20 feet it is too, unless the step is a round metric one. */
const LONGEST_IN_INCHES = 240;
const METRIC_STEP = 2.5;

function pointsOf(layout: Layout, notation: Notation): TravelPoint[] {
  const rows = withoutBlankRows(layout, (row) => lengthAt(row, layout.nominal, notation));
  if (rows.length === 0) throw new InputError(message("leadMeasurement.empty"));
  const positions = rows.map((row) => toSixDecimals(lengthAt(row, layout.nominal, notation)));
  const table = { ...layout, rows, notation, positions, length: spreadOf(positions) };
  if (table.length > LONGEST)
    throw new InputError(message("leadMeasurement.tooLong", { length: quantity(table.length, "mm") }));
  return seriesOf(table)
    .flatMap(({ deviations, direction }) =>
      runsOf(
        positions.map((nominal, index) => ({ nominal, deviation: deviations[index] })),
        table,
        direction,
      ),
    )
    .flatMap(({ points, direction }, run) => points.map((point) => ({ ...point, run, direction })));
}

/** "99.997" reads two ways by itself, but as a rule only one of them makes a measurement. */
function inEitherNotation(layout: Layout): TravelPoint[] {
  const columns = [layout.nominal, ...layout.readings];
  const values = layout.rows.flatMap(({ cells }) => columns.map(({ index }) => cells[index]));
  const proven = notationOf(() => values, isUnit);
  const uses = (mark: DecimalMark): boolean =>
    values.some((value) => typeof value === "string" && value.includes(mark));
  if (proven() || !(uses(".") || uses(","))) return pointsOf(layout, proven);
  const marks: DecimalMark[] = uses(".") ? [".", ","] : [",", "."];
  const errors: unknown[] = [];
  const readings = marks.flatMap((mark) => {
    try {
      return [pointsOf(layout, () => mark)];
    } catch (error) {
      errors.push(error);
      return [];
    }
  });
  if (readings.length === 0) throw errors[0];
  return readings.length === 1 ? readings[0] : pointsOf(layout, proven);
}

/** Inches read as mm shrink every deviation 25 times, and pass a bad screw. */
function questionInches(layout: Layout, points: TravelPoint[]): void {
  if (points.length < 3 || !isBare(layout.nominal, layout.rows)) return;
  const positions = points.map(({ nominal }) => nominal);
  const length = spreadOf(positions);
  const isMetricStep = toSixDecimals(widestStepOf(positions)) % METRIC_STEP === 0;
  const isShort = length < SHORTEST_BARE || (length <= LONGEST_IN_INCHES && !isMetricStep);
  const isMetric = layout.readings.some((column) => column.unit && !isInInches(column));
  const isHinted = layout.mentionsInches && length <= LONGEST_IN_INCHES;
  if (isHinted || (isShort && !isMetric)) throw new InputError(message("leadMeasurement.mayBeInches", { length }));
}

/** Nominal with actual travel or with deviation, with or without a header, in one run or several. */
function readTravel(range: Range): TravelPoint[] {
  const layout = layoutOf(range);
  const inches = layout.readings.find((column) => column.role === "actual" && isInInches(column));
  if (inches) layout.nominal.unit ??= inches.unit;
  const points = inEitherNotation(layout);
  questionInches(layout, points);
  return points;
}

export function asTravel(argument: Named): Input<TravelPoint[]> {
  return whole(argument, readTravel);
}

/** Whether a lead measurement has a use for a column of this name. */
export function isTravelColumn(name: string): boolean {
  return columnOf(name, 0).length > 0;
}
