/** The rows in which a stepper differs from a servo. It runs with its full current always, so it has no RMS torque. */
import { numberIn } from "../catalog/table";
import { subject, type Check } from "../design/check";
import { rule } from "../design/rule";
import { joined, message, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { backTorque } from "../shaft/drive";
import type { NewtonMetres, Rpm } from "../units";
import { equation, extended, type Working } from "../working/working";
import type { Axis } from "./axis";
import { ROUNDING, type Envelope } from "./envelope";
import { judgedWithGaps, missing } from "./gaps";
import { ambientBound } from "./heat-check";
import type { Motor } from "./motor";
import { peakCheck } from "./torque-checks";
import type { TorqueCycle } from "./torque-cycle";

/** Our judgement. An overloaded stepper loses its position, and its curve is measured without the axis's resonances. */
const DEFAULT_RESERVE = 2;
/** 1.8°, as most hybrid steppers have */
const DEFAULT_STEPS = 200;
/** V. A data sheet's lower figure is the winding's current times its resistance, and no drive's supply. */
const LEAST_SUPPLY = 12;
const MOST_SPEEDS_SHOWN = 8;

export const AT_REST = rule("stepperAtRest", "N·m", ({ axis, motor }: { axis: Axis; motor: Motor }) => [
  ambientBound(axis, motor),
]);
const STEP_RATE = subject("stepRate", "Hz");
const STEP_TRAVEL = subject("stepTravel", "mm");

export const reserveOf = ({ design }: Axis): number => design.torqueReserve ?? DEFAULT_RESERVE;

/** Only the user's curve can be counted on, and only with the reserve. Off the curve, the holding torque can just fail. */
export function withReserve(printed: Envelope, reserve: number): Envelope {
  const envelope = (printed.otherVoltage ?? 0) < LEAST_SUPPLY ? { ...printed, otherVoltage: undefined } : printed;
  if (envelope.basis !== "curve") return { ...envelope, basis: "holding", bus: undefined, torqueAt: () => undefined };
  const torqueAt = (speed: Rpm): NewtonMetres | undefined => {
    const torque = envelope.torqueAt(speed);
    return torque && torque / reserve;
  };
  return { ...envelope, torqueAt, ceilingAt: (speed) => torqueAt(speed) ?? envelope.ceilingAt(speed) };
}

/** The greatest torque at each speed. The many speeds of a recorded cycle are rounded up to a few. */
function neededTorques({ phases }: TorqueCycle, topSpeed: Rpm, reserve: number): Text {
  const moving = phases.filter(({ speed }) => speed > 0);
  const isMany = new Set(moving.map(({ speed }) => speed)).size > MOST_SPEEDS_SHOWN;
  const band = topSpeed / MOST_SPEEDS_SHOWN;
  const needs = new Map<Rpm, NewtonMetres>();
  for (const { speed, peakTorque } of moving) {
    const shown = isMany ? band * Math.ceil(speed / band / ROUNDING) : Number(speed.toPrecision(9));
    needs.set(shown, Math.max(needs.get(shown) ?? 0, Math.abs(peakTorque)));
  }
  const points = [...needs]
    .sort(([one], [other]) => one - other)
    .map(([speed, torque]) =>
      message("stepperTorque.point", {
        torque: quantity(torque, "N·m"),
        speed: quantity(speed, "min⁻¹"),
        reserved: quantity(reserve * torque, "N·m"),
      }),
    );
  return message("stepperTorque.needs", { points: joined(points, "; ") });
}

function movingCheck(axis: Axis, cycle: TorqueCycle): Check {
  const { motor } = cycle;
  const reserve = reserveOf(axis);
  const envelope = withReserve(motor.envelope, reserve);
  // The row at rest judges the pauses, against the holding torque.
  const phases = cycle.phases.map((phase) =>
    phase.speed > 0 ? phase : { ...phase, speed: axis.topSpeed, peakTorque: 0 },
  );
  const peakTorque = numberIn(motor.part, "Holding torque") ?? motor.peakTorque;
  const check = peakCheck(axis, { ...cycle, phases, motor: { ...motor, envelope, peakTorque, ratedSpeed: undefined } });
  const working = (): Working =>
    extended(check.working(), {
      steps: [
        envelope.basis === "curve" ? message("stepperTorque.reserved", { reserve }) : message("stepperTorque.noCurve"),
        neededTorques(cycle, axis.topSpeed, reserve),
      ],
      assumed: [!axis.design.torqueReserve && message("stepperTorque.defaultReserve", { reserve })],
    });
  return { ...check, working };
}

function restingCheck(axis: Axis, motor: Motor): Check {
  const { design, motion, travel, needsBrake } = axis;
  const pauses = motion.phases.filter(({ topSpeed }) => topSpeed === 0);
  // Even a cycle without pauses stops at some time.
  const unseen = pauses.length === 0 && needsBrake ? motion.peakForce : 0;
  const force = pauses.reduce((most, { peak }) => Math.max(most, Math.abs(peak)), unseen);
  const efficiency = design.brake === "holds" ? 0 : axis.holdingEfficiency;
  const torque = backTorque(force, travel, efficiency);
  const reserve = reserveOf(axis);
  const ceiling = motor.envelope.ceilingAt(0);
  const holding = Number.isFinite(ceiling) ? ceiling : motor.envelope.torqueAt(0);
  const limit = holding && holding / reserve;
  const lacksReserve = holding !== undefined && torque * reserve > holding * ROUNDING && torque <= holding;
  const working = (): Working => {
    const quantities = {
      T: quantity(torque, "N·m"),
      F: quantity(force, "N"),
      s: quantity(travel, "mm"),
      "η′": efficiency,
      T_lim: quantity(limit ?? 0, "N·m"),
      T_H: quantity(holding ?? 0, "N·m"),
      S: reserve,
    };
    return {
      steps: [
        design.brake === "holds" ? message("stepperAtRest.brakeHolds") : equation("T = F·s·η′ / (2·π)", quantities),
        limit !== undefined && equation("T_lim = T_H / S", quantities),
        lacksReserve && message("stepperAtRest.lacksReserve"),
        needsBrake && message("stepperAtRest.withoutPower"),
      ],
      assumed: [torque > 0 && message("stepperAtRest.fullCurrent")],
    };
  };
  const check = judgedWithGaps(AT_REST.on({ axis, motor }), torque, limit, working, [
    holding === undefined && missing("Holding torque"),
    torque > 0 && motor.envelope.lacksCurrent && missing("Rated current"),
  ]);
  return lacksReserve ? { ...check, verdict: "OPEN" } : check;
}

/** In place of a servo's RMS and peak torque. */
export function stepperTorqueRows(axis: Axis, cycle: TorqueCycle): Check[] {
  return [movingCheck(axis, cycle), restingCheck(axis, cycle.motor)];
}

/** What the controller must send. Both count its pulses, which are microsteps where the drive makes any. */
export function stepRows({ design, topSpeed, travel }: Axis, { part }: Motor): Check[] {
  const angle = numberIn(part, "Step angle");
  const printed = numberIn(part, "Steps per turn") ?? (angle && 360 / angle);
  const [steps, microsteps] = [printed ?? DEFAULT_STEPS, design.microsteps ?? 1];
  const [rate, stepTravel] = [(topSpeed / 60) * steps * microsteps, travel / (steps * microsteps)];
  const quantities = {
    f: quantity(rate, "Hz"),
    n: quantity(topSpeed, "min⁻¹"),
    z: steps,
    k: microsteps,
    s: quantity(travel, "mm"),
    s_1: quantity(stepTravel, "mm"),
  };
  return [
    {
      subject: STEP_RATE,
      value: rate,
      working: () => ({
        steps: [equation("f = n·z·k", quantities, message("stepRate.symbols"))],
        assumed: [!printed && message("stepRate.defaultAngle"), !design.microsteps && message("stepRate.fullSteps")],
      }),
    },
    {
      subject: STEP_TRAVEL,
      value: stepTravel,
      working: () => ({
        steps: [
          equation("s_1 = s / (z·k)", quantities),
          microsteps > 1 && message("stepTravel.noAccuracy", { full: quantity(travel / steps, "mm") }),
        ],
      }),
    },
  ];
}
