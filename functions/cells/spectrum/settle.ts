import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import type { Column } from "./layout";
import { roleName } from "./roles";
import type { Field, Figures } from "./rows";
import { courseOf, isRunning, MOST_SORTED_STEPS, progressOf, readsTwoWays, type Entries } from "./running";

/** No clock reads this many seconds. Counted from 1970, they are ms or less. */
const IMPOSSIBLE_SECONDS = 1e11;

/** In a short table, a first column that outgrows the last by this factor holds loads and no times. */
const LOADS_OVER_TIMES = 10;

function largest(entries: Entries): number {
  return entries.reduce<number>((most, entry) => Math.max(most, Math.abs(entry ?? 0)), 0);
}

function followsZeroRow({ zeroRows, rowNumbers }: Figures): boolean {
  return !!zeroRows?.includes(rowNumbers[0] - 1);
}

/** Without a header the load comes first, but a logger writes its time there. */
function refuseLoggerOrder(figures: Figures): void {
  const { force, torque, duration = [] } = figures.fields;
  const own = force ?? torque ?? [];
  const first = followsZeroRow(figures) ? [0, ...own] : own;
  if (progressOf(first) === "steps" || own.length < 3) return;
  const { count, isEven } = courseOf(first);
  const areLoads =
    count <= 3
      ? largest(first) > largest(duration)
      : count <= MOST_SORTED_STEPS && !isEven && largest(first) > LOADS_OVER_TIMES * largest(duration);
  if (areLoads) return;
  const load = roleName(force ? "force" : "torque");
  throw new InputError(message("spectrumColumns.loggerOrder", { load }));
}

/** Takes back the row of zeros that a record starts with, or in which it passes 0, as a scope does at its trigger. */
function restoreZero(figures: Figures, running: Entries): void {
  const { rowNumbers, zeroRows, fields } = figures;
  if (!zeroRows?.length) return;
  const { first, path, count } = courseOf(running);
  const isFarOff = count > MOST_SORTED_STEPS && Math.abs(first) > path;
  const starts = followsZeroRow(figures) && !isFarOff && (fields.timestamp ? first > 0 : first !== 0);
  const index = starts ? 0 : running.findIndex((entry, at) => (entry ?? 0) * (running[at - 1] ?? 0) < 0);
  const zeroRow = index < 0 ? -1 : zeroRows.indexOf(rowNumbers[index] - 1);
  if (zeroRow < 0) return;
  rowNumbers.splice(index, 0, ...zeroRows.splice(zeroRow, 1));
  for (const entries of Object.values(fields)) entries.splice(index, 0, 0);
}

/** A row of zeros before the figures is the start of a record, or an empty row. */
function runs(figures: Figures, entries: Entries, role: "time" | "travel"): boolean {
  const mayReturn = role === "travel";
  if (!followsZeroRow(figures) || progressOf([0, ...entries], mayReturn) !== "running") return isRunning(entries, role);
  if (progressOf(entries, mayReturn) !== "steps") return true;
  if (entries.length < 3 || figures.lastIsNamed) return false;
  throw readsTwoWays(role);
}

function rename({ fields }: Figures, from: Field, to: "timestamp" | "position"): void {
  if (fields[to]) throw new InputError(message("spectrumColumns.roleTwice", { role: roleName(to) }));
  fields[to] = fields[from];
  delete fields[from];
}

function travelRuns(figures: Figures, travel: Entries): boolean {
  const { timestamp, duration, share } = figures.fields;
  if (timestamp) {
    if (travel[0] === 0 || followsZeroRow(figures) || progressOf(travel, true) !== "steps") return true;
    throw new InputError(message("spectrumColumns.timestampsAndTravel"));
  }
  if (!duration && !share) return runs(figures, travel, "travel");
  // Beside steps of time, a travel of 0 is a pause and tells nothing.
  if (progressOf(travel.filter(Boolean), true) === "steps") return false;
  throw readsTwoWays("travel");
}

function checkPositions({ fields, rowNumbers, zeroRows }: Figures, columns: Column[]): void {
  const { timestamp, duration, share, travel } = fields;
  if (travel) throw new InputError(message("spectrumColumns.positionsAndTravel"));
  if (duration ?? share) {
    throw new InputError(message("spectrumColumns.positionsNeedClock"));
  }
  const isBare = columns.some(({ role, unit }) => (role === "time" || role === "timestamp") && !unit);
  if (isBare && (timestamp?.[0] ?? 0) > IMPOSSIBLE_SECONDS)
    throw new InputError(message("spectrumColumns.hugeTimestamps"));
  const zeroRow = zeroRows?.find((row) => row > rowNumbers[0]);
  if (!timestamp && zeroRow && rowNumbers.length <= MOST_SORTED_STEPS) {
    throw new InputError(message("spectrumRows.emptyOrReturn", { row: zeroRow }));
  }
}

/** Turns a time that runs on into timestamps, and such a travel into positions. */
export function settleRunning(figures: Figures, columns: Column[], isAssumed = false): void {
  const { fields } = figures;
  const has = (wanted: Column["role"]): boolean => columns.some(({ role }) => role === wanted);
  if (isAssumed) refuseLoggerOrder(figures);
  if (has("time") && fields.duration && runs(figures, fields.duration, "time"))
    rename(figures, "duration", "timestamp");
  if (has("travel") && fields.travel && travelRuns(figures, fields.travel)) rename(figures, "travel", "position");
  const running = fields.timestamp ?? fields.position;
  if (running) restoreZero(figures, running);
  if (fields.position?.length) checkPositions(figures, columns);
}

/** In a table of steps a blank is a pause. In a record it is a sample that was lost. */
export function requireSamples({ fields, rowNumbers }: Figures, field: Field & Column["role"]): void {
  const isPause = (index: number): boolean =>
    field === "force" && !!(fields.speed ?? fields.feed) && !(fields.speed ?? fields.feed)?.[index];
  // The last row may only say when the record ends.
  const lost =
    fields[field]?.findIndex((entry, index) => entry === null && index < rowNumbers.length - 1 && !isPause(index)) ??
    -1;
  if (lost >= 0)
    throw new InputError(message("spectrumRows.lostSample", { row: rowNumbers[lost], role: roleName(field) }));
}
