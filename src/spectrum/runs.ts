import type { Millimetres, Seconds, Share } from "../units";
import type { Phase } from "./spectrum";

/** ATLANTA and Servomech both state a duty cycle over ten minutes. */
export const DUTY_WINDOW: Seconds = 600;

/** The greatest share of any ten minutes in which a repeating cycle moves. Its times are seconds. */
export function busiestShare(phases: readonly Phase[]): Share {
  const running = ({ speed, time }: Phase): Seconds => (speed > 0 ? time : 0);
  let [period, perCycle] = [0, 0];
  for (const phase of phases) {
    period += phase.time;
    perCycle += running(phase);
  }
  if (perCycle === period) return 1;
  const cycles = Math.floor(DUTY_WINDOW / period);
  const rest = DUTY_WINDOW - cycles * period;
  // The busiest stretch begins with a phase, and may reach into the next cycle.
  const at = (index: number): Phase => phases[index % phases.length];
  let [end, spanned, moved, most] = [0, 0, 0, 0];
  phases.forEach((first, start) => {
    for (; end < start + phases.length && spanned + at(end).time <= rest; end++) {
      spanned += at(end).time;
      moved += running(at(end));
    }
    most = Math.max(most, moved + (at(end).speed > 0 ? rest - spanned : 0));
    if (end === start) {
      end++;
    } else {
      spanned -= first.time;
      moved -= running(first);
    }
  });
  return Math.min((cycles * perCycle + most) / DUTY_WINDOW, 1);
}

/** The sum of `measure` over each stretch from one reversal to the next. A pause ends none. */
export function oneWaySums(phases: readonly Phase[], measure: (phase: Phase) => number): number[] {
  const sums: number[] = [];
  let way = 0;
  for (const phase of phases) {
    if (phase.speed * phase.time === 0) continue;
    if (phase.direction !== way) sums.push(0);
    way = phase.direction;
    sums[sums.length - 1] += measure(phase);
  }
  return sums;
}

/** The shortest strokes do not count while together they are this share of the travel: a record jitters at rest. Ours. */
const JITTER: Share = 0.01;

/** The shortest and the longest stroke of a cycle in mm/s and seconds, if it shows its reversals. */
export function strokeRange(phases: readonly Phase[]): [Millimetres, Millimetres] | undefined {
  const strokes = oneWaySums(phases, ({ speed, time }) => speed * time);
  if (strokes.length < 2) return undefined;
  // Where the cycle ends in the direction in which it starts, the two ends are one stroke.
  if (strokes.length % 2 === 1) strokes[0] += strokes.pop() as number;
  const rising = Float64Array.from(strokes).sort();
  let ignored = JITTER * rising.reduce((sum, stroke) => sum + stroke, 0);
  return [rising.find((stroke) => (ignored -= stroke) < 0) as number, rising[rising.length - 1]];
}
