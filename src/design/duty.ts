import { InputError } from "../errors";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { agrees, rpmPerSpeed, steadyPhase, type Phase, type Spectrum } from "../spectrum/spectrum";
import type { Millimetres, Newtons, Share } from "../units";
import type { AxisDesign, DriveDesign } from "./design";
import { statedLoad } from "./load";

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
  /** The moving phases that no other exceeds in both force and speed, fastest first */
  hardest: OperatingPoint[];
  /** The same for compression alone */
  hardestCompressed: OperatingPoint[];
  topSpeed: number;
  meanSpeed: number;
  /** The share of its time in which the spectrum moves. Absent where the load is a single force, or has no speeds. */
  movingShare?: Share;
}

function feedOf({ feed, stroke, strokeTime }: AxisDesign): number | undefined {
  if (strokeTime === undefined) return feed;
  if (stroke === undefined) throw new InputError(message("duty.strokeTimeAlone"));
  const derived = stroke / strokeTime;
  if (feed !== undefined && !agrees(feed, derived)) {
    throw new InputError(
      message("duty.feedDisagrees", { feed: quantity(feed, "mm/s"), derived: quantity(derived, "mm/s") }),
    );
  }
  return Math.max(derived, feed ?? 0);
}

/** The load as one spectrum, whether it came as such or as a force in the design. */
function spectrumOf(design: AxisDesign & DriveDesign, given?: Spectrum): Spectrum {
  const { mass, speed } = design;
  const force = statedLoad(design);
  const feed = feedOf(design);
  if (feed !== undefined && speed !== undefined) throw new InputError(message("duty.speedAndFeed"));
  if (given && force !== undefined)
    throw new InputError(message(mass ? "duty.massAndSpectrum" : "duty.forceAndSpectrum"));
  if (!given && force === undefined) throw new InputError(message("duty.noLoad"));
  const spectrum = given ?? { phases: [steadyPhase(force ?? 0, 1, 1)], motion: "uniform" };
  const rate = feed ?? speed;
  if (rate === undefined) return spectrum;
  if (spectrum.motion !== "uniform") throw new InputError(message("duty.feedTwice"));
  return {
    phases: spectrum.phases.map((phase) => ({ ...phase, speed: rate, topSpeed: rate })),
    motion: feed === undefined ? "speed" : "feed",
  };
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
  const spectrum = spectrumOf(design, given);
  let [peak, peakCompression, time, movingTime, motion] = [0, 0, 0, 0, 0];
  for (const phase of spectrum.phases) {
    peak = Math.max(peak, Math.abs(phase.peak));
    peakCompression = Math.max(peakCompression, compressionIn(phase.peak, design));
    time += phase.time;
    motion += phase.speed * phase.time;
    if (phase.speed > 0) movingTime += phase.time;
  }
  const hardest = hardestOf(spectrum.phases, Math.abs);
  return {
    spectrum,
    peak,
    peakMoving: hardest[hardest.length - 1].force,
    peakCompression,
    hardest,
    hardestCompressed:
      design.loadType === "tension" ? hardestOf(spectrum.phases, (force) => compressionIn(force, design)) : hardest,
    topSpeed: hardest[0].speed,
    meanSpeed: motion / time,
    movingShare: given && given.motion !== "uniform" ? movingTime / time : undefined,
  };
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

/**
 * The duty cycle, and where it came from. A spectrum without pauses may show only the moves, so a stated duty cycle
 * overrides it; against one with pauses, the larger holds.
 */
export function dutyCycleOf(
  { dutyCycle }: AxisDesign,
  { movingShare }: Duty,
): { share: Share; from: "design" | "spectrum" } | undefined {
  const spectrumHolds =
    movingShare !== undefined && (dutyCycle === undefined || (movingShare < 1 && movingShare > dutyCycle));
  if (spectrumHolds) return { share: movingShare, from: "spectrum" };
  return dutyCycle === undefined ? undefined : { share: dutyCycle, from: "design" };
}
