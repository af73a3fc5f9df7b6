import { subject, type Check } from "../design/check";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { speedForFeed } from "../shaft/drive";
import { equation, type Working } from "../working/working";
import { effortsOf, type Axis, type Effort } from "./axis";
import type { MotionPhase } from "./motion";
import type { Motor } from "./motor";

const BRAKING_ENERGY = subject("brakingEnergy", "J");

/** What a cycle can feed back, whichever motor drives it. */
interface Returns {
  /** Each phase's effort with the least friction, and the motor's angle in rad */
  phases: { effort: Effort; angle: number }[];
  /** The sum of the drops in ω², in rad²/s², for which the cycle shows no ramp */
  drops: number;
  time: number;
}

/** A selection asks once for every motor. */
const remembered = new WeakMap<Axis, Returns>();

/** The drop in v² from a steady phase to the next, where no ramp joins them. */
function unseenDrop(phase: MotionPhase, next: MotionPhase): number {
  if (phase.acceleration) return 0;
  if (next.direction !== phase.direction) return phase.topSpeed ** 2;
  return next.acceleration ? 0 : Math.max(phase.topSpeed ** 2 - next.topSpeed ** 2, 0);
}

function returnsOf(axis: Axis): Returns {
  const { design, mechanism, motion, travel, gearRatio } = axis;
  // The preload's drag is an upper estimate, so it must not be counted on to absorb energy.
  const train = { ...axis, mechanism: { ...mechanism, drag: design.frictionTorque ?? 0 } };
  const radiansPerMillimetre = (2 * Math.PI) / travel;
  const returns: Returns = { phases: [], drops: 0, time: 0 };
  motion.phases.forEach((phase, index, all) => {
    const { force, acceleration = 0, direction, speed, time } = phase;
    returns.time += time;
    if (phase.topSpeed === 0) return;
    const inputSpeed = speedForFeed(speed, travel) / gearRatio;
    const [effort] = effortsOf(train, force * direction, acceleration * direction, inputSpeed);
    returns.phases.push({ effort, angle: speed * time * radiansPerMillimetre });
    if (motion.isTimed) returns.drops += unseenDrop(phase, all[(index + 1) % all.length]) * radiansPerMillimetre ** 2;
  });
  remembered.set(axis, returns);
  return returns;
}

/**
 * The energy that the motor feeds back in a cycle: J·ω²/2 and the work of a driving load, less friction (Yaskawa).
 * A single force does not say when the load drives, so it gives no row.
 */
export function brakingRows(axis: Axis, motor: Motor): Check[] {
  const { motion, inertias } = axis;
  if (!motion.isGiven) return [];
  const { phases, drops, time } = remembered.get(axis) ?? returnsOf(axis);
  const turning = (motor.inertia ?? 0) + (inertias.screw ?? 0) + inertias.added;
  let shown = 0;
  for (const { effort, angle } of phases)
    shown += angle * Math.max(-effort.torque - turning * effort.angularAcceleration, 0);
  const unseen = ((turning + (inertias.mass ?? 0)) * drops) / 2;
  const energy = shown + unseen;
  if (!(energy > 0)) return [];
  const working = (): Working => {
    const quantities = {
      E: quantity(energy, "J"),
      E_b: quantity(shown, "J"),
      E_k: quantity(unseen, "J"),
      P: quantity(energy / time, "W"),
      t: quantity(time, "s"),
    };
    const lacksInertia = !motor.inertia || inertias.screw === undefined || (drops > 0 && inertias.mass === undefined);
    return {
      steps: [
        unseen > 0 && equation("E = E_b + E_k", quantities, message("brakingEnergy.withStops")),
        motion.isTimed
          ? equation("P = E / t", quantities, message("brakingEnergy.mean"))
          : message("brakingEnergy.untimed", { power: quantities.P }),
        message("brakingEnergy.resistor"),
      ],
      assumed: [message("brakingEnergy.losses"), lacksInertia && message("brakingEnergy.knownInertia")],
    };
  };
  return [{ subject: BRAKING_ENERGY, value: motion.isTimed ? energy : undefined, working }];
}
