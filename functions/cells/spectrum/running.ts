import { InputError } from "../../../src/errors";

/** A column's figures, a blank as null. */
export type Entries = (number | null)[];

/** What a column of times or lengths holds: a reading of a clock or a scale, each row's own step, or either. */
export type Progress = "running" | "steps" | "unclear";

/** Nobody types more steps than this in rising order. */
const MOST_SORTED_STEPS = 20;

/** From these counts on, a ladder of steps is no likelier than a record. 10, 20, 30, 40 stays a ladder. */
const DOUBTFUL = { even: 6, rising: 8 };

/** Dates count days since 1900 or seconds since 1970: far from 0, and close together. */
const CLOCK_READINGS = { rows: 3, least: 10_000, spread: 0.01 };

/** Spacings that differ by less than this share are even: enough for a logger's rounding. */
const JITTER = 0.05;

/** A record of time may stand still or jump back in one row of this many, as a restarted or coarse clock does. */
const ROWS_A_FAULT = 10;

/**
 * Tells a running time or position from steps. A step is never 0 in a first row that holds a load, and seldom only
 * rises. `mayReturn` is for lengths: a position also falls, and is known by creeping where steps would jump.
 */
export function progressOf(entries: Entries, mayReturn = false): Progress {
  let [count, rises, falls, turns, uneven, path] = [0, 0, 0, 0, 0, 0];
  let [first, last, firstStep, lastStep] = [0, 0, 0, 0];
  for (const entry of entries) {
    if (entry === null) continue;
    const step = count++ === 0 ? 0 : entry - last;
    if (count === 1) first = entry;
    last = entry;
    if (step === 0) continue;
    if (step > 0) rises++;
    else falls++;
    if (step * lastStep < 0) turns++;
    firstStep ||= step;
    if (Math.abs(Math.abs(step / firstStep) - 1) > JITTER) uneven++;
    lastStep = step;
    path += Math.abs(step);
  }
  const changes = rises + falls;
  if (changes === 0) return "steps";
  if (falls === 0 || (mayReturn && rises === 0)) {
    if (first === 0 && (count > 2 || !mayReturn)) return count > 2 ? "running" : "steps";
    if (changes >= MOST_SORTED_STEPS) return "running";
    // No duration is below 0, but a scope counts up to its trigger.
    if (!mayReturn && first < 0 && changes === count - 1 && last >= 0 && count >= DOUBTFUL.even) return "running";
    const { rows, least, spread } = CLOCK_READINGS;
    if (count >= rows && first >= least && path <= first * spread) return "unclear";
    return changes + 1 >= (uneven === 0 ? DOUBTFUL.even : DOUBTFUL.rising) ? "unclear" : "steps";
  }
  if (changes + 1 < DOUBTFUL.even) return "steps";
  if (!mayReturn) return changes + 1 >= DOUBTFUL.rising && falls * ROWS_A_FAULT <= changes + ROWS_A_FAULT / 2 ? "unclear" : "steps";
  if (uneven === 0 && changes >= 3 * turns + 2) return first === 0 ? "running" : "unclear";
  const isSmooth = changes + 1 >= DOUBTFUL.rising && changes >= 4 * turns + 3;
  if (isSmooth) return first === 0 ? "running" : "unclear";
  return "steps";
}

const HEADS = { time: ["timestamp", "duration"], travel: ["position", "step travel"] };

/** Whether a column headed only "time" or "travel" is a running value. Where it reads two ways, the user must say. */
export function isRunning(entries: Entries, role: "time" | "travel"): boolean {
  const progress = progressOf(entries, role === "travel");
  if (progress !== "unclear") return progress === "running";
  const [running, step] = HEADS[role];
  throw new InputError(
    `its ${role} column may be ${running}s, which run on from row to row, or each row's own ${role}. ` +
      `Head it "${running}" for the first, or "${step}" for the second.`,
  );
}
