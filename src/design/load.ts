import { InputError } from "../errors";
import { message, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { GRAVITY, toRadians, type Degrees, type Newtons } from "../units";
import { equation, extended, type Working } from "../working/working";
import { counterweightRemarks, requireHanging } from "./counterweight";
import type { AxisDesign } from "./design";
import { moveWorking, type StatedMove } from "./move";

/** A mass whose orientation is not stated hangs on the screw, which is the cautious reading. */
const DEFAULT_INCLINATION: Degrees = 90;

/**
 * The axial load that a design states, on the way up its incline: F = m·g·(sin β + μ·cos β).
 * Beside a mass and an orientation, a force is the process force, and comes on top.
 * A counterweight takes m_c·g off the weight. Where it outweighs the mass, the load is negative and greatest on the way down.
 */
export function statedLoad(design: AxisDesign): Newtons | undefined {
  const { force, mass, inclination, guideFriction, counterweight = 0 } = design;
  requireHanging(counterweight, mass, inclination);
  if (mass === undefined) {
    if (!guideFriction) return force;
    throw new InputError(message("load.frictionWithoutMass"));
  }
  if (force !== undefined && inclination === undefined) throw new InputError(message("load.forceAndMass"));
  if (inclination === 0 && guideFriction === undefined && force === undefined)
    throw new InputError(message("load.horizontalNeedsFriction"));
  const slope = Math.abs(inclination ?? DEFAULT_INCLINATION);
  const [along, across] = [slope, 90 - slope].map((angle) => Math.sin(toRadians(angle)));
  const unbalanced = along - (counterweight && counterweight / mass);
  const load = mass * GRAVITY * (Math.abs(unbalanced) + (guideFriction ?? 0) * across) + Math.abs(force ?? 0);
  return unbalanced < 0 || (force ?? 0) < 0 ? -load : load;
}

/** m·a of the stated mass and its counterweight. */
export function inertialForce(
  { mass, counterweight = 0, accelerationTime }: AxisDesign,
  { acceleration }: StatedMove,
): Newtons {
  if (mass && accelerationTime && !acceleration) throw new InputError(message("statedMove.needsFeed"));
  return (((mass ?? 0) + counterweight) * (acceleration ?? 0)) / 1000;
}

/** Whether the whole load is the friction of a horizontal guide, which ends with the motion. */
export function isFrictionAlone({ mass, force, inclination }: AxisDesign): boolean {
  return mass !== undefined && force === undefined && inclination === 0;
}

/** Names the orientation, where a mass has none. */
export function orientationAssumed({ mass, inclination }: AxisDesign): Text | false {
  return mass !== undefined && inclination === undefined && message("load.vertical");
}

/** How a mass became the steady load. `accelerated` is for a check that adds m·a itself. */
export function loadWorking(design: AxisDesign, accelerated = false): Working {
  const { force, mass, inclination, guideFriction, counterweight = 0 } = design;
  if (mass === undefined) return { steps: [inclination !== undefined && message("load.asGiven")] };
  const slope = Math.abs(inclination ?? DEFAULT_INCLINATION);
  const quantities = {
    F: quantity(Math.abs(statedLoad(design) ?? 0), "N"),
    m: quantity(mass, "kg"),
    m_c: quantity(counterweight, "kg"),
    g: quantity(GRAVITY, "m/s²"),
    β: quantity(slope, "°"),
    μ: guideFriction ?? 0,
    F_p: quantity(Math.abs(force ?? 0), "N"),
  };
  const hanging = slope === 90;
  const weight = mass * Math.sin(toRadians(slope));
  return {
    steps: [
      counterweight > weight
        ? equation("F = g·(m_c − m·(sin(β) − μ·cos(β))) + F_p", quantities)
        : counterweight
          ? equation("F = g·(m·(sin(β) + μ·cos(β)) − m_c) + F_p", quantities)
          : force !== undefined
            ? equation("F = m·g·(sin(β) + μ·cos(β)) + F_p", quantities)
            : hanging
              ? equation("F = m·g", quantities)
              : equation("F = m·g·(sin(β) + μ·cos(β))", quantities),
      ...counterweightRemarks(counterweight, weight),
      hanging && Boolean(guideFriction) && message("load.verticalGuide"),
    ],
    assumed: [
      orientationAssumed(design),
      !hanging && guideFriction === undefined && message("load.noGuideFriction"),
      (!hanging || counterweight > 0) && !accelerated && message("load.noAcceleration"),
    ],
  };
}

/** How the design became the load and the top speed that a screw is checked for. */
export function dutyWorking(design: AxisDesign, move: StatedMove): Working {
  const { mass, counterweight = 0 } = design;
  const isRamped = (design.acceleration ?? design.accelerationTime) !== undefined;
  const steady = extended(loadWorking(design, isRamped), moveWorking(design, move));
  if (!isRamped) return steady;
  if (!mass) return extended(steady, { steps: [message("statedMove.noMass")] });
  const load = Math.abs(statedLoad(design) ?? 0);
  const quantities = {
    F_max: quantity(load + inertialForce(design, move), "N"),
    F: quantity(load, "N"),
    m: quantity(mass, "kg"),
    m_c: quantity(counterweight, "kg"),
    a: quantity(move.acceleration ?? 0, "mm/s²"),
  };
  return extended(steady, {
    steps: [
      counterweight
        ? equation("F_max = F + (m + m_c)·a", quantities, message("statedMove.whileAccelerating"))
        : equation("F_max = F + m·a", quantities, message("statedMove.whileAccelerating")),
    ],
    assumed: [!move.time && message("statedMove.throughout")],
  });
}
