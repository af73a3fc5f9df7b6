import { drivingTorque } from "../shaft/drive";
import { helixBackEfficiency, helixEfficiency, leadAngle } from "../thread/helix";
import type { Thread } from "../thread/thread";
import { toRadians, type NewtonMetres, type Newtons, type Radians, type Share } from "../units";

/** The friction behind ATLANTA's and PTS's efficiency tables. */
export const DEFAULT_FRICTION = 0.1;

export function threadLeadAngle(thread: Thread): Radians {
  return leadAngle(thread.pitchDiameter, thread.lead);
}

/** A sloping flank is pressed harder than the axial load, by 1 / cos(half the flank angle). */
export function flankFactorOf(thread: Thread): number {
  return 1 / Math.cos(toRadians(thread.flankAngle / 2));
}

/** tan ρ′ = μ · flank factor. ATLANTA and Kammerer take the factor as 1, PTS and the DIN 103 guide as 1.07. */
export function frictionAngle(
  thread: Thread,
  friction = DEFAULT_FRICTION,
  flankFactor = flankFactorOf(thread),
): Radians {
  return Math.atan(friction * flankFactor);
}

export function threadEfficiency(thread: Thread, friction?: number, flankFactor?: number): Share {
  return helixEfficiency(threadLeadAngle(thread), frictionAngle(thread, friction, flankFactor));
}

export function threadBackEfficiency(thread: Thread, friction?: number, flankFactor?: number): Share {
  return helixBackEfficiency(threadLeadAngle(thread), frictionAngle(thread, friction, flankFactor));
}

export function threadTorque(
  force: Newtons,
  thread: Thread,
  friction?: number,
  bearingEfficiency: Share = 1,
  flankFactor?: number,
): NewtonMetres {
  return drivingTorque(force, thread.lead, threadEfficiency(thread, friction, flankFactor) * bearingEfficiency);
}

/** T′ = F · d2/2 · tan(α − ρ′). Positive: a brake must hold it. Negative: it takes that much to lower the load. */
export function threadBackTorque(
  force: Newtons,
  thread: Thread,
  friction?: number,
  flankFactor?: number,
): NewtonMetres {
  const angle = threadLeadAngle(thread) - frictionAngle(thread, friction, flankFactor);
  return (force * thread.pitchDiameter * Math.tan(angle)) / 2000;
}
