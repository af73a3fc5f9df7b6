/** The search for pairs of nut and motor. It checks a pair only where no bound rules it out and the table has room. */
import { once } from "../catalog/lazy";
import type { Part } from "../catalog/part";
import { numberIn, textIn } from "../catalog/table";
import { outcomeOf, severity, type Check, type Verdict } from "../design/check";
import type { Axis } from "../motor/axis";
import { checkMotor } from "../motor/check";
import { motorOf, type Motor } from "../motor/motor";
import { leastUtilisation, staysOpen } from "./select-bounds";
import type { Nut, Passing } from "./select-screws";

export interface Pair {
  nut: Nut;
  axis: Axis;
  motor: Motor;
  motorChecks: readonly Check[];
  verdict: Verdict;
}

/** So that the smallest motor does not fill the table. */
const ROWS_A_MOTOR = 3;
/** How far a check counts as missed that fails without a ratio */
const OUTRIGHT = 1000;

function remembered<Item, Result>(
  work: (item: Item) => Result,
  keyOf: (item: Item) => unknown = (item) => item,
): (item: Item) => Result {
  const results = new Map<unknown, Result>();
  return (item) => {
    const key = keyOf(item);
    if (!results.has(key)) results.set(key, work(item));
    return results.get(key) as Result;
  };
}

function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

export function motorSize(part: Part): number {
  const torque = numberIn(part, "Rated torque") ?? numberIn(part, "Holding torque") ?? numberIn(part, "Peak torque");
  return torque ?? Number.MAX_VALUE;
}

/** The same for all windings of a motor. */
function frameOf(part: Part): string {
  return `${textIn(part, "Maker")} ${textIn(part, "Size") ?? part.id} ${motorSize(part)}`;
}

/** The nuts of one diameter and lead. */
interface Size {
  nuts: Nut[];
  lead: string;
  name: string;
  bound(part: Part): number;
  mayReach(part: Part, verdict: Passing): boolean;
  passing(verdict: Passing): Nut[];
  drivenBy(part: Part, nut: Nut): Omit<Pair, "nut">;
}

function sizesOf(nuts: readonly Nut[], axisWith: (nut: Nut) => Axis): Size[] {
  const motors = remembered(
    ({ hasBrake, design }: Axis) => remembered((part: Part) => motorOf(part, hasBrake, design)),
    ({ hasBrake }) => hasBrake,
  );
  const sampleOf = remembered(
    (nut: Nut) => ({ axis: axisWith(nut), diameter: nut.diameter }),
    (nut) => (nut.kind === "ball" ? nut.lead : nut.drive),
  );
  // Whether a sliding screw needs a brake depends on its nut, and the bounds on that.
  const sizes = grouped(nuts, (nut) => (nut.kind === "ball" ? nut.diameter * 1e6 + nut.lead : nut.drive));
  return sizes
    .sort(([one], [other]) => one.diameter - other.diameter || one.lead - other.lead)
    .map((size): Size => {
      const [{ kind, diameter, lead }] = size;
      const driveOf = remembered(
        (nut: Nut) => {
          const axis = axisWith(nut);
          const motor = motors(axis);
          return remembered((part: Part) => {
            const motorChecks = checkMotor(axis, motor(part));
            return { axis, motor: motor(part), motorChecks, verdict: outcomeOf(motorChecks).verdict };
          });
        },
        ({ drive }) => drive,
      );
      const sample = once(() => {
        const { axis, diameter: sampled } = sampleOf(size[0]);
        return { axis, motor: motors(axis), least: leastUtilisation(axis, diameter / sampled) };
      });
      const bound = (part: Part): number => sample().least(sample().motor(part));
      return {
        nuts: size,
        lead: `${kind} ${lead}`,
        name: `${kind} ${diameter} ${lead}`,
        bound,
        mayReach: (part, verdict) =>
          bound(part) <= 1 && (verdict === "OPEN" || !staysOpen(sample().axis, sample().motor(part))),
        passing: remembered((verdict: Passing) => size.filter((nut) => nut.reaches(verdict))),
        drivenBy: (part, nut) => driveOf(nut)(part),
      };
    });
}

export function hasBearing(nut: Nut): boolean {
  return nut.checks().some(({ subject }) => subject.key === "endBearingLoad");
}

function byPreload(one: Nut, other: Nut): number {
  return Number(one.isNeedlesslyPreloaded) - Number(other.isNeedlesslyPreloaded);
}

