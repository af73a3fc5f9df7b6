import type { Catalog } from "../catalog/catalog";
import type { Check } from "../design/check";
import { isFrictionAlone } from "../design/load";
import { InputError } from "../errors";
import { message } from "../messages/message";
import { drivingTorque, speedForFeed } from "../shaft/drive";
import { inertia } from "../shaft/section";
import type { Spectrum } from "../spectrum/spectrum";
import type { KilogramSquareMetres, Millimetres, NewtonMetres, Newtons, Rpm, Share } from "../units";
import type { MotorDesign } from "./design";
import { mechanismOf, type Mechanism } from "./mechanism";
import { mechanismRows } from "./mechanism-check";
import { loadPersists, motionOf, withAcceleration, type Motion, type MotionPhase } from "./motion";

/** A belt, or a planetary gear of two stages. */
const DEFAULT_GEAR_EFFICIENCY: Share = 0.95;

/** One way in which a phase may load the motor's shaft. Positive is along the motion. */
export interface Effort {
  force: Newtons;
  /** Whose power moves the axis */
  driver: "motor" | "load";
  /** η or η′ of the mechanism, whichever applies */
  efficiency: number;
  /** At the input of the screw or jack */
  input: NewtonMetres;
  /** At the motor, without any turning part's inertia */
  torque: NewtonMetres;
  /** rad/s² */
  angularAcceleration: number;
  isAtRest?: boolean;
}

/** Friction is known only within bounds, so a phase has several efforts, and the greatest torque among them counts. */
export interface Demand {
  phase: MotionPhase;
  /** The motor's highest in the phase */
  speed: Rpm;
  lasting: Effort[];
  /** With the greatest force, the starting efficiency, and any ramp that the cycle does not show */
  passing: Effort[];
}

interface Train {
  design: MotorDesign;
  mechanism: Mechanism;
  gearRatio: number;
  gearEfficiency: Share;
  /** For one turn of the motor */
  travel: Millimetres;
}

/** All that does not depend on the motor, worked out once for a whole selection. */
export interface Axis extends Train {
  motion: Motion;
  demands: Demand[];
  topSpeed: Rpm;
  /** At the motor. The screw's is absent where it cannot be worked out. */
  inertias: { screw?: KilogramSquareMetres; added: KilogramSquareMetres; mass?: KilogramSquareMetres };
  /** η′ at rest, with the least friction; 0 where the screw locks */
  holdingEfficiency: Share;
  needsBrake: boolean;
  hasBrake: boolean;
  /** By a counterweight, so that the brake holds only the difference */
  isBalanced: boolean;
  /** The verdict on the screw or jack itself */
  mechanismRows: Check[];
}

/** `force` and `acceleration` are along the motion, and `speed` is that of the mechanism's input. */
export function effortsOf(train: Train, force: Newtons, acceleration: number, speed: Rpm): Effort[] {
  const { mechanism, gearRatio, gearEfficiency, travel } = train;
  const lossless = drivingTorque(force, mechanism.lead / mechanism.ratio, 1);
  const effort = (driver: Effort["driver"], efficiency: number): Effort => {
    const input = (driver === "motor" ? lossless / efficiency : lossless * efficiency) + mechanism.drag;
    const torque = (input > 0 ? input / gearEfficiency : input * gearEfficiency) / gearRatio;
    return { force, driver, efficiency, input, torque, angularAcceleration: (2 * Math.PI * acceleration) / travel };
  };
  if (force >= 0) return [effort("motor", mechanism.efficiency(speed))];
  return mechanism.backEfficiencies(speed).map((efficiency) => effort("load", efficiency));
}

function movingDemand(train: Train, { directed, movedMass = 0 }: Motion, phase: MotionPhase): Demand {
  const along = (value: number): number => (directed ? value * phase.direction : Math.abs(value));
  const inputSpeed = (feed: number): Rpm => speedForFeed(feed, train.travel) / train.gearRatio;
  const own = along(phase.acceleration ?? 0);
  const unseen = train.design.acceleration ?? 0;
  const ramps = phase.abrupt ? [unseen, -unseen] : [0];
  return {
    phase,
    speed: speedForFeed(phase.topSpeed, train.travel),
    lasting: effortsOf(train, along(phase.force), own, inputSpeed(phase.speed)),
    passing: ramps.flatMap((ramp) =>
      [0, inputSpeed(phase.topSpeed)].flatMap((speed) =>
        effortsOf(train, along(phase.peak) + (movedMass * ramp) / 1000, own + ramp, speed),
      ),
    ),
  };
}

