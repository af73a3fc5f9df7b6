import { InputError } from "../errors";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { GRAVITY, toRadians, type Degrees, type Newtons } from "../units";
import { equation, type Working } from "../working/working";
import type { AxisDesign } from "./design";

/** A mass whose orientation is not stated hangs on the screw, which is the cautious reading. */
const DEFAULT_INCLINATION: Degrees = 90;

/**
 * The axial load that a design states, on the way up its incline: F = m·g·(sin β + μ·cos β).
 * Beside a mass and an orientation, a force is the process force, and comes on top.
 */
export function statedLoad({ force, mass, inclination, guideFriction }: AxisDesign): Newtons | undefined {
  if (mass === undefined) {
    if (!guideFriction) return force;
    throw new InputError(
      "design: guide friction acts on a mass, and there is none. Give mass, or clear it if the load includes the friction.",
    );
  }
  if (force !== undefined && inclination === undefined)
    throw new InputError(
      "design: force and mass are both given. Keep one, as the whole axial load, or give orientation to add them up.",
    );
  if (inclination === 0 && guideFriction === undefined && force === undefined)
    throw new InputError(
      "design: a horizontal mass loads the screw through its guide. Give guide friction, such as 0.01 for rolling or 0.2 for sliding guides.",
    );
  const slope = Math.abs(inclination ?? DEFAULT_INCLINATION);
  const [along, across] = [slope, 90 - slope].map((angle) => Math.sin(toRadians(angle)));
  const load = mass * GRAVITY * (along + (guideFriction ?? 0) * across) + Math.abs(force ?? 0);
  return force !== undefined && force < 0 ? -load : load;
}

/** Whether the whole load is the friction of a horizontal guide, which ends with the motion. */
export function isFrictionAlone({ mass, force, inclination }: AxisDesign): boolean {
  return mass !== undefined && force === undefined && inclination === 0;
}

/** How a mass became the load. `accelerated` is for a check that adds m·a itself. */
export function loadWorking(design: AxisDesign, accelerated = false): Working {
  const { force, mass, inclination, guideFriction } = design;
  if (mass === undefined) return { steps: [inclination !== undefined && message("load.asGiven")] };
  const slope = Math.abs(inclination ?? DEFAULT_INCLINATION);
  const quantities = {
    F: quantity(Math.abs(statedLoad(design) ?? 0), "N"),
    m: quantity(mass, "kg"),
    g: quantity(GRAVITY, "m/s²"),
    β: quantity(slope, "°"),
    μ: guideFriction ?? 0,
    F_p: quantity(Math.abs(force ?? 0), "N"),
  };
  const hanging = slope === 90;
  return {
    steps: [
      force !== undefined
        ? equation("F = m·g·(sin(β) + μ·cos(β)) + F_p", quantities)
        : hanging
          ? equation("F = m·g", quantities)
          : equation("F = m·g·(sin(β) + μ·cos(β))", quantities),
      hanging && Boolean(guideFriction) && message("load.verticalGuide"),
    ],
    assumed: [
      inclination === undefined && message("load.vertical"),
      !hanging && guideFriction === undefined && message("load.noGuideFriction"),
      !hanging && !accelerated && message("load.noAcceleration"),
    ],
  };
}
