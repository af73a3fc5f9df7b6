import type { Entry } from "../catalog/table";
import { writerFor, type Language, type Text } from "../design/text";
import { feedAtSpeed } from "../shaft/drive";
import type { NewtonMetres, Rpm, Seconds } from "../units";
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

function working(drive: Drive, text: Text): string {
  const { math, say, assumed } = text;
  const { lead, efficiency, backEfficiency } = drive;
  const driving = math`F = 2000π·${efficiency}·T / ${lead}`;
  const braking = math`F = 2000π·T / (${backEfficiency}·${lead})`;
  const equations =
    backEfficiency > 0
      ? say(
          `${driving} while the motor drives, ${braking} while it brakes or holds.`,
          `${driving}, wenn der Motor treibt, ${braking}, wenn er bremst oder hält.`,
        )
      : say(
          `${driving}. The screw locks, so the torque does not show a load that it holds or lowers.`,
          `${driving}. Die Spindel hemmt, daher zeigt das Moment keine Last, die sie hält oder senkt.`,
        );
  const place = say(" T is the torque at the screw.", " T ist das Moment an der Spindel.");
  return equations + place + assumed(...drive.defaults(text));
}

/** The spectrum of the screw behind a drive's record. Its first row notes how it was worked out. */
export function traceTable(samples: readonly MotorSample[], drive: Drive, language?: Language): Entry[][] {
  const text = writerFor(language);
  const phases = tracePhases(samples, drive);
  const isLong = phases.length > MOST_ROWS;
  const reduction = text.say(
    ` ${samples.length} samples are sorted by force, so their order is lost.`,
    ` ${samples.length} Messwerte sind nach der Kraft sortiert, ihre Reihenfolge geht dabei verloren.`,
  );
  const note = working(drive, text) + (isLong ? reduction : "");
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
