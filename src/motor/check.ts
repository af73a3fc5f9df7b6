import { notesRows } from "../design/calculation";
import { atMost, lacks, worstOf, type Check, type Subject } from "../design/check";
import { phrase, type Phrase } from "../design/text";
import { brakeTorque } from "../jack/brake";
import { backTorque, feedAtSpeed } from "../shaft/drive";
import { fasteningRows } from "../trapezoidal/fastening";
import type { NewtonMetres } from "../units";
import type { Axis } from "./axis";
import { flangeRows, overloadRows } from "./jack-fit";
import type { Motor } from "./motor";
import { inertiaCheck, peakCheck, rmsCheck } from "./torque-checks";
import { torqueCycle } from "./torque-cycle";

const SPEED: Subject = {
  name: ["Speed", "Drehzahl"],
  unit: "min⁻¹",
  source: phrase("The motor's rated and maximum speed", "Nenn- und Höchstdrehzahl des Motors"),
};
const BRAKE: Subject = {
  name: ["Brake", "Bremse"],
  unit: "N·m",
  source: phrase("Least friction; for a jack, Servomech", "Kleinste Reibung; bei Hubgetrieben Servomech"),
};

/** For a bare screw. A jack's brake torque is its maker's requirement, and takes no default on top. */
const DEFAULT_BRAKE_SAFETY = 1.5;

function speedCheck(
  { topSpeed, travel, gearRatio, mechanism: { jack } }: Axis,
  { ratedSpeed, maxSpeed }: Motor,
): Check {
  const working =
    (english: string, german: string): Phrase =>
    ({ math, say }) =>
      math`n = 60·${feedAtSpeed(topSpeed, travel)} / ${travel} = ${topSpeed}. ${say(english, german)}`;
  const against = (limit: number | undefined, english: string, german: string): Check | undefined =>
    limit === undefined ? undefined : atMost(SPEED, topSpeed, limit, working(english, german));
  const input = against(jack && jack.maxInputSpeed * gearRatio, "Limit: the jack's input.", "Grenze: das Hubgetriebe.");
  const highest = against(maxSpeed, "Limit: maximum speed.", "Grenze: Höchstdrehzahl.");
  const rated =
    against(ratedSpeed, "Limit: rated speed.", "Grenze: Nenndrehzahl.") ?? lacks(SPEED, "Rated speed", topSpeed);
  const beyondRated = working(
    "Above rated speed, only the motor's torque curve can tell.",
    "Über der Nenndrehzahl entscheidet die Motorkennlinie.",
  );
  const own: Check = rated.verdict === "FAIL" ? { ...rated, verdict: "OPEN", working: beyondRated } : rated;
  return worstOf([own, highest, input].filter((check) => check !== undefined));
}

/** What the brake must hold at the motor. The gear's friction gets no credit. */
function brakeDemand(axis: Axis): { torque: NewtonMetres; working: Phrase } {
  const { design, mechanism, motion, gearRatio, travel } = axis;
  const safety = design.brakeSafety ?? (mechanism.jack ? 1 : DEFAULT_BRAKE_SAFETY);
  const defaults: Phrase = ({ math, say, assumed }) =>
    assumed(
      !design.brakeSafety && math`${say("brake safety", "Bremssicherheit")} ${safety}`,
      !design.brake && say("a motor with brake", "Motor mit Bremse"),
    );
  if (mechanism.jack) {
    const required = brakeTorque(mechanism.jack, motion.peakForce);
    const torque = (safety * required.torque) / gearRatio;
    return {
      torque,
      working: (text) =>
        text.math`${required.working(text)} ${text.say("At the motor", "Am Motor")}: ${safety}·${required.torque} / ${gearRatio} = ${torque}.${defaults(text)}`,
    };
  }
  // A stated efficiency holds losses that a brake must not count on, and a brake on a locking screw is there for the
  // day when vibration cancels its friction.
  const efficiency = design.efficiency || axis.holdingEfficiency === 0 ? 1 : axis.holdingEfficiency;
  const torque = safety * backTorque(motion.peakForce, travel, efficiency);
  return {
    torque,
    working: (text) =>
      text.math`T = S·F·s·η′ / 2000π = ${safety}·${motion.peakForce}·${travel}·${efficiency} / 2000π = ${torque}.` +
      (efficiency === 1 ? text.say(" No credit for friction.", " Ohne Reibung gerechnet.") : "") +
      defaults(text),
  };
}

function brakeCheck(axis: Axis, motor: Motor): Check {
  if (!axis.hasBrake && !axis.needsBrake) {
    const working =
      axis.holdingEfficiency === 0
        ? phrase(
            "None fitted: the screw locks, even with the least friction. Vibration can undo that, so a load over people needs a brake.",
            "Keine Bremse: Die Spindel hemmt auch bei kleinster Reibung. Vibration kann das aufheben; eine Last über Personen braucht eine Bremse.",
          )
        : phrase(
            "None fitted: no force acts at rest or drives a steady move. Assumed: no weight rests on the screw.",
            "Keine Bremse: Keine Kraft wirkt im Stillstand oder treibt eine Fahrt. Angenommen: kein Gewicht lastet auf der Spindel.",
          );
    return { subject: BRAKE, value: 0, verdict: "OK", working };
  }
  const { torque, working } = brakeDemand(axis);
  const withRemark =
    (english: string, german: string): Phrase =>
    (text) =>
      `${working(text)} ${text.say(english, german)}`;
  if (!axis.hasBrake) {
    const remark = withRemark("The load can drive the screw: fit a brake.", "Die Last kann treiben: Bremse vorsehen.");
    return atMost(BRAKE, torque, 0, remark);
  }
  if (motor.brakeTorque === undefined) return lacks(BRAKE, "Brake torque", torque);
  const remark = withRemark(
    "It holds a load, and is not made to stop one.",
    "Sie hält die Last, bremst sie aber nicht ab.",
  );
  return atMost(BRAKE, torque, motor.brakeTorque, remark);
}

/** Every row of MOTOR.CHECK after Overall. */
export function checkMotor(axis: Axis, motor: Motor): Check[] {
  const cycle = torqueCycle(axis, motor);
  return [
    rmsCheck(axis, cycle),
    peakCheck(axis, cycle),
    speedCheck(axis, motor),
    inertiaCheck(axis, motor),
    brakeCheck(axis, motor),
    ...flangeRows(axis, motor),
    ...overloadRows(axis, motor),
    ...(axis.mechanism.thread ? fasteningRows(axis.mechanism.thread) : []),
    ...notesRows(motor.part.notes),
  ];
}
