import { InputError } from "../errors";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { speedForFeed } from "../shaft/drive";
import type { Kilograms, Millimetres, Newtons, Rpm } from "../units";

/** A stretch of a working cycle. The sign of a force is its direction. */
export interface Phase {
  /** The constant force that tires the screw as much as the phase does */
  force: Newtons;
  /** The force of the largest magnitude; it differs from `force` only in a ramp */
  peak: Newtons;
  /** Never negative; its unit is the spectrum's `motion` */
  speed: number;
  /** The highest speed within the phase, where `speed` is only its mean */
  topSpeed: number;
  /** The sign that the speed was given with. A force of the other sign drives the screw. */
  direction: 1 | -1;
  /** mm/s², signed like the speed, where the spectrum has that column */
  acceleration?: number;
  /** A duration or a share: unless the spectrum is `timed`, only the ratios between phases matter */
  time: number;
}

export interface Spectrum {
  phases: readonly Phase[];
  /** Speeds are in min⁻¹, or in mm/s, or all 1 because the spectrum only says that they are equal. */
  motion: "speed" | "feed" | "uniform";
  /** The lead that a spectrum implies by giving both speed and feed */
  lead?: Millimetres;
  /** Whether the times are seconds, and the phases come in their real order */
  timed?: boolean;
  /** Whether the phases are single moves, and no sums of many */
  showsMoves?: boolean;
  /** The greatest, where the spectrum was made for a whole axis */
  movedMass?: Kilograms;
}

/** `speed` may be signed. */
export function steadyPhase(force: Newtons, speed: number, time: number): Phase {
  return { force, peak: force, speed: Math.abs(speed), topSpeed: Math.abs(speed), direction: speed < 0 ? -1 : 1, time };
}

/** A linear ramp counts as (F_min + 2·F_max) / 3 (Kammerer). One that crosses zero is two, one for each flank. */
export function rampPhases(from: Newtons, to: Newtons, speed: number, time: number): Phase[] {
  if (from * to < 0) {
    const untilZero = (time * from) / (from - to);
    return [...rampPhases(from, 0, speed, untilZero), ...rampPhases(0, to, speed, time - untilZero)];
  }
  const [least, peak] = Math.abs(from) < Math.abs(to) ? [from, to] : [to, from];
  return [{ ...steadyPhase(peak, speed, time), force: (least + 2 * peak) / 3 }];
}

/** How closely a figure that is given twice must agree with itself: enough for three printed digits. */
const ROUNDING = 0.01;

export function agrees(one: number, other: number): boolean {
  return Math.abs(one - other) <= ROUNDING * Math.max(Math.abs(one), Math.abs(other));
}

/** The factor that turns the spectrum's speeds into min⁻¹ for a screw of this lead. */
export function rpmPerSpeed(spectrum: Spectrum, lead?: Millimetres): number {
  if (spectrum.motion === "uniform") throw new InputError(message("spectrumSpeed.none"));
  if (spectrum.motion === "feed") {
    if (lead === undefined) throw new InputError(message("spectrumSpeed.needsLead"));
    return speedForFeed(1, lead);
  }
  if (lead !== undefined && spectrum.lead !== undefined && !agrees(lead, spectrum.lead)) {
    throw new InputError(
      message("spectrumSpeed.otherLead", { implied: quantity(spectrum.lead, "mm"), lead: quantity(lead, "mm") }),
    );
  }
  return 1;
}

/** n_m = Σ |n|·t / Σ t, pauses included. */
export function meanSpeed(spectrum: Spectrum, lead?: Millimetres): Rpm {
  let motion = 0;
  let time = 0;
  for (const phase of spectrum.phases) {
    motion += phase.speed * phase.time;
    time += phase.time;
  }
  return (rpmPerSpeed(spectrum, lead) * motion) / time;
}
