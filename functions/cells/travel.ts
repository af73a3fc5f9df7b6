import { toSixDecimals, widestStepOf, type TravelPoint } from "../../src/ballscrew/acceptance/travel";
import { InputError } from "../../src/errors";
import type { Millimetres } from "../../src/units";
import { figure } from "../../src/wording";
import type { Range } from "./cell";
import { readFigureTable, type FigureRow } from "./figure-table";
import { whole, type Input, type Named } from "./input";
import { KINDS, type Kind } from "./units";

export const DEVIATION: Kind = KINDS.deviation;

const COLUMNS = {
  nominal: {
    names: "nominal, nominal travel, nominal position, target, position, travel, Soll, Sollmaß, Sollweg, Nennweg, Weg",
    kind: KINDS.length,
  },
  actual: {
    names: "actual, actual travel, actual position, measured, measured travel, Ist, Istmaß, Istweg",
    kind: KINDS.length,
  },
  deviation: { names: "deviation, travel deviation, error, lead error, Abweichung, Wegabweichung", kind: DEVIATION },
  point: { names: "point, no, number, #, Punkt, Messpunkt, Nr" },
};

type Field = keyof typeof COLUMNS;
type Row = FigureRow<Field>;

/** Of the measured length. The coarsest class allows 0.07 %, so a reading beyond this is a slip, not a lead error. */
const PLAUSIBLE_SHARE = 0.01;
/** Deviations in µm stay this far below travels in mm, or the two cannot be told apart. */
const DEVIATION_SHARE = 0.25;
const ASK_FOR_HEADER =
  'Head the columns "nominal" and "actual", or "nominal" and "deviation [µm]" or "deviation [mm]".';

function figureOf({ figures, rowNumber }: Row, field: Field): number {
  const value = figures[field];
  const isDesktopBlank = field === "actual" && value === 0 && figures.nominal !== 0;
  if (value !== undefined && !isDesktopBlank) return value;
  throw new InputError(`row ${rowNumber} of its range has no ${field} value. Fill it in, or empty the row.`);
}

function largestOf(values: number[]): number {
  return values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}

function lengthOf(rows: Row[]): Millimetres {
  const positions = rows.map((row) => figureOf(row, "nominal")).sort((one, other) => one - other);
  return positions[positions.length - 1] - positions[0];
}

/**
 * Desktop Excel passes an empty row as zeros, just like the origin. One such row is kept: if it comes first, or if
 * it lies within a step of the other points and does not merely trail a rising list.
 */
function withoutBlankRows(rows: Row[], range: Range): Row[] {
  const isZeros = ({ figures, rowNumber }: Row): boolean =>
    Object.values(figures).every((value) => value === 0) &&
    !range[rowNumber - 1].some((cell) => typeof cell === "string" && /^\s*0/.test(cell));
  const filled = rows.filter((row) => !isZeros(row));
  const origin = rows.find((row) => isZeros(row) && row.figures.nominal === 0);
  const positions = filled.map((row) => figureOf(row, "nominal"));
  if (!origin || filled.length === 0 || positions.includes(0)) return filled;
  const step = widestStepOf(positions);
  const isNear = positions.some((at) => toSixDecimals(Math.abs(at) - step) <= 0);
  const rises = positions.every((at, index) => at > (positions[index - 1] ?? 0));
  const trails = rises && origin.rowNumber > filled[filled.length - 1].rowNumber;
  return origin === rows[0] || (isNear && !trails) ? [origin, ...filled] : filled;
}

function fromActual(rows: Row[]): TravelPoint[] {
  const plausible = PLAUSIBLE_SHARE * lengthOf(rows);
  return rows.map((row) => {
    const [nominal, actual] = [figureOf(row, "nominal"), figureOf(row, "actual")];
    const where = `row ${row.rowNumber} of its range`;
    if (Math.abs(actual - nominal) > plausible)
      throw new InputError(
        `in ${where}, ${figure(actual)} mm is too far from ${figure(nominal)} mm to be its actual travel. Check the value. ${ASK_FOR_HEADER}`,
      );
    const deviation = toSixDecimals((actual - nominal) * 1000);
    // Protocols print the deviation beside the travels, in mm or µm and rounded. It serves to catch a typing error.
    const printed = row.figures.deviation;
    if (printed && [printed, printed * 1000].every((reading) => toSixDecimals(Math.abs(reading - deviation)) > 1))
      throw new InputError(`in ${where}, actual less nominal is ${figure(deviation)} µm, and the deviation differs.`);
    return { nominal, deviation };
  });
}

function fromDeviations(rows: Row[]): TravelPoint[] {
  const points = rows.map((row) => ({ nominal: figureOf(row, "nominal"), deviation: figureOf(row, "deviation") }));
  const deviations = rows.filter(({ bare }) => bare.includes("deviation")).map((row) => figureOf(row, "deviation"));
  // Millimetres read as µm would pass any screw.
  if (largestOf(deviations) < 2 && !deviations.every(Number.isInteger))
    throw new InputError(`the deviations are so small that they may be mm, not µm. ${ASK_FOR_HEADER}`);
  return points;
}

/** Nominal with actual travel or with deviation, with or without a header, in any row order. */
function readTravel(range: Range): TravelPoint[] {
  const read = (order: Field[]): { rows: Row[]; fields: Set<Field> } => {
    const { rows, fields } = readFigureTable(range, COLUMNS, order);
    return { rows: withoutBlankRows(rows, range), fields };
  };
  const { rows, fields } = read(["nominal", "actual", "deviation"]);
  if (rows.length === 0) throw new InputError("it is empty. Give rows of nominal and actual travel in mm.");
  if (!fields.has("nominal") || !(fields.has("actual") || fields.has("deviation")))
    throw new InputError(`it needs two columns. ${ASK_FOR_HEADER}`);
  if (!fields.has("actual")) return fromDeviations(rows);
  if (fields.has("deviation")) return fromActual(rows);

  // A header fixes the second column; without one it follows the order asked for.
  const other = read(["nominal", "deviation"]);
  if (other.fields.has("actual")) return fromActual(rows);
  const length = lengthOf(rows);
  const isActual = ({ figures: { nominal = 0, actual = 0 } }: Row): boolean =>
    Math.abs(actual - nominal) <= PLAUSIBLE_SHARE * length;
  if (rows.every(isActual)) return fromActual(rows);
  if (largestOf(other.rows.map(({ figures }) => figures.deviation ?? 0)) <= DEVIATION_SHARE * length)
    return fromDeviations(other.rows);
  const odd = rows.find((row) => !isActual(row))?.rowNumber;
  throw new InputError(`column 2 is not clearly actual travel (see row ${odd}) or deviation. ${ASK_FOR_HEADER}`);
}

export function asTravel(argument: Named): Input<TravelPoint[]> {
  return whole(argument, readTravel);
}
