import type { Cell, Range } from "../../functions/cells/cell";
import { KINDS, sizeOf } from "../../functions/cells/quantities/units";
import { readHeading } from "../../functions/cells/spectrum/roles";
import { progressOf } from "../../functions/cells/spectrum/running";
import { fold } from "../../src/wording";
import { isFigure, textOf } from "../figures";
import { wholeHeading, type Header, type Heading } from "../header";

/** A recorded signal with the column that holds its times. */
export interface Channel {
  heading: string;
  index: number;
  timeIndex: number;
}

export interface Recording {
  timeHeading: string;
  channels: Channel[];
  firstRow: number;
}

const NEUTRAL = { scalefactor: 1, unitscalefactor: 1, offset: 0, unitoffset: 0 };

/** The file does not say whether its figures are scaled already, so a scaled channel gets a unit that is refused. */
function unitOf(setting: (key: string) => string): string {
  const unit = setting("unit").replace(/^\(?none\)?$/i, "");
  const isScaled = Object.entries(NEUTRAL).some(
    ([key, neutral]) => setting(key) && Number(setting(key).replace(",", ".")) !== neutral,
  );
  return isScaled ? `scaled ${unit}`.trim() : unit;
}

/** TwinCAT Scope gives each channel two columns: first its settings as key and value, then its times and figures. */
function scopeRecording(rows: Range): Recording | undefined {
  const keyOf = (row: Cell[]): string => fold(textOf(row[0]));
  const sampleRow = rows.findIndex((row) => keyOf(row) === "sampletimems");
  const nameRow = rows.slice(0, Math.max(sampleRow, 0)).map(keyOf).lastIndexOf("name");
  const firstRow = rows.findIndex((row, index) => index > sampleRow && isFigure(row[0]));
  if (nameRow < 0 || firstRow < 0) return undefined;
  const block = rows.slice(nameRow, firstRow);
  const channels: Channel[] = [];
  let timeIndex = 0;
  block[0].forEach((cell, index) => {
    if (cell === block[0][0]) timeIndex = index;
    else if (cell !== null) {
      const unit = unitOf((key) => String(block.find((row) => keyOf(row) === key)?.[index] ?? ""));
      channels.push({ heading: unit ? `${String(cell)} [${unit}]` : String(cell), index, timeIndex });
    }
  });
  return { timeHeading: "Timestamp [ms]", channels, firstRow };
}

/** Whether a column holds times that may run on, and not steps. A time of the clock does. */
function runsOn(body: Range, index: number): boolean {
  const times = body.flatMap((row) => (row[index] === null ? [] : Number(String(row[index]).replace(",", "."))));
  const numbers = times.filter(Number.isFinite);
  return numbers.length > 0 ? progressOf(numbers) !== "steps" : body.some((row) => textOf(row[index]).includes(":"));
}

/** A header such as Time, Speed, Time, Torque, or X [ms], Speed, X [ms], Torque. */
function repeatedTimes(rows: Range, { headings, firstRow }: Header): Recording | undefined {
  const [first] = headings;
  const isTime = ({ text, unit }: Heading, index: number): boolean => {
    const role = readHeading(text)?.role;
    const isNamed =
      role === "time" || role === "timestamp" || (role !== "duration" && !!unit && !!sizeOf(unit, KINDS.time));
    const startsAlike = index > 0 && rows[firstRow]?.[index] === rows[firstRow]?.[0];
    return isNamed && unit === first.unit && (startsAlike || runsOn(rows.slice(firstRow), index));
  };
  if (!isTime(first, 0)) return undefined;
  const channels: Channel[] = [];
  let timeIndex = 0;
  headings.forEach(({ text, unit }, index) => {
    if (isTime({ text, unit }, index)) timeIndex = index;
    else if (text) channels.push({ heading: wholeHeading({ text, unit }), index, timeIndex });
  });
  const timeHeading = first.unit ? `Timestamp [${first.unit}]` : "Timestamp";
  return channels.some((channel) => channel.timeIndex > 0) ? { timeHeading, channels, firstRow } : undefined;
}

/** A recording in which each channel has a time column of its own. */
export function findRecording(rows: Range, header: Header): Recording | undefined {
  return scopeRecording(rows) ?? repeatedTimes(rows, header);
}
