import type { NewtonMetres } from "../units";

/** The steady torque that heats a motor as much as the cycle does: √(Σ T²·t / Σ t), pauses included. */
export function rmsTorque(cycle: readonly { torque: NewtonMetres; time: number }[]): NewtonMetres {
  let [heat, duration] = [0, 0];
  for (const { torque, time } of cycle) {
    heat += torque ** 2 * time;
    duration += time;
  }
  return Math.sqrt(heat / duration);
}
