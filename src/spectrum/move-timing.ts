import { InputError } from "../errors";
import { message, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import type { Millimetres, MillimetresPerSecond, Seconds } from "../units";
import { greatestFeed, profileOf, rampTo, type Timing } from "./move-profile";
import { agrees } from "./spectrum";

/** A ramp as a designer states it: by its rate in mm/s², by its time, or by both. What is not stated is 0. */
export interface StatedRamp {
  rate: number;
  time: Seconds;
}

/** A move from rest to rest. Nothing is negative, and what is not stated is 0. */
export interface StatedMove {
  /** Of the table, for a message */
  row: number;
  distance: Millimetres;
  feed: MillimetresPerSecond;
  /** Both ramps included, the dwell not */
  time: Seconds;
  up: StatedRamp;
  /** Where it is not stated, it mirrors `up` */
  down: StatedRamp;
  /** mm/s³ */
  jerk: number;
}

/** Lets a triangle of speed pass whose times add up but for the last binary digit. */
const SLACK = 1 + 1e-9;

/** A time closer than this to travel over feed is that time rounded, and no ramp of a few milliseconds. */
const SHORTEST_RAMPED = 1.004;

const isStated = ({ rate, time }: StatedRamp): boolean => rate > 0 || time > 0;

function shortfall(
  { row, distance, time }: StatedMove,
  least: Seconds,
): Record<"row" | "distance" | "time" | "least", Text> {
  return { row, distance: quantity(distance, "mm"), time: quantity(time, "s"), least: quantity(least, "s") };
}

/** The lesser root of s = v·(T − t_ramps/2) − k·v², where k = Σ 1/2a over the ramps that are stated by their rate. */
function feedInTime(move: StatedMove, ramps: StatedRamp[]): MillimetresPerSecond {
  const { distance, time } = move;
  const timed = ramps.reduce((sum, ramp) => sum + ramp.time, 0);
  const k = ramps.reduce((sum, ramp) => sum + (ramp.rate && !ramp.time ? 1 / (2 * ramp.rate) : 0), 0);
  // The quickest move is all ramps: s = v·t_ramps/2 + k·v².
  const least = timed / 2 + Math.sqrt((timed / 2) ** 2 + 4 * k * distance);
  if (least > time * SLACK) throw new InputError(message("moves.rampsTooSlow", shortfall(move, least)));
  const span = time - timed / 2;
  return (2 * distance) / (span + Math.sqrt(Math.max(span ** 2 - 4 * k * distance, 0)));
}

/** Equal ramps take what the time leaves over the travel at full feed: t_a = T − s/v. */
function rampInTime(move: StatedMove): StatedRamp {
  const { distance, feed, time } = move;
  const least = distance / feed;
  if (time < least * SHORTEST_RAMPED && agrees(time, least)) return { rate: 0, time: 0 };
  if (time < least)
    throw new InputError(message("moves.feedTooSlow", { ...shortfall(move, least), feed: quantity(feed, "mm/s") }));
  if (time > 2 * least * SLACK)
    throw new InputError(
      message("moves.feedNotReached", {
        row: move.row,
        feed: quantity(feed, "mm/s"),
        distance: quantity(distance, "mm"),
        time: quantity(time, "s"),
      }),
    );
  return { rate: 0, time: time - least };
}

/** The time of a ramp includes its rounding, so its rate is the lesser root of t = v/a + a/j. */
function rateOf({ rate, time }: StatedRamp, feed: MillimetresPerSecond, { row, jerk }: StatedMove): number {
  const taken = rampTo(feed, rate, jerk).time;
  const figures = { row, feed: quantity(feed, "mm/s"), taken: quantity(taken, "s"), time: quantity(time, "s") };
  if (rate && time && !agrees(taken, time)) throw new InputError(message("moves.rampTwice", figures));
  if (rate || !time) return rate;
  if (taken > time * SLACK) throw new InputError(message("moves.jerkTooLow", figures));
  return (2 * feed) / (time + Math.sqrt(Math.max(time ** 2 - taken ** 2, 0)));
}

/** The feed that a ramp reaches if both its rate and its time are stated, or else 0. */
function feedAfter({ rate, time }: StatedRamp, jerk: number): MillimetresPerSecond {
  if (!jerk) return rate * time;
  const peak = Math.min(rate, (jerk * time) / 2);
  return peak * (time - peak / jerk);
}

/** As `feedInTime`, for S-curves, whose equation has no handy root. */
function roundedFeedInTime(move: StatedMove, ramps: StatedRamp[]): MillimetresPerSecond {
  const { distance, time, jerk } = move;
  const rampTime = (feed: number): Seconds =>
    ramps.reduce((sum, ramp) => sum + (ramp.time || rampTo(feed, ramp.rate, jerk).time), 0);
  const quickest = greatestFeed(Number.MAX_SAFE_INTEGER, (feed) => feed * rampTime(feed) <= 2 * distance);
  const least = rampTime(quickest);
  if (least > time * SLACK) throw new InputError(message("moves.rampsTooSlow", shortfall(move, least)));
  return greatestFeed(quickest, (feed) => feed * (time - rampTime(feed) / 2) <= distance);
}

/**
 * Completes a move from whichever of its figures are stated, by s = v·(T − t_up/2 − t_down/2) and a = v/t.
 * Figures that say the same thing twice must agree. A message continues "row 2 …".
 */
export function timingOf(move: StatedMove): Timing {
  const { time, jerk } = move;
  let { up, down } = move;
  if (!isStated(down)) down = up;
  if (!isStated(up)) up = down;
  if (move.distance && move.feed && time && !isStated(up)) up = down = rampInTime(move);

  const inTime = jerk ? roundedFeedInTime : feedInTime;
  const feed = move.feed || feedAfter(up, jerk) || (move.distance && time && inTime(move, [up, down]));
  if (!feed) throw new InputError(message("moves.travelOnly", { row: move.row }));
  const [acceleration, deceleration] = [rateOf(up, feed, move), rateOf(down, feed, move)];
  const rampTime = rampTo(feed, acceleration, jerk).time + rampTo(feed, deceleration, jerk).time;
  if (!move.distance && rampTime > time * SLACK)
    throw new InputError(
      message("moves.rampsTooLong", { row: move.row, ramps: quantity(rampTime, "s"), time: quantity(time, "s") }),
    );
  const timing = { distance: move.distance || feed * (time - rampTime / 2), feed, acceleration, deceleration, jerk };

  const taken = profileOf(timing).time;
  if (time && !agrees(taken, time))
    throw new InputError(
      message("moves.timeDiffers", { row: move.row, taken: quantity(taken, "s"), time: quantity(time, "s") }),
    );
  return timing;
}
