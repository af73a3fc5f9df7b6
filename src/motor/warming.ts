import type { NewtonMetres, Seconds } from "../units";

type Cycle = readonly { torque: NewtonMetres; time: Seconds }[];

/** The phase at whose end the motor is hottest. A warmth is told as the steady torque that would cause it. */
export interface HottestPhase {
  before: NewtonMetres;
  torque: NewtonMetres;
  time: Seconds;
  after: NewtonMetres;
}

/** First-order warming, τ·dθ/dt = T² − θ, once the cycle has repeated often enough to end as warm as it starts. */
export function hottestPhase(cycle: Cycle, timeConstant: Seconds): HottestPhase {
  const warmed = (heat: number, { torque, time }: Cycle[number]): number =>
    heat + (heat - torque ** 2) * Math.expm1(-time / timeConstant);
  const duration = cycle.reduce((sum, { time }) => sum + time, 0);
  let heat = cycle.reduce(warmed, 0) / -Math.expm1(-duration / timeConstant);
  let [hottest, before, after] = [cycle[0], heat, -1];
  for (const phase of cycle) {
    const next = warmed(heat, phase);
    if (next > after) [hottest, before, after] = [phase, heat, next];
    heat = next;
  }
  return { before: Math.sqrt(before), torque: Math.abs(hottest.torque), time: hottest.time, after: Math.sqrt(after) };
}
