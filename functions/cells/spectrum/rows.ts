import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { GRAVITY } from "../../../src/units";
import type { Cell, Range } from "../cell";
import { located, valueOf, type Value } from "../errors";
import { isBlank } from "../input";
import { notationOf, startsWithNumber } from "../quantities/number-text";
import { readQuantity, unitFactor } from "../quantities/quantity";
import { isUnit } from "../quantities/units";
import { Clock, clockKind } from "./clock";
import type { Column, Layout } from "./layout";
import { KIND_OF, roleName } from "./roles";

/** What a row can say about its phase. A mass has become its weight. */
export type Field =
  | "force"
  | "forceTo"
  | "speed"
  | "feed"
  | "duration"
  | "share"
  | "travel"
  | "timestamp"
  | "position"
  | "torque"
  | "current"
  | "peakSpeed"
  | "peakFeed"
  | "acceleration";

/** The figures of a spectrum in the engine's units, a column a field. A blank cell is null. */
export interface Figures {
  /** The row of the range that each entry came from, counted from 1 */
  rowNumbers: number[];
  fields: Partial<Record<Field, (number | null)[]>>;
  /** Whether the last row carries a name, and so is no unlabelled total */
  lastIsNamed: boolean;
  /** Rows of nothing but zeros, which were left out because that is how desktop Excel passes an empty row */
  zeroRows?: number[];
}

const FIELD_OF: Record<Column["role"], Field> = {
  force: "force",
  mass: "force",
  "force to": "forceTo",
  speed: "speed",
  feed: "feed",
  time: "duration",
  duration: "duration",
  share: "share",
  travel: "travel",
  "step travel": "travel",
  timestamp: "timestamp",
  position: "position",
  torque: "torque",
  current: "current",
  "peak speed": "peakSpeed",
  "peak feed": "peakFeed",
  acceleration: "acceleration",
};

const TOTALS = /^(?:totals?|sum|summe|gesamt|insgesamt|total time|gesamtzeit|cycle time|zykluszeit|[Σ∑])\s*:?$/i;

function isTotals(row: Cell[]): boolean {
  return row.some((cell) => typeof cell === "string" && TOTALS.test(cell.trim()));
}

/** An empty row, or a subheading: words in at most one of the columns of figures, and nothing in the others. */
function holdsNoFigures(values: Value[]): boolean {
  let words = 0;
  for (const value of values) {
    if (isBlank(value)) continue;
    if (typeof value !== "string" || startsWithNumber(value)) return false;
    words++;
  }
  return words <= 1;
}

function bareFactor({ role, unit, index }: Column): number {
  try {
    // Under "%", 25 and a cell formatted as 25 % both occur. The sum of the shares tells them apart.
    const factor = unit ? unitFactor(unit, KIND_OF[role]) : 1;
    return role === "share" ? 1 : factor;
  } catch (error) {
    throw located(error, message("tablePlace.column", { column: index + 1, name: roleName(role) }));
  }
}

/** The seconds in a text such as 08:15:00.25 or 2026-03-31T08:15:00Z, and NaN in any other. */
export function clockReader(role: Column["role"]): ((text: string) => number) | undefined {
  const clock = new Clock();
  if (role === "timestamp") return (text) => clock.elapsed(text);
  if (role === "duration") return (text) => clock.duration(text);
  if (role !== "time") return undefined;
  return (text) => (clockKind(text) === "time" ? clock.duration(text) : clock.elapsed(text));
}

/** `keepsZeros` is for samples without a time, where a row of zeros is an axis at rest. */
export function readFigures(range: Range, { columns, firstRow }: Layout, keepsZeros = false): Figures {
  const fields: Figures["fields"] = {};
  const notation = notationOf(function* () {
    for (let row = firstRow; row < range.length; row++) for (const { index } of columns) yield range[row][index];
  }, isUnit);
  const readers = columns.map((column) => {
    const field = FIELD_OF[column.role];
    const twin = columns.find((other) => other.index < column.index && FIELD_OF[other.role] === field);
    if (twin) {
      throw new InputError(
        message("spectrumColumns.twins", {
          first: twin.index + 1,
          firstRole: roleName(twin.role),
          second: column.index + 1,
          secondRole: roleName(column.role),
        }),
      );
    }
    const figures: (number | null)[] = (fields[field] = []);
    return {
      ...column,
      figures,
      kind: KIND_OF[column.role],
      factor: bareFactor(column),
      readClock: clockReader(column.role),
      weight: column.role === "mass" ? GRAVITY : 1,
    };
  });

  const rowNumbers: number[] = [];
  const zeroRows: number[] = [];
  let lastIsNamed = false;
  for (let row = firstRow; row < range.length; row++) {
    const cells = range[row];
    if (isTotals(cells)) continue;
    let current = readers[0];
    try {
      const values = readers.map((reader) => valueOf(cells[(current = reader).index]));
      // A trace that starts at rest begins with a row of zeros, which is otherwise how an empty row arrives.
      if (holdsNoFigures(values)) {
        if (!values.every((value) => value === 0)) continue;
        if (!keepsZeros && !(row === firstRow && fields.timestamp)) {
          zeroRows.push(row + 1);
          continue;
        }
      }
      values.forEach((value, position) => {
        current = readers[position];
        const seconds = typeof value === "string" ? (current.readClock?.(value) ?? NaN) : NaN;
        if (!Number.isNaN(seconds)) current.figures.push(seconds);
        else if (value === null || value === "-" || value === "–") current.figures.push(null);
        else current.figures.push(current.weight * readQuantity(value, current.kind, notation, current.factor));
      });
    } catch (error) {
      throw located(
        error,
        message("tablePlace.namedCell", { row: row + 1, column: current.index + 1, name: roleName(current.role) }),
      );
    }
    rowNumbers.push(row + 1);
    lastIsNamed = cells.some((cell) => typeof cell === "string" && /^\s*\p{L}/u.test(cell));
  }
  return { rowNumbers, fields, lastIsNamed, zeroRows };
}
