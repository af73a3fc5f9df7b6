import { dutyOf, type Duty } from "../design/duty";
import { isFrictionAlone } from "../design/load";
import { moveOf } from "../design/move";
import { InputError } from "../errors";
import { message } from "../messages/message";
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
  /** Whether the phases' times are seconds, and not only shares */
  isTimed: boolean;
  /** Whether the cycle is a spectrum's, and not made from a single force */
  isGiven: boolean;
  /** Whether the cycle was made from the design's stroke */
  isOneStroke: boolean;
  peakForce: Newtons;
  /** In motion, the ramps aside */
  leastForce: Newtons;
  /** With the counterweight */
  movedMass?: Kilograms;
}

/** A single force over a stroke. Either ramp may be the one against the load, so both count as that. */
function strokePhases(duty: Duty, stroke: Millimetres, top: number, acceleration: number, mass: Kilograms): Phase[] {
  const force = duty.peak + (mass * acceleration) / 1000;
  const ramp = { ...steadyPhase(force, top / 2, top / acceleration), topSpeed: top };
  const run = steadyPhase(duty.peak, top, Math.max(stroke / top - ramp.time, 0));
  return [{ ...ramp, acceleration }, run, { ...ramp, acceleration: -acceleration }];
}

export function inFeeds(spectrum: Spectrum, lead: Millimetres): readonly Phase[] {
  if (spectrum.motion === "feed") return spectrum.phases;
  if (spectrum.motion === "uniform") throw new InputError(message("motorAxis.noSpeed"));
  const factor = feedAtSpeed(rpmPerSpeed(spectrum, lead), lead);
  return spectrum.phases.map((phase) => ({ ...phase, speed: phase.speed * factor, topSpeed: phase.topSpeed * factor }));
}

/** Sets the pauses to the duty cycle. A pause that the spectrum does not show bears its greatest load, unless that is friction. */
function withPauses(phases: readonly Phase[], design: MotorDesign, duty: Duty): readonly TimedPhase[] {
  const { dutyCycle } = design;
  const { movingShare = 1 } = duty;
  if (dutyCycle === undefined || (movingShare < 1 && movingShare > dutyCycle)) return phases;
  let [moving, resting] = [0, 0];
  for (const { topSpeed, time } of phases) {
    if (topSpeed > 0) moving += time;
    else resting += time;
  }
  const pause = moving * (1 / dutyCycle - 1);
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

/** The load without ramps. A motor's cycle adds m·a itself, with the moved mass, and must not count it twice. */
function steadyDuty(design: MotorDesign, spectrum?: Spectrum): Duty {
  const hasRamps = (design.acceleration ?? design.accelerationTime) !== undefined;
  const feed = hasRamps && design.strokeTime ? undefined : design.feed;
  return dutyOf({ ...design, feed, acceleration: undefined, accelerationTime: undefined }, spectrum);
}

/** The design with its acceleration time turned into the acceleration that reaches the top feed in that time. */
export function withAcceleration(design: MotorDesign, lead: Millimetres, spectrum?: Spectrum): MotorDesign {
  if (design.accelerationTime === undefined) return design;
  const phases = inFeeds(steadyDuty(design, spectrum).spectrum, lead);
  const top = phases.reduce((most, { topSpeed }) => Math.max(most, topSpeed), 0);
  const { acceleration } = moveOf(design.strokeTime ? design : { ...design, feed: top });
  return { ...design, acceleration, accelerationTime: undefined };
}

export function motionOf(design: MotorDesign, lead: Millimetres, spectrum?: Spectrum): Motion {
  const { stroke, acceleration, counterweight = 0, movedMass: carried = design.mass } = design;
  const movedMass = carried === undefined ? undefined : carried + counterweight;
  const duty = steadyDuty(design, spectrum);
  const stated = inFeeds(duty.spectrum, lead);
  const overStroke = (length: Millimetres): Phase[] =>
    acceleration
      ? strokePhases(duty, length, moveOf(design).top ?? duty.topSpeed, acceleration, movedMass ?? 0)
      : stated.map((phase) => ({ ...phase, time: length / phase.speed }));
  const moves = !spectrum && stroke ? overStroke(stroke) : stated;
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
    isTimed: spectrum ? Boolean(spectrum.timed) : stroke !== undefined,
    isGiven: spectrum !== undefined,
    isOneStroke: !spectrum && stroke !== undefined,
    peakForce: duty.peak,
    leastForce: duty.leastMoving,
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

/** Whether every move goes the way that the load drives. The harder way back is then missing from the cycle. */
export function onlyLowers({ phases }: Motion): boolean {
  if (phases.some(({ topSpeed, direction }) => topSpeed > 0 && direction > 0)) return false;
  return phases.reduce((work, { force, direction, speed, time }) => work + force * direction * speed * time, 0) < 0;
}