/** At rest, neither the gear's friction nor the nut's drag is trusted to help. */
function restingDemand({ design, travel, gearRatio }: Train, holdingEfficiency: Share, phase: MotionPhase): Demand {
  const efficiency = design.brake === "holds" ? 0 : holdingEfficiency;
  const force = -Math.abs(phase.peak);
  const torque = drivingTorque(force, travel, 1) * efficiency;
  const efforts: Effort[] = [
    { force, driver: "load", efficiency, input: torque * gearRatio, torque, angularAcceleration: 0, isAtRest: true },
  ];
  return { phase, speed: 0, lasting: efforts, passing: efforts };
}

function screwInertia({ design, mechanism: { turning, ratio }, gearRatio }: Train): KilogramSquareMetres | undefined {
  if (turning === "nothing") return 0;
  if (turning === "unknown") return design.extraInertia && 0;
  return design.length && inertia(turning.diameter, design.length) / (ratio * gearRatio) ** 2;
}

/** With an orientation, the moved mass loads the screw, unless a force or a spectrum is the whole load already. */
function withMovedMassAsLoad(design: MotorDesign, spectrum?: Spectrum): MotorDesign {
  const { mass, movedMass, inclination, force, guideFriction } = design;
  const loads = !spectrum && inclination !== undefined && (force === undefined || guideFriction !== undefined);
  return loads && mass === undefined ? { ...design, mass: movedMass } : design;
}

/** Where a force or a spectrum is the whole load, a counterweight has no weight to balance, and is only moved. */
function withCounterweightMoved(design: MotorDesign): MotorDesign {
  const { mass, movedMass, counterweight } = design;
  if (!counterweight || mass !== undefined) return design;
  if (movedMass === undefined) throw new InputError(message("driveTrain.counterweightAlone"));
  return { ...design, movedMass: movedMass + counterweight, counterweight: undefined };
}

/** An axis without the verdict on its screw or jack, for a caller that checks that itself. */
export function axisOn(mechanism: Mechanism, stated: MotorDesign, spectrum?: Spectrum): Axis {
  const loaded = withCounterweightMoved(withMovedMassAsLoad(stated, spectrum));
  const design = withAcceleration(loaded, mechanism.lead, spectrum);
  const { gearRatio = 1, gearInertia = 0, extraInertia = 0, brake } = design;
  if (!design.gearRatio && (gearInertia || (design.gearEfficiency ?? 1) < 1))
    throw new InputError(message("motorAxis.noGearRatio"));
  const gearEfficiency = design.gearEfficiency ?? (gearRatio === 1 ? 1 : DEFAULT_GEAR_EFFICIENCY);
  const travel = mechanism.lead / (mechanism.ratio * gearRatio);
  const train = { design, mechanism, gearRatio, gearEfficiency, travel };
  const motion = motionOf(design, mechanism.lead, spectrum);
  const topSpeed = speedForFeed(
    motion.phases.reduce((top, phase) => Math.max(top, phase.topSpeed), 0),
    travel,
  );
  const holdingEfficiency = Math.max(mechanism.backEfficiencies(topSpeed / gearRatio)[0], 0);
  // A counterweight balances one payload only, so even a balanced axis may run away.
  const isPulled = Boolean(stated.counterweight) || (!isFrictionAlone(design) && loadPersists(motion));
  const canDrive = holdingEfficiency > 0 && isPulled;
  const needsBrake = mechanism.jack !== undefined || canDrive;
  return {
    ...train,
    motion,
    demands: motion.phases.map((phase) =>
      phase.topSpeed > 0 ? movingDemand(train, motion, phase) : restingDemand(train, holdingEfficiency, phase),
    ),
    topSpeed,
    inertias: {
      screw: screwInertia(train),
      added: gearInertia + extraInertia,
      mass: motion.movedMass && motion.movedMass * (travel / (2000 * Math.PI)) ** 2,
    },
    holdingEfficiency,
    needsBrake,
    hasBrake: brake ? brake !== "no" : needsBrake,
    isBalanced: Boolean(stated.counterweight),
    mechanismRows: [],
  };
}

export function axisOf(stated: MotorDesign, spectrum?: Spectrum, own?: Catalog): Axis {
  const axis = axisOn(mechanismOf(stated, own), stated, spectrum);
  return { ...axis, mechanismRows: mechanismRows(axis, spectrum, own) };
}
