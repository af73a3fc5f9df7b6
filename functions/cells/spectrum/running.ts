import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";

/** A column's figures, a blank as null. */
export type Entries = (number | null)[];

/** What a column of times or lengths holds: a reading of a clock or a scale, each row's own step, or either. */
export type Progress = "running" | "steps" | "unclear";

/** Nobody types more steps than this in rising order. */
export const MOST_SORTED_STEPS = 20;

/** From these counts on, a ladder of steps is no likelier than a record. 10, 20, 30, 40 stays a ladder. */
const DOUBTFUL = { even: 6, rising: 8 };

/** Dates count days since 1900 or seconds since 1970: far from 0, and close together. */
const CLOCK_READINGS = { rows: 3, least: 10_000, spread: 0.01 };

/** Spacings that differ by less than this share are even: enough for a logger's rounding. */
const JITTER = 0.05;

/** A record of time may jump back in one row of this many, as a restarted clock does. */
const ROWS_A_FAULT = 10;

/** Steps in no order turn every 1.5 rows. A position keeps its direction for at least this many. */
const ROWS_A_STROKE = 3;

/** Steps in no order change by a third of their span a row. A noisy record changes by less than this share. */
const CREEP = 0.1;

interface Course {
  count: number;
  first: number;
  rises: number;
  falls: number;
  /** How often a rise follows a fall, or a fall a rise */
  turns: number;
  /** Whether all changes are of one size */
  isEven: boolean;
  /** The sum of the changes' sizes */
  path: number;
  /** From the least figure to the greatest */
  span: number;
}

export function courseOf(entries: Entries): Course {
  const course = { count: 0, first: 0, rises: 0, falls: 0, turns: 0, isEven: true, path: 0, span: 0 };
  let [least, most] = [Infinity, -Infinity];
  let [last, firstChange, lastChange] = [0, 0, 0];
  for (const entry of entries) {
    if (entry === null) continue;
    if (course.count++ === 0) course.first = last = entry;
    least = Math.min(least, entry);
    most = Math.max(most, entry);
    const change = entry - last;
    last = entry;
    if (change === 0) continue;
    if (change > 0) course.rises++;
    else course.falls++;
    if (change * lastChange < 0) course.turns++;
    firstChange ||= change;
    if (Math.abs(Math.abs(change / firstChange) - 1) > JITTER) course.isEven = false;
    lastChange = change;
    course.path += Math.abs(change);
  }
  return { ...course, span: most - least };
}

/**
 * Tells a running time or position from steps, which do not start at 0 and seldom only rise. `mayReturn` is for
 * lengths: a position also falls, and is then known by keeping its direction for many rows.
 */
export function progressOf(entries: Entries, mayReturn = false): Progress {
  const { count, first, rises, falls, turns, isEven, path, span } = courseOf(entries);
  const changes = rises + falls;
  if (changes === 0) return "steps";
  const isLong = changes + 1 >= (isEven ? DOUBTFUL.even : DOUBTFUL.rising);
  if (falls === 0 || (mayReturn && rises === 0)) {
    // 0, 5, 5, 5 are steps of which the first is missing.
    if (changes >= MOST_SORTED_STEPS || (first === 0 && changes > 1 && 2 * changes >= count - 1)) return "running";
    const { rows, least, spread } = CLOCK_READINGS;
    const likeDates = count >= rows && first >= least && path <= first * spread;
    const likeCoarseClock = count > MOST_SORTED_STEPS && changes > 1;
    return isLong || likeDates || likeCoarseClock ? "unclear" : "steps";
  }
  const creeps = changes >= MOST_SORTED_STEPS && path < CREEP * span * changes;
  const keepsDirection = mayReturn
    ? changes >= ROWS_A_STROKE * (turns + 1)
    : falls <= Math.round(changes / ROWS_A_FAULT) || (rises === 0 && isEven);
  if (!creeps && !(isLong && keepsDirection)) return "steps";
  return mayReturn && first === 0 ? "running" : "unclear";
}

export function readsTwoWays(role: "time" | "travel"): InputError {
  return new InputError(
    message(role === "time" ? "spectrumColumns.timeReadsTwoWays" : "spectrumColumns.travelReadsTwoWays"),
  );
}

/** Whether a column headed only "time" or "travel" is a running value. Where it reads two ways, the user must say. */
export function isRunning(entries: Entries, role: "time" | "travel"): boolean {
  const progress = progressOf(entries, role === "travel");
  if (progress === "unclear") throw readsTwoWays(role);
  return progress === "running";
}