/** Of one size: a nut with a checked bearing and no needless preload, from the maker with the fewest rows so far. */
function bestPair(size: Size, part: Part, verdict: Passing, above: readonly Pair[]): Pair | undefined {
  const rowsOf = ({ maker }: Nut): number => above.filter(({ nut }) => nut.maker === maker).length;
  const nut = [...size.passing(verdict)]
    .sort(
      (one, other) =>
        Number(hasBearing(other)) - Number(hasBearing(one)) ||
        byPreload(one, other) ||
        rowsOf(one) - rowsOf(other) ||
        one.capacity - other.capacity,
    )
    .find((one) => ["OK", verdict].includes(size.drivenBy(part, one).verdict));
  return nut && { ...size.drivenBy(part, nut), nut, verdict };
}

/**
 * First each lead with each maker's smallest motor. Other diameters and larger motors get the room that is left, and
 * no two rows have both the same size of screw and the same motor.
 */
function passingPairs(sizes: readonly Size[], motors: readonly Part[], count: number): Pair[] {
  const steps = grouped(motors, motorSize).map((step) =>
    step.map((part) => ({ part, maker: textIn(part, "Maker"), frame: frameOf(part) })),
  );
  const pairs: Pair[] = [];
  const shown = new Set<string>();
  const walk = (verdict: Passing, newLeadsOnly: boolean, rowsAMotor: number): void => {
    for (const step of steps) {
      const size = motorSize(step[0].part);
      let rows = pairs.filter((pair) => pair.verdict === verdict && motorSize(pair.motor.part) === size).length;
      for (const screw of sizes) {
        for (const { part, maker, frame } of step) {
          if (pairs.length >= count) return;
          if (rows >= rowsAMotor || !screw.mayReach(part, verdict)) continue;
          const [choice, lead] = [`${screw.name}|${frame}`, `${screw.lead}|${maker}`];
          if (shown.has(choice) || (newLeadsOnly && shown.has(lead))) continue;
          const pair = bestPair(screw, part, verdict, pairs);
          if (!pair) continue;
          pairs.push(pair);
          shown.add(choice).add(lead);
          rows++;
        }
      }
    }
  };
  for (const verdict of ["OK", "OPEN"] as const) {
    walk(verdict, true, ROWS_A_MOTOR);
    walk(verdict, false, ROWS_A_MOTOR);
    walk(verdict, false, Infinity);
  }
  return pairs.sort(
    (one, other) =>
      Number(one.verdict === "OPEN") - Number(other.verdict === "OPEN") ||
      motorSize(one.motor.part) - motorSize(other.motor.part) ||
      one.nut.diameter - other.nut.diameter,
  );
}

/** 1 where nothing is past its limit. An open row counts too, or missing data would look like a near miss. */
function missOf(checks: readonly Check[]): number {
  return Math.min(Math.max(1, ...checks.map(severity)), OUTRIGHT);
}

/** For each lead, the pair with the least product of the screw's miss and the motor's. */
function nearestMisses(sizes: readonly Size[], motors: readonly Part[], count: number): Pair[] {
  const nearest = new Map<string, { pair: Pair; miss: number }>();
  const boundOf = (size: Size, part: Part): number => Math.min(Math.max(size.bound(part), 1), OUTRIGHT);
  for (const size of sizes) {
    const isNearer = (miss: number): boolean => miss < (nearest.get(size.lead)?.miss ?? Infinity);
    const hopeful = motors.filter((part) => isNearer(boundOf(size, part)));
    if (hopeful.length === 0) continue;
    const { nut, screwMiss } = size.nuts
      .map((one) => ({ nut: one, screwMiss: missOf(one.checks()) }))
      .reduce((best, one) => ((one.screwMiss - best.screwMiss || byPreload(one.nut, best.nut)) < 0 ? one : best));
    for (const part of hopeful) {
      if (!isNearer(screwMiss * boundOf(size, part))) continue;
      const driven = size.drivenBy(part, nut);
      const miss = screwMiss * missOf(driven.motorChecks);
      if (isNearer(miss)) nearest.set(size.lead, { pair: { ...driven, nut, verdict: "FAIL" }, miss });
    }
  }
  const ranked = [...nearest.values()].sort((one, other) => one.miss - other.miss);
  return ranked.slice(0, count).map(({ pair }) => pair);
}

/** OK pairs, then OPEN ones, each by motor size and screw diameter. Where none passes, the nearest misses. */
export function bestPairs(
  nuts: readonly Nut[],
  motors: readonly Part[],
  axisWith: (nut: Nut) => Axis,
  count: number,
): Pair[] {
  const sizes = sizesOf(nuts, axisWith);
  const ascending = [...motors].sort((one, other) => motorSize(one) - motorSize(other));
  const passing = passingPairs(sizes, ascending, count);
  if (passing.length > 0) return passing;
  // A shaft that cannot be checked would seem the nearest only for that.
  const known = nuts.filter(({ part, kind }) => kind === "sliding" || numberIn(part, "Root diameter"));
  return nearestMisses(known.length > 0 ? sizesOf(known, axisWith) : sizes, ascending, count);
}
