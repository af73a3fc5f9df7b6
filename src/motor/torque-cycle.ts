import type { KilogramSquareMetres, NewtonMetres, Rpm } from "../units";
import type { Axis, Effort } from "./axis";
import type { Motor } from "./motor";
import { rmsTorque } from "./rms";

/** Torques are positive where the motor drives, and negative where it brakes or holds. */
export interface TorquePhase {
  /** A duration or a share, as the spectrum gave it */
  time: number;
  /** The highest in the phase, never negative */
  speed: Rpm;
  direction: 1 | -1;
  /** What heats the motor */
  torque: NewtonMetres;
  /** The greatest at any moment, starting included */
  peakTorque: NewtonMetres;
}

export interface TorqueCycle {
  /** With its limits of torque and speed */
  motor: Motor;
  phases: TorquePhase[];
  /** The phases with the pauses of a stated duty cycle, and with those of the spectrum, where these differ */
  readings: TorquePhase[][];
  rms: NewtonMetres;
  /** A magnitude */
  peak: NewtonMetres;
  /** What causes each phase's peak torque */
  peakEfforts: Effort[];
  /** Of all turning parts. The moved mass acts through the forces instead. */
  inertia: KilogramSquareMetres;
}

/** The torque and speed of a motor in each phase of an axis's cycle: T = T_load + J·α. */
export function torqueCycle(axis: Axis, motor: Motor): TorqueCycle {
  const inertia = (motor.inertia ?? 0) + (axis.inertias.screw ?? 0) + axis.inertias.added;
  const total = ({ torque, angularAcceleration }: Effort): NewtonMetres => torque + inertia * angularAcceleration;
  const greatest = (efforts: Effort[]): Effort =>
    efforts.reduce((most, effort) => (Math.abs(total(effort)) > Math.abs(total(most)) ? effort : most));
  const peaks = axis.demands.map(({ lasting, passing }) => greatest([...lasting, ...passing]));
  const shortened = axis.demands.map(({ phase: { time, direction }, speed, lasting }, index) => ({
    time,
    speed,
    direction,
    torque: total(greatest(lasting)),
    peakTorque: total(peaks[index]),
  }));
  // A pause in which the motor holds a heavy load heats it, so a duty cycle that cuts it short earns no credit.
  const full = shortened.map((phase, index) => ({ ...phase, time: axis.demands[index].phase.fullTime ?? phase.time }));
  const phases = rmsTorque(full) > rmsTorque(shortened) ? full : shortened;
  const peak = Math.abs(total(greatest(peaks)));
  const readings = axis.demands.some(({ phase }) => phase.fullTime) ? [shortened, full] : [phases];
  return { motor, phases, readings, rms: rmsTorque(phases), peak, peakEfforts: peaks, inertia };
}
