import { InputError } from "../errors";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { leadAngle } from "../thread/helix";
import type { Millimetres, Radians } from "../units";

export const CONTACT_ANGLE: Radians = Math.PI / 4;
export const DEFAULT_CONFORMITY = 0.53;

/** Of the pitch diameter. The catalogs reach 0.27. Far beyond it the figures are more likely in the wrong order. */
export const LARGEST_BALL_SHARE = 0.4;

/** The balls of a nut in their track. */
export interface Raceway {
  /** D_p, of the circle through the balls' centres */
  pitchDiameter: Millimetres;
  lead: Millimetres;
  /** D */
  ball: Millimetres;
  /** i, loaded turns of all starts together */
  turns: number;
  /** f, the track's radius over the ball's diameter */
  conformity: number;
  /** φ */
  leadAngle: Radians;
  /** z = π·D_p / (D·cos φ), not rounded */
  ballsPerTurn: number;
}

export function raceway(
  pitchDiameter: Millimetres,
  lead: Millimetres,
  ball: Millimetres,
  turns: number,
  conformity = DEFAULT_CONFORMITY,
): Raceway {
  if (ball > LARGEST_BALL_SHARE * pitchDiameter) {
    throw new InputError(
      message("nutGeometry.ballTooLarge", { ball: quantity(ball, "mm"), diameter: quantity(pitchDiameter, "mm") }),
    );
  }
  if (ball > lead)
    throw new InputError(
      message("nutGeometry.ballExceedsLead", { ball: quantity(ball, "mm"), lead: quantity(lead, "mm") }),
    );
  const angle = leadAngle(pitchDiameter, lead);
  return {
    pitchDiameter,
    lead,
    ball,
    turns,
    conformity,
    leadAngle: angle,
    ballsPerTurn: (Math.PI * pitchDiameter) / (ball * Math.cos(angle)),
  };
}

/** Curvatures of the tracks along the thread, 1/mm: the screw's is convex and the nut's concave. */
export function trackCurvatures({ pitchDiameter, ball }: Raceway): { screw: number; nut: number } {
  const cosine = Math.cos(CONTACT_ANGLE);
  return {
    screw: (2 * cosine) / (pitchDiameter - ball * cosine),
    nut: (-2 * cosine) / (pitchDiameter + ball * cosine),
  };
}
