import { InputError } from "../errors";
import { message } from "../messages/message";
import { MILLIMETRES_PER_INCH, type Degrees, type Millimetres } from "../units";

export type ThreadForm = "trapezoidal" | "acme" | "square" | "metric" | "unified";
export type Hand = "right" | "left";

/** The nominal geometry of a sliding thread. */
export interface Thread {
  form: ThreadForm;
  hand: Hand;
  /** d */
  diameter: Millimetres;
  /** P, from one ridge to the next */
  pitch: Millimetres;
  /** The travel of one turn */
  lead: Millimetres;
  starts: number;
  /** d2 */
  pitchDiameter: Millimetres;
  /** d3 */
  rootDiameter: Millimetres;
  /** D1 */
  nutMinorDiameter: Millimetres;
  /** D4 */
  nutMajorDiameter: Millimetres;
  /** H1 */
  flankOverlap: Millimetres;
  /** Between both flanks */
  flankAngle: Degrees;
}

const FLANK_ANGLE: Record<ThreadForm, Degrees> = { trapezoidal: 30, acme: 29, square: 0, metric: 60, unified: 60 };

/** Metric and unified threads are made to fasten, and no maker rates them for motion. */
export function isFastening({ form }: Pick<Thread, "form">): boolean {
  return form === "metric" || form === "unified";
}

/** DIN 103 crest clearance a by the largest pitch that it holds for. A pitch between two steps takes the larger. */
const DIN_103_CLEARANCE = [
  { upToPitch: 1.5, clearance: 0.15 },
  { upToPitch: 5, clearance: 0.25 },
  { upToPitch: 12, clearance: 0.5 },
  { upToPitch: 44, clearance: 1 },
];

function crestClearance(form: ThreadForm, pitch: Millimetres): Millimetres {
  if (form === "square") return 0;
  if (form === "acme") {
    const finerThanTenPerInch = pitch < MILLIMETRES_PER_INCH / 10 - 1e-9;
    return (finerThanTenPerInch ? 0.005 : 0.01) * MILLIMETRES_PER_INCH;
  }
  const step = DIN_103_CLEARANCE.find(({ upToPitch }) => pitch <= upToPitch);
  if (!step) throw new InputError(message("thread.beyondDin103", { pitch }));
  return step.clearance;
}

type Profile = Pick<
  Thread,
  "pitchDiameter" | "rootDiameter" | "nutMinorDiameter" | "nutMajorDiameter" | "flankOverlap"
>;

/** d2 = d − P/2, d3 = d − P − 2a, D1 = d − P, D4 = d + 2a, H1 = P/2. DIN 103. */
function motionProfile(diameter: Millimetres, pitch: Millimetres, clearance: Millimetres): Profile {
  return {
    pitchDiameter: diameter - pitch / 2,
    rootDiameter: diameter - pitch - 2 * clearance,
    nutMinorDiameter: diameter - pitch,
    nutMajorDiameter: diameter + 2 * clearance,
    flankOverlap: pitch / 2,
  };
}

/** d2 = d − 0.6495·P, d3 = d − 1.2269·P, D1 = d − 1.0825·P, from the height of the 60° triangle. ISO 68-1. */
function fasteningProfile(diameter: Millimetres, pitch: Millimetres): Profile {
  const height = (Math.sqrt(3) / 2) * pitch;
  return {
    pitchDiameter: diameter - (3 / 4) * height,
    rootDiameter: diameter - (17 / 12) * height,
    nutMinorDiameter: diameter - (5 / 4) * height,
    nutMajorDiameter: diameter,
    flankOverlap: (5 / 8) * height,
  };
}

export function createThread(
  form: ThreadForm,
  diameter: Millimetres,
  pitch: Millimetres,
  starts = 1,
  hand: Hand = "right",
): Thread {
  const profile = isFastening({ form })
    ? fasteningProfile(diameter, pitch)
    : motionProfile(diameter, pitch, crestClearance(form, pitch));
  if (profile.rootDiameter <= 0) {
    throw new InputError(message("thread.noCore", { pitch, diameter }));
  }
  return {
    form,
    hand,
    diameter,
    pitch,
    lead: pitch * starts,
    starts,
    ...profile,
    flankAngle: FLANK_ANGLE[form],
  };
}
