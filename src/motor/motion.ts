import { dutyCycleOf, dutyOf, type Duty } from "../design/duty";
import { isFrictionAlone } from "../design/load";
import { InputError } from "../errors";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { feedAtSpeed } from "../shaft/drive";
import { rpmPerSpeed, steadyPhase, type Phase, type Spectrum } from "../spectrum/spectrum";
import type { Kilograms, Millimetres, Newtons } from "../units";
import type { MotorDesign } from "./design";

/** A pause that the duty cycle cut short keeps the spectrum's own time as `fullTime`. */
type TimedPhase = Phase & { fullTime?: number };

/** A phase in mm/s. One that is `abrupt` is reached or left by a ramp that the cycle does not show. */
export type MotionPhase = TimedPhase & { abrupt: boolean };

/** The whole cycle of an axis, pauses included. */
export interface Motion {
  phases: MotionPhase[];
  /** Whether any speed is negative. If none is, the signs do not say where the load drives. */
  directed: boolean;
  /** Whether the ramps came with the spectrum, whose forces then hold m·a */
  rampsGiven: boolean;
  /** Neither the spectrum nor the design tells of pauses */
  runsAlways: boolean;
  peakForce: Newtons;
  movedMass?: Kilograms;
}

/** The top feed of a move that must cover its stroke in a time, ramps included: s/v + v/a = t. */
function feedForTime(stroke: Millimetres, time: number, acceleration: number): number {
  const room = (acceleration * time) ** 2 - 4 * acceleration * stroke;
  if (room >= 0) return (acceleration * time - Math.sqrt(room)) / 2;
  const least = quantity((4 * stroke) / time ** 2, "mm/s²");
  throw new InputError(message("motorAxis.tooSlow", { least }));
}

/** A single force over a stroke. Either ramp may be the one against the load, so both count as that. */
function strokePhases(duty: Duty, stroke: Millimetres, acceleration: number, mass: Kilograms, time?: number): Phase[] {
  const top = time
    ? feedForTime(stroke, time, acceleration)
    : Math.min(duty.topSpeed, Math.sqrt(stroke * acceleration));
  const force = duty.peak + (mass * acceleration) / 1000;
  const ramp = { ...steadyPhase(force, top / 2, top / acceleration), topSpeed: top };
  const run = steadyPhase(duty.peak, top, Math.max(stroke / top - ramp.time, 0));
  return [{ ...ramp, acceleration }, run, { ...ramp, acceleration: -acceleration }];
}

function inFeeds({ spectrum }: Duty, lead: Millimetres): readonly Phase[] {
  if (spectrum.motion === "feed") return spectrum.phases;
  if (spectrum.motion === "uniform") throw new InputError(message("motorAxis.noSpeed"));
  const factor = feedAtSpeed(rpmPerSpeed(spectrum, lead), lead);
  return spectrum.phases.map((phase) => ({ ...phase, speed: phase.speed * factor, topSpeed: phase.topSpeed * factor }));
}

/** Sets the pauses to the duty cycle. A pause that the spectrum does not show bears its greatest load, unless that is friction. */
function withPauses(phases: readonly Phase[], design: MotorDesign, duty: Duty): readonly TimedPhase[] {
  const dutyCycle = dutyCycleOf(design, duty);
  if (dutyCycle?.from !== "design") return phases;
  let [moving, resting] = [0, 0];
  for (const { topSpeed, time } of phases) {
    if (topSpeed > 0) moving += time;
    else resting += time;
  }
  const pause = moving * (1 / dutyCycle.share - 1);
  const held = isFrictionAlone(design) ? 0 : duty.peak;
  if (resting === 0) return pause > 0 ? [...phases, steadyPhase(held, 0, pause)] : phases;
  return phases.map((phase) =>
    phase.topSpeed > 0 ? phase : { ...phase, time: (phase.time * pause) / resting, fullTime: phase.time },
  );
}

/** Whether no ramp lies between a steady move and the phase before or after it. */
function jumps(move: Phase, neighbour: Phase): boolean {
  if (neighbour.topSpeed === 0 || neighbour.direction !== move.direction) return true;
  return !neighbour.acceleration && neighbour.topSpeed !== move.topSpeed;
}

function markAbrupt(phases: readonly TimedPhase[], hasRamps: boolean): MotionPhase[] {
  return phases.map((phase, index) => {
    const neighbours = [phases[(index || phases.length) - 1], phases[(index + 1) % phases.length]];
    const lacksRamp = !hasRamps || neighbours.some((neighbour) => jumps(phase, neighbour));
    return { ...phase, abrupt: phase.topSpeed > 0 && !phase.acceleration && lacksRamp };
  });
}

export function motionOf(design: MotorDesign, lead: Millimetres, spectrum?: Spectrum): Motion {
  const { stroke, strokeTime, acceleration, movedMass = design.mass } = design;
  const duty = dutyOf(design, spectrum);
  const stated = inFeeds(duty, lead);
  const moves =
    !spectrum && stroke && acceleration ? strokePhases(duty, stroke, acceleration, movedMass ?? 0, strokeTime) : stated;
  const hasRamps = moves.some((phase) => phase.acceleration);
  const phases = markAbrupt(withPauses(moves, design, duty), hasRamps);
  const rampsGiven = hasRamps && spectrum !== undefined;
  if (rampsGiven && acceleration && !phases.some(({ abrupt }) => abrupt))
    throw new InputError(message("motorAxis.twoAccelerations"));
  return {
    phases,
    directed: phases.some(({ direction }) => direction < 0),
    rampsGiven,
    runsAlways: !design.dutyCycle && phases.every(({ topSpeed }) => topSpeed > 0),
    peakForce: duty.peak,
    movedMass,
  };
}

/** False only where the cycle shows that every force is one of friction, process or inertia, and ends with the motion. */
export function loadPersists({ phases, directed }: Motion): boolean {
  const steady = phases.filter(({ acceleration }) => !acceleration);
  const runs = (way: number): boolean => steady.some(({ topSpeed, direction }) => topSpeed > 0 && direction === way);
  const isShown = directed && (steady.some(({ topSpeed }) => topSpeed === 0) || (runs(1) && runs(-1)));
  return !isShown || steady.some(({ peak, topSpeed, direction }) => (topSpeed > 0 ? peak * direction < 0 : peak !== 0));
}
