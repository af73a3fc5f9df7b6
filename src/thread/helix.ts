import { InputError } from "../errors";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { toDegrees, type Millimetres, type Radians, type Share } from "../units";

/** tan α = lead / (π · d) */
export function leadAngle(diameter: Millimetres, lead: Millimetres): Radians {
  return Math.atan(lead / (Math.PI * diameter));
}

/** Turning torque into thrust: η = tan α / tan(α + ρ). */
export function helixEfficiency(lead: Radians, friction: Radians): Share {
  if (lead + friction >= Math.PI / 2) {
    throw new InputError(
      message("thread.jams", { lead: quantity(toDegrees(lead), "°"), friction: quantity(toDegrees(friction), "°") }),
    );
  }
  return Math.tan(lead) / Math.tan(lead + friction);
}

/** Turning thrust into torque: η′ = tan(α − ρ) / tan α, and 0 where friction holds the load. */
export function helixBackEfficiency(lead: Radians, friction: Radians): Share {
  return lead > friction ? Math.tan(lead - friction) / Math.tan(lead) : 0;
}
