import type { Millimetres, MillimetresPerSecond, Seconds } from "../units";

export interface Timing {
  distance: Millimetres;
  feed: MillimetresPerSecond;
  /** mm/s², or 0 for no limit */
  acceleration: number;
  deceleration: number;
  /** mm/s³. At 0 the acceleration is reached at once. */
  jerk?: number;
}

/** A change between rest and a feed. It covers half the travel that the feed would in its time. */
export interface Ramp {
  /** The highest acceleration that is reached, mm/s² */
  peak: number;
  time: Seconds;
  /** What the jerk adds to the time */
  rounding: Seconds;
}

/** t = v/a + a/j, where a low feed leaves no time to reach more than a = √(v·j). */
export function rampTo(feed: MillimetresPerSecond, rate: number, jerk = 0): Ramp {
  const peak = jerk ? Math.min(rate || Infinity, Math.sqrt(feed * jerk)) : rate;
  const rounding = jerk && peak / jerk;
  return { peak, rounding, time: peak && feed / peak + rounding };
}

/** The greatest feed up to `most` that fits, by bisection to the last binary digit. All lower feeds must fit too. */
export function greatestFeed(most: MillimetresPerSecond, fits: (feed: number) => boolean): MillimetresPerSecond {
  let [low, high] = [fits(most) ? most : 0, most];
  for (let middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** The quickest move from rest to rest. Where the travel is too short, its top stays below the feed. */
export function profileOf({ distance, feed, acceleration, deceleration, jerk }: Timing): {
  top: MillimetresPerSecond;
  up: Ramp;
  run: Seconds;
  down: Ramp;
  time: Seconds;
} {
  const rampsTo = (top: number): Ramp[] => [rampTo(top, acceleration, jerk), rampTo(top, deceleration, jerk)];
  const [perUp, perDown] = [acceleration && 1 / acceleration, deceleration && 1 / deceleration];
  const top = jerk
    ? greatestFeed(feed, (top) => top * rampsTo(top).reduce((sum, { time }) => sum + time, 0) <= 2 * distance)
    : Math.min(feed, Math.sqrt((2 * distance) / (perUp + perDown)));
  const [up, down] = rampsTo(top);
  const run = distance / top - (up.time + down.time) / 2;
  return { top, up, run, down, time: up.time + run + down.time };
}

/** The time from rest to rest, in either direction, with equal ramps. */
export function moveTime(
  travel: Millimetres,
  feed: MillimetresPerSecond,
  acceleration: number,
  jerk?: number,
): Seconds {
  const distance = Math.abs(travel);
  return distance && profileOf({ distance, feed: Math.abs(feed), acceleration, deceleration: acceleration, jerk }).time;
}
