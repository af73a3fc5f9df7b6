import { isStepper } from "../catalog/own-motor";
import { notesRows } from "../design/calculation";
import { atMost, judged, lacks, worstOf, type Check } from "../design/check";
import { rule } from "../design/rule";
import { brakeTorque } from "../jack/brake";
import { message, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { backTorque, feedAtSpeed } from "../shaft/drive";
import { fasteningRows } from "../trapezoidal/fastening";
import type { NewtonMetres } from "../units";
import { equation, extended, remark, type Working } from "../working/working";
import type { Axis } from "./axis";
import { brakingRows } from "./braking";
import { isBeyondRated, isOnCurve } from "./gaps";
import { rmsCheck } from "./heat-check";
import { flangeRows, overloadRows } from "./jack-fit";
import type { Motor } from "./motor";
import { unmetByMotor } from "./requests";
import { stepperTorqueRows, stepRows } from "./stepper";
import { inertiaCheck, peakCheck } from "./torque-checks";
import { torqueCycle } from "./torque-cycle";

export const SPEED = rule("motorSpeed", "min⁻¹", (lacksCurve: boolean) => [
  lacksCurve && message("motorSpeed.beyondRated"),
]);
const BRAKE = rule("motorBrake", "N·m", ({ design }: Axis) => [
  design.overPeople === "yes" && message("motorOverPeople.brake"),
]);

/** For a bare screw. A jack's brake torque is its maker's requirement, and takes no default on top. */
const DEFAULT_BRAKE_SAFETY = 1.5;

function speedCheck(axis: Axis, motor: Motor): Check {
  const { topSpeed, travel, gearRatio } = axis;
  const { jack } = axis.mechanism;
  const { ratedSpeed, maxSpeed, envelope } = motor;
  const working = (note?: Text) => (): Working => ({
    steps: [
      equation(
        "n = v / s",
        {
          n: quantity(topSpeed, "min⁻¹"),
          v: quantity(feedAtSpeed(topSpeed, travel), "mm/s"),
          s: quantity(travel, "mm"),
        },
        message("motorSpeed.travel"),
      ),
      note,
    ],
  });
  const against = (limit: number | undefined, origin: Text): Check | undefined =>
    limit === undefined ? undefined : atMost(SPEED.on(false), topSpeed, limit, working(origin));
  const input = against(jack && jack.maxInputSpeed * gearRatio, message("motorSpeed.jackInput"));
  const highest = against(maxSpeed, message("motorSpeed.maximum"));
  const byCurve = isBeyondRated(axis, motor) && isOnCurve(axis, motor);
  const rated =
    against(byCurve ? envelope.curve.at(-1)?.speed : undefined, message("torqueAtSpeed.curveEnd")) ??
    against(ratedSpeed, message("motorSpeed.rated")) ??
    lacks(SPEED, message("motorSpeed.ratedColumn"), topSpeed);
  const own: Check =
    rated.verdict === "FAIL" ? judged(SPEED.on(true), { ...rated, verdict: "OK", working: working() }) : rated;
  // A stepper has no rated speed: its torque decides.
  const informs: Check = { subject: SPEED, value: topSpeed, working: working() };
  return worstOf([isStepper(motor.part) ? informs : own, highest, input].filter((check) => check !== undefined));
}

/** What the brake must hold at the motor. The gear's friction gets no credit. */
function brakeDemand(axis: Axis): { torque: NewtonMetres; working(): Working } {
  const { design, mechanism, motion, gearRatio, travel } = axis;
  const safety = design.brakeSafety ?? (mechanism.jack ? 1 : DEFAULT_BRAKE_SAFETY);
  const defaults = (): Working["assumed"] => [
    !design.brakeSafety && message("motorBrake.safety", { safety }),
    !design.brake && message("motorBrake.fitted"),
  ];
  if (mechanism.jack) {
    const required = brakeTorque(mechanism.jack, motion.peakForce);
    const torque = (safety * required.torque) / gearRatio;
    return {
      torque,
      working: () =>
        extended(required.working(), {
          steps: [
            equation(
              "T = S·T_F / i",
              { T: quantity(torque, "N·m"), S: safety, T_F: quantity(required.torque, "N·m"), i: gearRatio },
              message("motorBrake.atMotor"),
            ),
          ],
          assumed: defaults(),
        }),
    };
  }
  // A stated efficiency holds losses that a brake must not count on, and a brake on a locking screw is there for the
  // day when vibration cancels its friction.
  const efficiency = design.efficiency || axis.holdingEfficiency === 0 ? 1 : axis.holdingEfficiency;
  const torque = safety * backTorque(motion.peakForce, travel, efficiency);
  return {
    torque,
    working: () => ({
      steps: [
        equation("T = S·F·s·η′ / (2·π)", {
          T: quantity(torque, "N·m"),
          S: safety,
          F: quantity(motion.peakForce, "N"),
          s: quantity(travel, "mm"),
          "η′": efficiency,
        }),
        efficiency === 1 && message("motorBrake.noFriction"),
        axis.isBalanced && message("driveTrain.balanced"),
      ],
      assumed: defaults(),
    }),
  };
}

function brakeCheck(axis: Axis, motor: Motor): Check {
  if (!axis.hasBrake && !axis.needsBrake) {
    const reason = axis.holdingEfficiency === 0 ? message("motorBrake.locks") : message("motorBrake.noDrivingForce");
    return judged(BRAKE.on(axis), { value: 0, verdict: "OK", working: remark(reason) });
  }
  const { torque, working } = brakeDemand(axis);
  const saying = (note: Text) => (): Working => extended(working(), { steps: [note] });
  if (!axis.hasBrake) return atMost(BRAKE.on(axis), torque, 0, saying(message("motorBrake.fitOne")));
  if (motor.brakeTorque === undefined) return lacks(BRAKE, message("motorBrake.column"), torque);
  return atMost(BRAKE.on(axis), torque, motor.brakeTorque, saying(message("motorBrake.onlyHolds")));
}

/** Every row of MOTOR.CHECK after Overall. */
export function checkMotor(axis: Axis, motor: Motor): Check[] {
  const cycle = torqueCycle(axis, motor);
  const steps = isStepper(motor.part);
  return [
    ...(steps ? stepperTorqueRows(axis, cycle) : [rmsCheck(axis, cycle), peakCheck(axis, cycle)]),
    speedCheck(axis, motor),
    ...(steps ? stepRows(axis, motor) : []),
    inertiaCheck(axis, motor),
    brakeCheck(axis, motor),
    ...flangeRows(axis, motor),
    ...overloadRows(axis, motor),
    ...(axis.mechanism.thread ? fasteningRows(axis.mechanism.thread) : []),
    ...axis.mechanismRows,
    ...brakingRows(axis, motor),
    ...unmetByMotor(motor.part, { motorType: axis.design.motorType }),
    ...notesRows(motor.part.notes),
  ];
}
