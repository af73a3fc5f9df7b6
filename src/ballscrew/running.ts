import { helixBackEfficiency, helixEfficiency, leadAngle } from "../thread/helix";
import { toRadians, type Degrees, type Millimetres, type Rpm, type Share } from "../units";

/** The upper end of Kammerer's 0.2° to 0.35°. It reproduces Servomech's efficiency table. */
export const DEFAULT_FRICTION_ANGLE: Degrees = 0.35;

/** The lower end. Friction helps a brake, so what it must hold is reckoned with the least. */
export const LEAST_FRICTION_ANGLE: Degrees = 0.2;

/** Servomech's factor from the theoretical efficiency to the one in practice. */
export const PRACTICAL_EFFICIENCY: Share = 0.92;

/** Speed times diameter, mm · min⁻¹: the low ends of Kammerer's ranges. */
export const SPEED_FACTOR = { grease: 60_000, oil: 90_000 };

/** Their upper ends, which hold for some diameters and balls only. */
export const HIGHEST_SPEED_FACTOR = { grease: 100_000, oil: 200_000 };

/** Above this, Kammerer asks to be consulted. */
export const CONSULTING_SPEED: Rpm = 3000;

export function ballScrewEfficiency(
  diameter: Millimetres,
  lead: Millimetres,
  friction = DEFAULT_FRICTION_ANGLE,
): Share {
  return helixEfficiency(leadAngle(diameter, lead), toRadians(friction));
}

export function ballScrewBackEfficiency(
  diameter: Millimetres,
  lead: Millimetres,
  friction = DEFAULT_FRICTION_ANGLE,
): Share {
  return helixBackEfficiency(leadAngle(diameter, lead), toRadians(friction));
}

export interface BallReturn {
  diameter: Millimetres;
  printedLimit?: Rpm;
}

/** The maker's printed limit, else n = K / d. A speed factor can lower a printed limit, never raise it. */
export function ballReturnSpeed({ diameter, printedLimit }: BallReturn, speedFactor?: number): Rpm {
  if (speedFactor === undefined) return printedLimit ?? SPEED_FACTOR.grease / diameter;
  return Math.min(speedFactor / diameter, printedLimit ?? Infinity);
}

/** Kammerer's quantity for each 150 km, in cm³: ((d + 0.5)² − d²) · l / 1000. */
export function greaseQuantity(diameter: Millimetres, nutLength: Millimetres): number {
  return (((diameter + 0.5) ** 2 - diameter ** 2) * nutLength) / 1000;
}
