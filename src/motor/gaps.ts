/** What the checks of a motor's torque lack, and what they assume. */
import type { AppliedRule } from "../design/check";
import { atMost, judged, type Check } from "../design/check";
import { joined, message, type Absent, type Text } from "../messages/message";
import { extended, type Working } from "../working/working";
import type { Axis } from "./axis";
import { ROUNDING } from "./envelope";
import type { Motor } from "./motor";

type Gap = Text | Absent;

export function missing(name: string): Text {
  return message("motorAxis.missing", { name });
}

/** Whatever is missing could only add to the value, so a value past its limit fails even so. */
export function judgedWithGaps(
  subject: AppliedRule,
  value: number,
  limit: number | undefined,
  working: () => Working,
  gaps: Gap[],
): Check {
  const isOpen = gaps.some(Boolean);
  const told = (): Working =>
    extended(working(), { steps: [isOpen && message("check.open", { names: joined(gaps, "; ") })] });
  if (limit === undefined) return judged(subject, { value, verdict: "OPEN", working: told });
  const check = atMost(subject, value, limit, told);
  return isOpen && check.verdict === "OK" ? { ...check, verdict: "OPEN" } : check;
}

export function inertiaGaps({ inertias, mechanism }: Axis, motor: Motor): Gap[] {
  const screw = mechanism.turning === "unknown" ? message("motorAxis.giveTurningPart") : missing("length");
  return [motor.inertia === undefined && missing("Rotor inertia"), inertias.screw === undefined && screw];
}

export function isBeyondRated({ topSpeed }: Axis, { ratedSpeed = Infinity }: Motor): boolean {
  return topSpeed > ratedSpeed * ROUNDING;
}

export function isOnCurve({ topSpeed }: Axis, { envelope }: Motor): boolean {
  return envelope.basis === "curve" && envelope.torqueAt(topSpeed) !== undefined;
}

export function speedGap(axis: Axis, motor: Motor): Gap {
  return isBeyondRated(axis, motor) && !isOnCurve(axis, motor) && message("motorAxis.beyondRated");
}

export function loadDefaults({ design, mechanism, motion, gearEfficiency }: Axis): (Text | Absent)[] {
  return [
    ...mechanism.defaults(),
    !design.gearEfficiency && gearEfficiency < 1 && message("motorAxis.gearEfficiency", { gearEfficiency }),
    motion.directed ? message("motorAxis.signsTell") : message("motorAxis.motorDrives"),
  ];
}

/** Whether m·a had to be added to a force, and could not be. */
export function lacksMass({ design, motion }: Axis): boolean {
  const isInForces = motion.rampsGiven && !design.acceleration;
  return motion.movedMass === undefined && !isInForces;
}
