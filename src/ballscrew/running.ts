import { helixBackEfficiency, helixEfficiency, leadAngle } from "../thread/helix";
import { toRadians, type Degrees, type Millimetres, type Rpm, type Share } from "../units";

/** The upper end of Kammerer's 0.2° to 0.35°. It reproduces Servomech's efficiency table. */
export const DEFAULT_FRICTION_ANGLE: Degrees = 0.35;

/** Speed times diameter, mm · min⁻¹: the low ends of Kammerer's ranges. */
export const SPEED_FACTOR = { grease: 60_000, oil: 90_000 };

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

/** The limit of the ball return: n = K / d. */
export function ballReturnSpeed(diameter: Millimetres, speedFactor = SPEED_FACTOR.grease): Rpm {
  return speedFactor / diameter;
}
