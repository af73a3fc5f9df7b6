import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { quantity } from "../../../src/messages/quantity";
import { feedAtSpeed, speedForFeed } from "../../../src/shaft/drive";
import { agrees } from "../../../src/spectrum/spectrum";
import type { Millimetres, NewtonMetres, Rpm, Seconds } from "../../../src/units";
import type { Range } from "../cell";
import { KINDS, sizeOf } from "../quantities/units";
import { HEADERS_WANTED } from "./choose";
import { findLayout, type Column, type Layout } from "./layout";
import { recordedFeeds } from "./positions";
import { roleName } from "./roles";
import { readFigures, type Figures } from "./rows";
import type { Entries } from "./running";
import { requireSamples, settleRunning } from "./settle";
import { readTimes } from "./times";

/** What a record does not say about itself. */
export interface RecordDesign {
  /** The nut's travel for one turn of the motor */
  lead: Millimetres;
  sampleTime?: Seconds;
  /** N·m/A */
  torqueConstant?: number;
  /** What 100 % is */
  ratedTorque?: NewtonMetres;
}

/** Torque and speed are the motor's, and signed. The last of a row of timestamps has no time. */
export interface Sample {
  torque: NewtonMetres;
  speed: Rpm;
  time: Seconds;
}

export function isInPercent({ unit }: Column): boolean {
  return !!unit && (unit.includes("%") || !!sizeOf(unit, KINDS.share));
}

/** The N·m that 1 in the column stands for. */
function torqueScale(effort: Column, { torqueConstant, ratedTorque }: RecordDesign): number {
  if (isInPercent(effort)) {
    if (ratedTorque) return ratedTorque / 100;
    throw new InputError(message("driveTrace.inPercent", { role: roleName(effort.role) }));
  }
  if (effort.role === "torque") return 1;
  if (torqueConstant) return torqueConstant;
  throw new InputError(message("driveTrace.current"));
}

function checkSampleTime(times: Seconds[], sampleTime: Seconds): void {
  const lasting = times.filter(Boolean);
  const mean = lasting.reduce((sum, time) => sum + time, 0) / lasting.length;
  if (agrees(mean, sampleTime)) return;
  throw new InputError(
    message("driveTrace.sampleTimeDiffers", { mean: quantity(mean, "s"), sampleTime: quantity(sampleTime, "s") }),
  );
}

function feedsOf(figures: Figures, times: Seconds[], lead: Millimetres): Entries {
  const { speed, feed, travel, timestamp } = figures.fields;
  if (timestamp) requireSamples(figures, speed ? "speed" : "feed");
  const stated = speed?.map((entry) => feedAtSpeed(entry ?? 0, lead)) ?? feed;
  const feeds = recordedFeeds({ ...figures, fields: { ...figures.fields, feed: stated } }, times);
  const found = feeds ?? travel?.map((distance, index) => (distance ?? 0) / times[index]);
  if (!found) throw new InputError(message("driveTrace.noMotion", { advice: HEADERS_WANTED.drive }));
  return found;
}

/** The samples in these columns. `read` gets their figures, from a range or from a file. */
export function samplesOf(
  layout: Layout,
  design: RecordDesign,
  read: (layout: Layout, keepsZeros: boolean) => Figures,
): Sample[] {
  const { lead, sampleTime } = design;
  const effort = layout.columns.find(({ role }) => role === "torque" || role === "current");
  if (!effort) throw new InputError(message("driveTrace.noTorque", { advice: HEADERS_WANTED.drive }));
  const scale = torqueScale(effort, design);
  const hasTime = layout.columns.some(({ role }) => role === "time" || role === "duration" || role === "timestamp");
  if (!hasTime && !sampleTime) throw new InputError(message("driveTrace.noTime"));

  const columns = layout.columns.map((column) =>
    column === effort && isInPercent(effort) ? { ...column, unit: undefined } : column,
  );
  const figures = read({ ...layout, columns }, !hasTime);
  const { fields, rowNumbers } = figures;
  if (!hasTime) fields.timestamp = rowNumbers.map((_, index) => index * (sampleTime ?? 0));
  settleRunning(figures, columns);
  if (fields.timestamp) requireSamples(figures, fields.torque ? "torque" : "current");
  const times = readTimes(figures);
  if (!times.some(Boolean)) throw new InputError(message("driveTrace.noSamples"));
  if (hasTime && sampleTime) checkSampleTime(times, sampleTime);

  const feeds = feedsOf(figures, times, lead);
  const efforts = fields.torque ?? fields.current ?? [];
  return times.map((time, index) => ({
    torque: scale * (efforts[index] ?? 0),
    speed: speedForFeed(feeds[index] ?? 0, lead),
    time,
  }));
}

/** Reads what a drive recorded: time; torque or current; and speed, feed or position. */
export function readDriveRecord(range: Range, design: RecordDesign): Sample[] {
  return samplesOf(findLayout(range, "drive"), design, (layout, keepsZeros) => readFigures(range, layout, keepsZeros));
}
