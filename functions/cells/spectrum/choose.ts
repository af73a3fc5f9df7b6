import { InputError } from "../../../src/errors";
import { message, type Text } from "../../../src/messages/message";
import type { Range } from "../cell";
import { shown, type Value } from "../errors";
import { isBlank } from "../input";
import { readingsOf } from "../quantities/heading";
import { KINDS, sizeOf, type Kind } from "../quantities/units";
import type { Column, Layout } from "./layout";
import { roleName } from "./roles";
import { readFigures } from "./rows";
import { progressOf } from "./running";

/** What a table is read for: the load on a screw, the heat in a motor, or a drive's record of torque and motion. */
export type Subject = "load" | "motor" | "drive";

/** A column of numbers whose head names no role. */
export interface OtherColumn {
  index: number;
  title: Value;
  /** From a row of units or from the cells */
  unit?: string;
  /** In a table of steps it numbers the rows */
  isName?: boolean;
}

export const HEADERS_WANTED: Record<Subject, Text> = {
  load: message("spectrumColumns.forLoad"),
  motor: message("spectrumColumns.forMotor"),
  drive: message("spectrumColumns.forDrive"),
};

type Roles = Column["role"][];

const TIMES: Roles = ["time", "duration", "timestamp"];
const MOTIONS: Roles = ["speed", "feed", "position", "travel", "step travel"];

/** Signals that loggers record beside the load, and that bear on no result. */
const BYSTANDERS =
  /temp(?:\b|_|erat)|°[CF]|volt|(?:\b|kreis|motor)spannung|\[V\]|\(V\)|following|\blag\b|poslag|schlepp|humid|feuchte|status|state\b|zustand/i;

/** What the drive was told to do. It gives way to what the drive did. */
const SETPOINTS = /(?:\b|_)(?:set|cmd|command|demand|target|soll)|soll(?:wert)?\b|setpoint/i;

/** Enough rows to tell a record from steps */
const SAMPLE_ROWS = 100;

function isRecord(range: Range, { columns, firstRow }: Layout): boolean {
  if (columns.some(({ role }) => role === "timestamp" || role === "position")) return true;
  const column = columns.find(({ role }) => role === "time") ?? columns.find(({ role }) => role === "travel");
  if (!column) return false;
  const sample = range.slice(0, firstRow + SAMPLE_ROWS);
  const { duration, travel } = readFigures(sample, { columns: [column], firstRow }, true).fields;
  const entries = duration ?? travel ?? [];
  // Empty rows may follow, as zeros.
  while (entries.at(-1) === 0) entries.pop();
  return progressOf(entries, !duration) !== "steps";
}

function usedColumns(subject: Subject, columns: Column[]): Column[] {
  const has = (...roles: Roles): boolean => columns.some(({ role }) => roles.includes(role));
  const only = (...roles: Roles): Column[] => columns.filter(({ role }) => roles.includes(role));
  if (subject === "load")
    return has("force", "mass") ? columns.filter(({ role }) => role !== "torque" && role !== "current") : columns;
  const effort = has("torque") ? "torque" : "current";
  if (subject === "motor") return has(...TIMES) ? only(effort, ...TIMES) : only(effort, "share");
  // An angle or a count of the encoder says nothing that the speed does not.
  return only(effort, ...TIMES, ...MOTIONS).filter(
    ({ role, unit }) => role !== "position" || !unit || sizeOf(unit, KINDS.length) || !has("speed", "feed"),
  );
}

/** A scope writes the same times before every channel. */
function withoutRepeatedTimes(range: Range, { columns, firstRow }: Layout): Column[] {
  const first = columns.find(({ role }) => TIMES.includes(role));
  const repeats = (column: Column): boolean =>
    column !== first &&
    column.role === first?.role &&
    column.unit === first.unit &&
    range.every((row, index) => index < firstRow || row[column.index] === row[first.index]);
  return columns.filter((column) => !repeats(column));
}

function refuseRivals(columns: Column[], titles: Value[]): void {
  for (const { index, role } of columns) {
    const rival = columns.find((other) => other.index < index && other.role === role);
    if (!rival) continue;
    throw new InputError(
      message("spectrumColumns.rivals", {
        first: rival.index + 1,
        second: index + 1,
        firstHead: shown(titles[rival.index]),
        secondHead: shown(titles[index]),
        role: roleName(role),
      }),
    );
  }
}

/** In a record, an unknown column is safe to ignore unless it could be the load, or a motion that is missing. */
function couldMatter(subject: Subject, { title, unit: stated }: OtherColumn, lacksMotion: boolean): boolean {
  const unit = stated ?? readingsOf(String(title))[0].unit;
  const measures = (...kinds: Kind[]): boolean => !!unit && kinds.some((kind) => sizeOf(unit, kind));
  if (
    lacksMotion &&
    (!unit || measures(KINDS.speed, KINDS.feed, KINDS.length, KINDS.angle) || /inc|ink|count|puls|rev/i.test(unit))
  )
    return true;
  if (SETPOINTS.test(String(title))) return false;
  return subject === "load"
    ? measures(KINDS.force) || /force|load|kraft|last\b|^f ?\w?\b/i.test(String(title))
    : measures(KINDS.torque) || /torque|moment/i.test(String(title));
}

/** The columns that the subject needs. Any other column of numbers is ignored only where that cannot change the result. */
export function chooseColumns(
  subject: Subject,
  range: Range,
  found: Layout,
  titles: Value[],
  others: OtherColumn[],
): Column[] {
  const columns = withoutRepeatedTimes(range, { ...found, columns: usedColumns(subject, found.columns) });
  refuseRivals(columns, titles);
  const has = (...roles: Roles): boolean => columns.some(({ role }) => roles.includes(role));
  const motorSpeed = columns.find(({ role, index }) => role === "speed" && /motor/i.test(String(titles[index])));
  if (motorSpeed && has("force", "mass")) {
    throw new InputError(message("spectrumColumns.motorSpeed", { column: motorSpeed.index + 1 }));
  }
  const unknown = others.filter(({ title, unit }) => !BYSTANDERS.test(`${title} [${unit}]`));
  if (unknown.length === 0) return columns;
  const isSampled = !has(...TIMES) && has("torque", "current");
  const inRecord = isSampled || isRecord(range, { ...found, columns });
  const lacksMotion = subject !== "motor" && !has(...MOTIONS) && !(subject === "load" && has("torque", "current"));
  const fault = unknown.find((other) => (inRecord ? couldMatter(subject, other, lacksMotion) : !other.isName));
  if (!fault) return columns;
  const values = { column: fault.index + 1, advice: HEADERS_WANTED[subject] };
  throw new InputError(
    isBlank(fault.title)
      ? message("spectrumColumns.noHead", values)
      : message("spectrumColumns.unknownHead", { ...values, head: shown(fault.title) }),
  );
}
