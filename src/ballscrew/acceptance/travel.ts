import { InputError } from "../../errors";
import { message } from "../../messages/message";
import { quantity } from "../../messages/quantity";
import type { Millimetres } from "../../units";

export interface TravelPoint {
  nominal: Millimetres;
  /** Actual less nominal travel, µm */
  deviation: number;
  /** Tells the runs apart, where there are several */
  run?: number;
  direction?: "forward" | "reverse";
}

/** What a lead diagram shows. Deviations, and all that follows from them, are in µm. */
export interface TravelCurve {
  /** By rising nominal travel */
  points: TravelPoint[];
  usefulTravel: Millimetres;
  /** Between neighbouring points */
  widestStep: Millimetres;
  /** The least-squares line, at both ends of the useful travel */
  meanLine: { start: number; end: number };
  /** The band that holds every point, as offsets from the mean line */
  band: { below: number; above: number };
  /** The widest such band within 300 mm, and where that stretch starts */
  widest300: { width: number; from: Millimetres };
}

export const REFERENCE_LENGTH: Millimetres = 300;

/** The search for the widest band grows with the square of the points. */
const MOST_POINTS = 10_000;

/** Drops the binary noise of subtracting two long travels, so that a value on its limit passes. */
export function toSixDecimals(micrometres: number): number {
  return Math.round(micrometres * 1e6) / 1e6 + 0;
}

export function widestStepOf(positions: readonly Millimetres[]): Millimetres {
  const rising = [...positions].sort((one, other) => one - other);
  return rising.reduce((widest, at, index) => Math.max(widest, at - (rising[index - 1] ?? at)), 0);
}

function requireCount(measured: readonly TravelPoint[]): void {
  if (measured.length < 3 || measured.length > MOST_POINTS)
    throw new InputError(message("leadMeasurement.count", { count: measured.length, most: MOST_POINTS }));
}

function inOrder(measured: readonly TravelPoint[]): TravelPoint[] {
  requireCount(measured);
  const points = [...measured].sort((one, other) => one.nominal - other.nominal);
  const twice = points.find(({ nominal }, index) => nominal === points[index - 1]?.nominal);
  if (twice) throw new InputError(message("leadMeasurement.pointTwice", { nominal: quantity(twice.nominal, "mm") }));
  return points;
}

function leastSquares(points: TravelPoint[]): (nominal: Millimetres) => number {
  const mean = (of: (point: TravelPoint) => number): number =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const [middle, level] = [mean(({ nominal }) => nominal), mean(({ deviation }) => deviation)];
  const slope =
    mean(({ nominal, deviation }) => (nominal - middle) * (deviation - level)) /
    mean(({ nominal }) => (nominal - middle) ** 2);
  return (nominal) => level + slope * (nominal - middle);
}

/**
 * Slides a 300 mm template along the curve, which runs straight from point to point. The widest band has a
 * measured point on one edge, so it is enough to look 300 mm both ways from each.
 */
function widestWithin300(positions: Millimetres[], offsets: number[]): TravelCurve["widest300"] {
  const widest = { width: 0, from: positions[0] };
  positions.forEach((origin, index) => {
    for (const way of [1, -1]) {
      for (let next = index + way; next >= 0 && next < positions.length; next += way) {
        const beyond = Math.max(0, Math.abs(positions[next] - origin) - REFERENCE_LENGTH);
        const cut = beyond / Math.abs(positions[next] - positions[next - way]);
        const width = Math.abs(offsets[next] + cut * (offsets[next - way] - offsets[next]) - offsets[index]);
        if (width > widest.width) {
          widest.width = width;
          widest.from = Math.min(origin, positions[next] - way * beyond);
        }
        if (beyond > 0) break;
      }
    }
  });
  return { ...widest, width: toSixDecimals(widest.width) };
}

/**
 * The mean travel and the bands around it, from one run's points in any order. ISO 3408-3, tests E1 to E3.
 * `ends` bound the useful travel, and default to the first and the last point.
 */
export function travelCurve(measured: readonly TravelPoint[], ends?: [Millimetres, Millimetres]): TravelCurve {
  const points = inOrder(measured);
  const line = leastSquares(points);
  const positions = points.map(({ nominal }) => nominal);
  const offsets = points.map(({ nominal, deviation }) => deviation - line(nominal));
  const [first, last] = ends ?? [positions[0], positions[positions.length - 1]];
  return {
    points,
    usefulTravel: toSixDecimals(last - first),
    widestStep: toSixDecimals(widestStepOf([first, ...positions, last])),
    meanLine: { start: line(first), end: line(last) },
    band: { below: Math.min(...offsets), above: Math.max(...offsets) },
    widest300: widestWithin300(positions, offsets),
  };
}

export function endsOf(measured: readonly TravelPoint[]): [Millimetres, Millimetres] {
  const rising = measured.map(({ nominal }) => nominal).sort((one, other) => one - other);
  return [rising[0], rising[rising.length - 1]];
}

/** A curve for each run, all over the same useful travel. A run back may lack the point at which it turned. */
export function travelCurves(measured: readonly TravelPoint[]): TravelCurve[] {
  requireCount(measured);
  const ends = endsOf(measured);
  const runs = [...new Set(measured.map(({ run }) => run))];
  return runs.map((run) =>
    travelCurve(
      measured.filter((point) => point.run === run),
      ends,
    ),
  );
}

/**
 * The largest difference between the mean deviations of the two directions at one position: the reversal error B of
 * ISO 230-2. There is none unless a position was reached from both sides.
 */
export function reversalOf(measured: readonly TravelPoint[]): { error: number; at: Millimetres } | undefined {
  const [forward, reverse] = ["forward", "reverse"].map((way) => {
    const sums = new Map<Millimetres, { sum: number; count: number }>();
    for (const { nominal, deviation } of measured.filter(({ direction }) => direction === way)) {
      const { sum = 0, count = 0 } = sums.get(nominal) ?? {};
      sums.set(nominal, { sum: sum + deviation, count: count + 1 });
    }
    return sums;
  });
  const errors = [...forward].flatMap(([at, out]) => {
    const back = reverse.get(at);
    return back ? [{ at, error: toSixDecimals(Math.abs(out.sum / out.count - back.sum / back.count)) }] : [];
  });
  return errors.sort((one, other) => other.error - one.error)[0];
}
