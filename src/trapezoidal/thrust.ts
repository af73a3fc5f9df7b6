import type { Thread } from "../thread/thread";
import type { NewtonMetres, Newtons, Share } from "../units";
import { threadTorque } from "./torque";

/** The force that a torque gives: F = 2000π · η · T / lead. Torque grows in step with force, so that of 1 N tells it. */
export function threadThrust(
  torque: NewtonMetres,
  thread: Thread,
  friction?: number,
  bearingEfficiency?: Share,
  flankFactor?: number,
): Newtons {
  return torque / threadTorque(1, thread, friction, bearingEfficiency, flankFactor);
}
