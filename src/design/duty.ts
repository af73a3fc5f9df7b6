import { InputError } from "../errors";
import { message, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { feedAtSpeed } from "../shaft/drive";
import { busiestShare, DUTY_WINDOW, oneWaySums, strokeRange } from "../spectrum/runs";
import { rpmPerSpeed, type Phase, type Spectrum } from "../spectrum/spectrum";
import type { Millimetres, Newtons, Seconds, Share } from "../units";
import type { AxisDesign, DriveDesign } from "./design";
import { statedLoad } from "./load";
import { moveOf, type StatedMove } from "./move";
import { spectrumOf } from "./stated-spectrum";

/** A force with the top speed at which it acts, in the spectrum's unit. */
export interface OperatingPoint {
  force: Newtons;
  speed: number;
}

/** What checks need of a load, worked out once for all parts, so that a long spectrum costs a selection nothing. */
export interface Duty {
  spectrum: Spectrum;
  /** Magnitudes */
  peak: Newtons;
  peakMoving: Newtons;
  peakCompression: Newtons;
  /** The least load in motion, the ramps aside. It may be 0. */
  leastMoving: Newtons;
  /** The moving phases that no other exceeds in both force and speed, fastest first */
  hardest: OperatingPoint[];
  /** The same for compression alone */
  hardestCompressed: OperatingPoint[];
  topSpeed: number;
  meanSpeed: number;
  /** The share of its time in which the spectrum moves. Absent where the load is a single force, or has no speeds. */
  movingShare?: Share;
  /** The same in its busiest ten minutes, where the spectrum has real times */
  busiestShare?: Share;
  /** The longest time for which the screw is known to run without a pause */
  run?: Seconds;
  /** Between reversals, from the design's stroke or the spectrum's moves, where known */
  shortestStroke?: Millimetres;
  longestStroke?: Millimetres;
  move: StatedMove;
  /** The stroke time, where the top speed is only the mean that it gives */
  meanOver?: Seconds;
}

/** A table of load cases may sum many strokes in a row, so only one of moves tells the longest. */
function strokesOf({ stroke }: AxisDesign, given?: Spectrum): Pick<Duty, "shortestStroke" | "longestStroke"> {
  const perSpeed = given?.motion === "feed" ? 1 : given?.lead && feedAtSpeed(1, given.lead);
  const range = given?.timed && perSpeed && strokeRange(given.phases)?.map((travel) => perSpeed * travel);
  if (!range) return { shortestStroke: stroke, longestStroke: stroke };
  return {
    shortestStroke: Math.min(range[0], stroke ?? Infinity),
    longestStroke: given.showsMoves ? Math.max(range[1], stroke ?? 0) : stroke,
  };
}

/** A spectrum without pauses may leave them out, but hardly within a move in one direction. */
function longestRun(move: StatedMove, movingShare?: Share, given?: Spectrum): Seconds | undefined {
  if (!given?.timed || movingShare !== 1) return move.time;
  return oneWaySums(given.phases, ({ time }) => time).reduce((most, time) => Math.max(most, time), 0);
}

/** Only the distinct speeds are sorted, and as plain numbers: a trace has a million phases. */
function hardestOf(phases: readonly Phase[], forceIn: (peak: Newtons) => Newtons): OperatingPoint[] {
  const forceAt = new Map<number, Newtons>();
  for (const { peak, topSpeed } of phases) {
    const force = forceIn(peak);
    if (topSpeed > 0 && force > (forceAt.get(topSpeed) ?? -1)) forceAt.set(topSpeed, force);
  }
  const hardest: OperatingPoint[] = [];
  for (const speed of Float64Array.from(forceAt.keys()).sort().reverse()) {
    const force = forceAt.get(speed) as Newtons;
    if (force > (hardest.at(-1)?.force ?? -1)) hardest.push({ force, speed });
  }
  return hardest;
}

/**
 * Under `tension`, negative forces compress. Under `compression` all do: makers and users disagree on the sign of
 * compression, and the wrong guess would skip the buckling check.
 */
export function compressionIn(force: Newtons, { loadType }: AxisDesign): Newtons {
  return loadType === "tension" ? Math.max(-force, 0) : Math.abs(force);
}

function requireStrokeFits({ stroke, length }: AxisDesign): void {
  if (stroke !== undefined && length !== undefined && stroke > length) {
    throw new InputError(
      message("duty.strokeTooLong", { stroke: quantity(stroke, "mm"), length: quantity(length, "mm") }),
    );
  }
}

export function dutyOf(design: AxisDesign & DriveDesign, given?: Spectrum): Duty {
  requireStrokeFits(design);
  const move = moveOf(design);
  const spectrum = spectrumOf(design, move, given);
  let leastMoving = given ? Infinity : Math.abs(statedLoad(design) ?? 0);
  let [peak, peakCompression, time, movingTime, motion] = [0, 0, 0, 0, 0];
  for (const phase of spectrum.phases) {
    peak = Math.max(peak, Math.abs(phase.peak));
    peakCompression = Math.max(peakCompression, compressionIn(phase.peak, design));
    time += phase.time;
    motion += phase.speed * phase.time;
    if (phase.speed > 0) movingTime += phase.time;
    if (given && phase.speed > 0 && !phase.acceleration) leastMoving = Math.min(leastMoving, Math.abs(phase.force));
  }
  const hardest = hardestOf(spectrum.phases, Math.abs);
  const movingShare = given && given.motion !== "uniform" ? movingTime / time : undefined;
  const peakMoving = hardest[hardest.length - 1].force;
  return {
    spectrum,
    peak,
    peakMoving,
    leastMoving: Math.min(leastMoving, peakMoving),
    peakCompression,
    hardest,
    hardestCompressed:
      design.loadType === "tension" ? hardestOf(spectrum.phases, (force) => compressionIn(force, design)) : hardest,
    topSpeed: hardest[0].speed,
    meanSpeed: motion / time,
    movingShare,
    busiestShare: given?.timed && movingShare !== undefined ? busiestShare(given.phases) : undefined,
    run: longestRun(move, movingShare, given),
    ...strokesOf(design, given),
    move,
    meanOver: move.acceleration ? undefined : design.strokeTime,
  };
}

/** The duty of one of several screws, which bears this share of every load. */
export function sharedDuty(whole: Duty, share: Share): Duty {
  const scaled = (points: OperatingPoint[]): OperatingPoint[] =>
    points.map(({ force, speed }) => ({ force: share * force, speed }));
  const phases = whole.spectrum.phases.map((phase) => ({
    ...phase,
    force: share * phase.force,
    peak: share * phase.peak,
  }));
  return {
    ...whole,
    spectrum: { ...whole.spectrum, phases },
    peak: share * whole.peak,
    peakMoving: share * whole.peakMoving,
    peakCompression: share * whole.peakCompression,
    leastMoving: share * whole.leastMoving,
    hardest: scaled(whole.hardest),
    hardestCompressed: scaled(whole.hardestCompressed),
  };
}

/** A ramp that an ordinary drive needs. Ours. */
const USUAL_RAMP: Seconds = 0.2;

/** For the range of a speed limit: the reason to doubt a `utilisation` (speed over limit) that rests on a mean speed. */
export function rampsBreak({ meanOver, move }: Duty, utilisation: number): Text | undefined {
  if (!meanOver || !move.top || utilisation > 1) return undefined;
  const ramp = Math.min(USUAL_RAMP, meanOver / 2);
  const rise = meanOver / (meanOver - ramp);
  if (utilisation * rise <= 1) return undefined;
  return message("statedMove.rampsBreak", { ramp: quantity(ramp, "s"), top: quantity(rise * move.top, "mm/s") });
}

/** The factor from the duty's speeds to min⁻¹ of a screw with this lead, if the duty has speeds. */
export function rpmFactor({ spectrum }: Duty, lead: Millimetres): number | undefined {
  return spectrum.motion === "uniform" ? undefined : rpmPerSpeed(spectrum, lead);
}

/** The point that scores highest. */
export function hardestBy(points: readonly OperatingPoint[], score: (point: OperatingPoint) => number): OperatingPoint {
  let [worst, highest] = [points[0], -Infinity];
  for (const point of points) {
    const own = score(point);
    if (own > highest) [worst, highest] = [point, own];
  }
  return worst;
}

export interface DutyCycle {
  share: Share;
  from: "design" | "spectrum" | "run";
  /** The sentence for a working, unless the share is the stated one */
  origin?: Text;
}

/**
 * The share of the worst ten minutes in which the screw runs. A spectrum without pauses may show only the moves, so a
 * stated duty cycle overrides it; against one with pauses, the larger holds. One run sets a least share. Where nothing
 * else is known, that counts only if it fills the ten minutes or exceeds what is `permitted`.
 */
export function dutyCycleOf({ dutyCycle }: AxisDesign, duty: Duty, permitted: Share = 1): DutyCycle | undefined {
  const { movingShare, busiestShare: busiest, run = 0 } = duty;
  const share = busiest ?? movingShare;
  if (share !== undefined && (dutyCycle === undefined || (movingShare !== 1 && share > dutyCycle))) {
    const key = busiest === undefined ? "dutyCycleOrigin.average" : "dutyCycleOrigin.busiest";
    return { share, from: "spectrum", origin: message(key, { share: quantity(100 * share, "%") }) };
  }
  const least = Math.min(run / DUTY_WINDOW, 1);
  if (least === 1 || least > (dutyCycle ?? permitted)) {
    const origin = message("dutyCycleOrigin.run", { time: quantity(run, "s"), share: quantity(100 * least, "%") });
    return { share: least, from: "run", origin };
  }
  return dutyCycle === undefined ? undefined : { share: dutyCycle, from: "design" };
}
