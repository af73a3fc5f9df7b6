import type { Entry } from "../catalog/table";
import { type Language } from "../messages/catalogs";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { feedAtSpeed, thrust } from "../shaft/drive";
import type { NewtonMetres, Rpm, Seconds } from "../units";
import { workingText } from "../working/cell-text";
import type { Equation } from "../working/working";
import { equation, extended, type Working } from "../working/working";
import { forceOf, type Drive } from "./drive-force";
import { INSTANT, SpectrumReducer } from "./reduce";
import { steadyPhase, type Phase } from "./spectrum";

/** A row of a drive's record, at the motor's shaft. It holds for its `time`, which may be 0. */
export interface MotorSample {
  torque: NewtonMetres;
  /** Signed */
  speed: Rpm;
  time: Seconds;
}

/** A longer table would fill the sheet and slow every formula that reads it. */
const MOST_ROWS = 2000;

/** Speed and feed together carry the lead, so that a life in hours or km needs no more than a rating. */
const HEADER = ["Force [N]", "Speed [rpm]", "Feed [mm/s]", "Duration [s]", "Peak speed [rpm]", "Note"];

/** Over less time than this, the change of a recorded speed is mostly its noise. Ours. */
const LEAST_SLOPE_TIME = 0.01;

/** The acceleration of each sample in mm/s²: towards the next one, or across its neighbours where they lie close. */
function accelerationsOf(samples: readonly MotorSample[], feeds: readonly number[]): Float64Array {
  const starts = new Float64Array(samples.length + 1);
  samples.forEach(({ time }, index) => (starts[index + 1] = starts[index] + time));
  const accelerations = new Float64Array(samples.length);
  samples.forEach(({ time }, index) => {
    const reach = Math.floor(LEAST_SLOPE_TIME / 2 / time);
    const [from, to] = [Math.max(index - reach, 0), Math.min(index + 1 + reach, samples.length - 1)];
    // A sample without time, or without a next one, ends the stretch before it.
    const endsStretch = time === 0 || starts[to] === starts[from];
    accelerations[index] = endsStretch
      ? (accelerations[index - 1] ?? 0)
      : (feeds[to] - feeds[from]) / (starts[to] - starts[from]);
  });
  return accelerations;
}

/** A phase a sample, at the screw's speed, with equal neighbours joined. */
export function tracePhases(samples: readonly MotorSample[], drive: Drive): Phase[] {
  const feeds = samples.map(({ speed }) => feedAtSpeed(speed / drive.gearRatio, drive.lead));
  const accelerations = accelerationsOf(samples, feeds);
  const phases: Phase[] = [];
  samples.forEach((sample, index) => {
    const force = forceOf(drive, sample.torque, feeds[index], accelerations[index]);
    const speed = sample.speed / drive.gearRatio;
    const last = phases[phases.length - 1];
    if (last?.force === force && last.direction * last.speed === speed) last.time += sample.time;
    else phases.push(steadyPhase(force, speed, sample.time));
  });
  return phases;
}

function reduced(phases: readonly Phase[]): Phase[] {
  const reducer = new SpectrumReducer();
  for (const phase of phases) reducer.add(phase);
  return reducer.phases();
}

/** A spectrum has no row without time, yet the last sample may hold the peak. */
function withInstants(phases: readonly Phase[]): Phase[] {
  const instant = INSTANT * phases.reduce((sum, { time }) => sum + time, 0);
  return phases.flatMap((phase) => {
    if (phase.time > 0) return [phase];
    return phase.force === 0 && phase.speed === 0 ? [] : [{ ...phase, time: instant }];
  });
}

/** The force that 1 N·m at the screw gives, since every row has a torque of its own. */
export function traceWorking({ lead, efficiency, backEfficiency, assumed }: Drive): Working {
  const given = { T: quantity(1, "N·m"), P_h: quantity(lead, "mm"), η: efficiency, "η′": backEfficiency };
  const at = (factor: number): Equation["quantities"] => ({
    ...given,
    F: quantity(thrust(given.T.value, lead, factor), "N"),
  });
  return {
    steps: [
      message("driveTrace.perTorque"),
      equation("F = 2·π·η·T / P_h", at(efficiency), message("driveTrace.driving")),
      backEfficiency > 0
        ? equation("F = 2·π·T / (η′·P_h)", at(1 / backEfficiency), message("driveTrace.braking"))
        : message("driveTrace.locks"),
    ],
    assumed,
  };
}

/** The spectrum of the screw behind a drive's record. Its first row notes how it was worked out. */
export function traceTable(samples: readonly MotorSample[], drive: Drive, language?: Language): Entry[][] {
  const phases = tracePhases(samples, drive);
  const isLong = phases.length > MOST_ROWS;
  const reduction = isLong && message("driveTrace.sorted", { count: samples.length });
  const note = workingText(extended(traceWorking(drive), { steps: [reduction] }), { language });
  const rows = (isLong ? reduced(phases) : withInstants(phases)).map(
    ({ force, speed, topSpeed, direction, time }, index) => [
      force,
      direction * speed,
      feedAtSpeed(direction * speed, drive.lead),
      time,
      direction * topSpeed,
      index === 0 ? note : "",
    ],
  );
  return [HEADER, ...rows];
}
