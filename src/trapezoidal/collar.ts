import type { SlidingDesign } from "../design/design";
import { InputError } from "../errors";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import type { Millimetres, NewtonMetres, Newtons, Share } from "../units";
import { equation, type Working } from "../working/working";

/** Our judgement: a greased steel collar as it starts, on the cautious side. */
const DEFAULT_COLLAR_FRICTION = 0.15;

/** A sliding thrust bearing, with the mean diameter of its face. */
export interface Collar {
  diameter: Millimetres;
  friction: number;
}

type CollarDesign = Pick<SlidingDesign, "collarDiameter" | "collarFriction" | "bearingEfficiency">;

export function collarOf({ collarDiameter, collarFriction }: CollarDesign): Collar | undefined {
  if (collarDiameter !== undefined)
    return { diameter: collarDiameter, friction: collarFriction ?? DEFAULT_COLLAR_FRICTION };
  if (collarFriction !== undefined) throw new InputError(message("collar.needsDiameter"));
  return undefined;
}

/** T = F · μ · d / 2. Shigley, section 8-2. */
export function collarTorque(force: Newtons, { diameter, friction }: Collar): NewtonMetres {
  return (force * friction * diameter) / 2000;
}

/** The share of the driving torque that passes the collar and reaches a thread of this lead and efficiency. */
export function collarEfficiency({ diameter, friction }: Collar, lead: Millimetres, efficiency: Share): Share {
  return 1 / (1 + (Math.PI * efficiency * friction * diameter) / lead);
}

/** Ends with η_b. */
export function collarWorking(collar: Collar, lead: Millimetres, efficiency: Share, design: CollarDesign): Working {
  const quantities = {
    η_b: collarEfficiency(collar, lead, efficiency),
    η: efficiency,
    μ_c: collar.friction,
    d_c: quantity(collar.diameter, "mm"),
    P_h: quantity(lead, "mm"),
  };
  return {
    steps: [
      equation("η_b = 1 / (1 + π·η·μ_c·d_c / P_h)", quantities, message("collar.caption")),
      design.bearingEfficiency !== undefined && message("collar.replaces"),
    ],
    assumed: [design.collarFriction === undefined && message("collar.assumed", { friction: collar.friction })],
  };
}
