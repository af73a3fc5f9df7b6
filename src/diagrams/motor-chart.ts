import type { Subject } from "../design/check";
import { message, sentences, type Text } from "../messages/message";
import type { Axis } from "../motor/axis";
import { checkMotor, SPEED } from "../motor/check";
import { RMS_TORQUE } from "../motor/heat-check";
import type { Motor } from "../motor/motor";
import { PEAK_TORQUE } from "../motor/torque-checks";
import { torqueCycle } from "../motor/torque-cycle";
import { MOST_MARKS, scaleFromZero, segment, type Line, type Mark, type Sketch } from "./chart";

/** The limits end at rated speed, since a catalog's figures say nothing of the torque beyond it. */
export function motorChart(axis: Axis, motor: Motor): Sketch {
  const { ratedSpeed, peakTorque, continuousTorque } = motor;
  if (!ratedSpeed || !peakTorque || !continuousTorque) return { steps: [message("motorChart.lacksData")] };
  const { phases, peak } = torqueCycle(axis, motor);
  const findings = checkMotor(axis, motor).filter(({ subject }) =>
    [RMS_TORQUE, PEAK_TORQUE, SPEED].some(({ key }) => key === subject.key),
  );
  const heat = findings.find(({ subject }) => subject.key === RMS_TORQUE.key);
  const [rms, rmsLimit] = [Number(heat?.value), Number(heat?.limit)];
  const failing = (wanted: Subject): number | undefined => {
    const row = findings.find(({ subject }) => subject.key === wanted.key);
    return row?.verdict === "FAIL" ? Number(row.limit) : undefined;
  };
  const [tooStrong = Infinity, tooFast] = [failing(PEAK_TORQUE), failing(SPEED)];
  const isShort = phases.length <= MOST_MARKS;
  const marks = phases
    .map(({ speed: x, peakTorque: torque }, index): Mark<Text> => {
      const y = Math.abs(torque);
      return {
        x,
        y,
        label: isShort ? String(index + 1) : undefined,
        fails: y > tooStrong || x > (tooFast ?? Infinity),
      };
    })
    .filter(({ x, y }) => isShort || x === axis.topSpeed || y === peak);
  const y = scaleFromZero(message("motorChart.torque"), "N·m", [peakTorque, peak]);
  const lines: Line<Text>[] = [
    {
      label: message("motorChart.peakLimit"),
      role: "main",
      points: [...segment(0, peakTorque, ratedSpeed, peakTorque), { x: ratedSpeed, y: 0 }],
    },
    {
      label: message("motorChart.rmsLimit"),
      role: "limit",
      points: segment(0, rmsLimit, ratedSpeed, rmsLimit),
    },
  ];
  if (tooFast)
    lines.push({
      label: message("motorChart.speedLimit"),
      role: "limit",
      points: segment(tooFast, 0, tooFast, y.to),
    });
  return {
    x: scaleFromZero(message("motorChart.speed"), "min⁻¹", [ratedSpeed, axis.topSpeed]),
    y,
    lines,
    marks: [
      { x: axis.topSpeed, y: rms, label: message("motorChart.rms"), fails: failing(RMS_TORQUE) !== undefined },
      ...marks,
    ],
    findings,
    note: sentences(message("motorChart.note"), !isShort && message("diagram.onlyHardest")),
  };
}
