import { PRACTICAL_EFFICIENCY } from "../ballscrew/running";
import { figuresOf } from "../catalog/servomech/jacks/offer";
import { InputError, LookupError } from "../errors";
import { interpolate } from "../interpolation";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { withoutNoise } from "../rounding";
import { drivingTorque, feedAtSpeed, power, speedForFeed } from "../shaft/drive";
import type { Kilowatts, MillimetresPerSecond, NewtonMetres, Newtons, Rpm, Share } from "../units";
import type { Jack } from "./jack";

/** Servomech's advice for the screw's theoretical efficiency. Its torque tables include it. */
export const SCREW_FACTOR: Share = PRACTICAL_EFFICIENCY;

function tooFast(jack: Jack, inputSpeed: Rpm): InputError {
  return new InputError(
    message("jack.tooFast", {
      speed: quantity(Math.abs(inputSpeed), "min⁻¹"),
      limit: quantity(jack.maxInputSpeed, "min⁻¹"),
      series: jack.series,
    }),
  );
}

export function requirePermittedSpeed(jack: Jack, inputSpeed: Rpm): void {
  if (Math.abs(inputSpeed) > jack.maxInputSpeed) throw tooFast(jack, inputSpeed);
}

/** The formulas here do not call this, so that a check can show an overload as a failed row. */
export function requirePermittedForce(jack: Jack, force: Newtons): void {
  if (Math.abs(force) > jack.capacity)
    throw new InputError(
      message("jack.overloaded", {
        force: quantity(Math.abs(force), "N"),
        gear: `${jack.series} ${jack.size}`,
        capacity: quantity(jack.capacity, "N"),
      }),
    );
}

/** v = n₁ · lead / (60 · u) */
export function linearSpeed(jack: Jack, inputSpeed: Rpm): MillimetresPerSecond {
  return feedAtSpeed(inputSpeed / jack.ratio, jack.lead);
}

/** n₁ = 60 · v · u / lead, rounded so that a feed at the very limit does not exceed it in the last bit. */
export function inputSpeedFor(jack: Jack, feed: MillimetresPerSecond): Rpm {
  return withoutNoise(speedForFeed(feed, jack.lead) * jack.ratio);
}

/** η_tot as printed, without the screw factor: linear in input speed, from the starting value at 0. */
export function totalEfficiency(jack: Jack, inputSpeed: Rpm): Share {
  const efficiency = interpolate(figuresOf(jack).efficiency, Math.abs(inputSpeed));
  if (efficiency === undefined) throw tooFast(jack, inputSpeed);
  return efficiency;
}

/** P_max, the input power at which the gear lasts 10 000 hours: linear between the tabled speeds. */
export function maxPower(jack: Jack, inputSpeed: Rpm): Kilowatts {
  const curve = figuresOf(jack).power;
  const limit = interpolate(curve, Math.abs(inputSpeed));
  if (limit !== undefined) return limit;
  throw new LookupError(
    message("jack.powerNotTabled", {
      gear: `${jack.series} ${jack.size}`,
      slowest: curve[0][0],
      fastest: quantity(jack.maxInputSpeed, "min⁻¹"),
      speed: Math.abs(inputSpeed),
    }),
  );
}

/** P_max as a torque. A gear bears more torque the slower it runs, so below the table its last torque is cautious. */
export function maxInputTorque(jack: Jack, inputSpeed: Rpm): NewtonMetres {
  const [[slowest]] = figuresOf(jack).power;
  const speed = Math.max(Math.abs(inputSpeed), slowest);
  return maxPower(jack, speed) / power(1, speed);
}

/** T₁ = F · lead / (2000π · u · η_tot · screwFactor), to move against the load. Speed 0 gives the starting torque. */
export function inputTorque(jack: Jack, force: Newtons, inputSpeed: Rpm, screwFactor = SCREW_FACTOR): NewtonMetres {
  return drivingTorque(force, jack.lead, totalEfficiency(jack, inputSpeed) * screwFactor) / jack.ratio;
}

/** P₁ = T₁ · ω₁ */
export function inputPower(jack: Jack, force: Newtons, inputSpeed: Rpm, screwFactor = SCREW_FACTOR): Kilowatts {
  return power(inputTorque(jack, force, inputSpeed, screwFactor), Math.abs(inputSpeed));
}
