import { isStepper } from "../catalog/own-motor";
import type { Check, Subject } from "../design/check";
import { message, sentences, type Absent, type Text } from "../messages/message";
import type { Axis } from "../motor/axis";
import { checkMotor, SPEED } from "../motor/check";
import { ROUNDING } from "../motor/envelope";
import { RMS_TORQUE } from "../motor/heat-check";
import type { Motor } from "../motor/motor";
import { AT_REST, reserveOf, withReserve } from "../motor/stepper";
import { PEAK_TORQUE } from "../motor/torque-checks";
import { torqueCycle } from "../motor/torque-cycle";
import type { NewtonMetres, Rpm } from "../units";
import type { Line, Mark, Point, Scale, Sketch } from "./chart";
import { curveOver, MOST_MARKS, scaleFromZero, segment } from "./chart";

/** What a kind of motor shows beside its phases. */
interface Limits {
  lines: (Line<Text> | Absent)[];
  /** Above it a phase fails */
  failsAbove(speed: Rpm): NewtonMetres;
  note: Text;
}

/** The envelope as far as it is known, with its corners exact, and closed down to zero where it ends. */
function outline({ envelope, ratedSpeed, maxSpeed }: Motor, x: Scale<Text>): Point[] {
  const { basis, curve, torqueAt } = envelope;
  const steps = basis === "rated" ? [0] : curveOver(x, () => 0).map((point) => point.x);
  const corners = [ratedSpeed, maxSpeed, ...curve.map(({ speed }) => speed)].filter((speed) => speed !== undefined);
  const points = [...new Set([...steps, ...corners])]
    .sort((one, other) => one - other)
    .flatMap((speed) => {
      const y = torqueAt(speed);
      return y === undefined ? [] : [{ x: speed, y }];
    });
  const last = points.at(-1);
  return last && last.x < x.to ? [...points, { x: last.x, y: 0 }] : points;
}

function servoLimits(motor: Motor, x: Scale<Text>, heat?: Check): Limits {
  const { basis, ceilingAt } = motor.envelope;
  const [ratedSpeed = x.to, rmsLimit] = [motor.ratedSpeed, heat?.limit];
  const [points, printed] = [outline(motor, x), ceilingAt(0)];
  const knee = points.filter(({ y }) => y >= printed).at(-1)?.x ?? 0;
  return {
    lines: [
      { label: message("motorChart.peakLimit"), role: "main", points },
      typeof rmsLimit === "number" && {
        label: message("motorChart.rmsLimit"),
        role: "limit",
        points: segment(0, rmsLimit, ratedSpeed, rmsLimit),
      },
      basis === "winding" && {
        label: message("motorChart.printedPeak"),
        role: "aside",
        points: segment(knee, printed, x.to, printed),
      },
    ],
    failsAbove: ceilingAt,
    note:
      basis === "curve"
        ? message("motorChart.curveNote")
        : basis === "winding"
          ? message("motorChart.windingNote")
          : message("motorChart.note"),
  };
}

function stepperLimits(motor: Motor, x: Scale<Text>, reserve: number, atRest?: Check): Limits {
  const envelope = withReserve(motor.envelope, reserve);
  const holding = motor.envelope.ceilingAt(0);
  // The row at rest judges the pauses.
  const restLimit = atRest?.verdict === "FAIL" ? Number(atRest.limit) * reserve : Infinity;
  const failsAbove = (speed: Rpm): NewtonMetres => (speed > 0 ? envelope.ceilingAt(speed) : restLimit);
  if (envelope.basis !== "curve") {
    const points = segment(0, holding, x.to, holding);
    const note = message("motorChart.holdingNote");
    return { lines: [{ label: message("motorChart.holding"), role: "limit", points }], failsAbove, note };
  }
  const points = outline({ ...motor, envelope }, x);
  const printed = points.map((point) => ({ ...point, y: point.y * reserve }));
  return {
    lines: [
      { label: message("motorChart.withReserve"), role: "main", points },
      { label: message("motorChart.curve"), role: "aside", points: printed },
    ],
    failsAbove,
    note: message("motorChart.stepperNote"),
  };
}

/** Each phase against the torque that the motor gives at its speed. A line ends where nothing more is known. */
export function motorChart(axis: Axis, motor: Motor): Sketch {
  const { ratedSpeed = 0, peakTorque, continuousTorque, envelope } = motor;
  const steps = isStepper(motor.part);
  const isRated = steps ? Number.isFinite(envelope.ceilingAt(0)) : ratedSpeed && peakTorque && continuousTorque;
  if (!isRated && envelope.basis !== "curve") return { steps: [message("motorChart.lacksData")] };
  const { phases, peak } = torqueCycle(axis, motor);
  const shown: Subject[] = [RMS_TORQUE, PEAK_TORQUE, SPEED, AT_REST];
  const findings = checkMotor(axis, motor).filter(({ subject }) => shown.some(({ key }) => key === subject.key));
  const [heat, strength, pace, atRest] = shown.map(({ key }) => findings.find(({ subject }) => subject.key === key));
  const x = scaleFromZero(message("motorChart.speed"), "min⁻¹", [
    ratedSpeed,
    axis.topSpeed,
    envelope.curve.at(-1)?.speed ?? 0,
  ]);
  const limits = steps ? stepperLimits(motor, x, reserveOf(axis), atRest) : servoLimits(motor, x, heat);
  const lines = limits.lines.filter((line): line is Line<Text> => Boolean(line));
  const heights = lines.flatMap(({ points }) => points.map((point) => point.y));
  const y = scaleFromZero(message("motorChart.torque"), "N·m", [peak, ...heights]);
  const tooFast = pace?.verdict === "FAIL" ? Number(pace.limit) : undefined;
  if (tooFast)
    lines.push({ label: message("motorChart.speedLimit"), role: "limit", points: segment(tooFast, 0, tooFast, y.to) });
  const isShort = phases.length <= MOST_MARKS;
  const marks = phases
    .map(({ speed, peakTorque: signed }, index): Mark<Text> => {
      const torque = Math.abs(signed);
      return {
        x: speed,
        y: torque,
        label: isShort ? String(index + 1) : undefined,
        fails: torque > limits.failsAbove(speed) * ROUNDING || speed > (tooFast ?? Infinity),
      };
    })
    .filter((mark) => isShort || mark.x === axis.topSpeed || mark.y === peak || mark.y === strength?.value);
  const rms = typeof heat?.value === "number" && {
    x: axis.topSpeed,
    y: heat.value,
    label: message("motorChart.rms"),
    fails: heat.verdict === "FAIL",
  };
  return {
    x,
    y,
    lines,
    marks: rms ? [rms, ...marks] : marks,
    findings,
    note: sentences(limits.note, !isShort && message("diagram.onlyHardest")),
  };
}
