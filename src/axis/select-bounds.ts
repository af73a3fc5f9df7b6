/** What rules a motor out for every nut of a screw size, without checking a pair. */
import { numberIn } from "../catalog/table";
import type { Axis } from "../motor/axis";
import type { Motor } from "../motor/motor";
import { DEFAULT_INERTIA_RATIO } from "../motor/torque-checks";
import { drivingTorque } from "../shaft/drive";

/** A bound must not rule out a motor that is just at its limit. */
const MARGIN = 1 - 1e-9;

/**
 * A utilisation that a motor reaches at least, with any nut on a screw of the axis's lead and `thicker` times its
 * diameter. It counts only the phases in which the motor drives and does not slow down, and those without losses, so
 * whatever a check adds can only raise it.
 */
export function leastUtilisation(axis: Axis, thicker: number): (motor: Motor) => number {
  const { design, motion, inertias, travel, topSpeed } = axis;
  const turning = (inertias.screw ?? 0) * thicker ** 4 + inertias.added;
  // The mean square of T = load + J·α is a polynomial in J, so a long cycle costs a motor nothing.
  let [duration, loadSquared, mixed, rampSquared] = [0, 0, 0, 0];
  let hardest = { load: 0, ramp: 0 };
  for (const { force, acceleration = 0, direction, topSpeed: speed, time } of motion.phases) {
    duration += time;
    const load = drivingTorque(force * direction, travel, 1);
    const ramp = (2 * Math.PI * acceleration * direction) / travel;
    if (speed === 0 || load < 0 || ramp < 0) continue;
    loadSquared += load ** 2 * time;
    mixed += 2 * load * ramp * time;
    rampSquared += ramp ** 2 * time;
    if (load + turning * ramp > hardest.load + turning * hardest.ramp) hardest = { load, ramp };
  }
  const loadInertia = (turning + (inertias.mass ?? 0)) / (design.inertiaRatio ?? DEFAULT_INERTIA_RATIO);
  return ({ part, inertia: rotor, ratedTorque, peakTorque, maxSpeed = Infinity }) => {
    const inertia = turning + (rotor ?? 0);
    const rms = Math.sqrt((loadSquared + mixed * inertia + rampSquared * inertia ** 2) / duration);
    return (
      MARGIN *
      Math.max(
        topSpeed / maxSpeed,
        rms / (ratedTorque ?? Infinity),
        (hardest.load + inertia * hardest.ramp) / (peakTorque ?? numberIn(part, "Holding torque") ?? Infinity),
        // A stepper has limits of its own.
        rotor && ratedTorque ? loadInertia / rotor : 0,
      )
    );
  };
}

/** Whether the motor's data leave a check open, whatever the nut. */
export function staysOpen({ hasBrake, topSpeed }: Axis, { brakeTorque, envelope }: Motor): boolean {
  return (hasBrake && brakeTorque === undefined) || envelope.torqueAt(topSpeed) === undefined;
}
