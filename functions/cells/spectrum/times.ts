import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { agrees } from "../../../src/spectrum/spectrum";
import { timesAlong } from "./positions";
import type { Figures } from "./rows";
import type { Entries } from "./running";

/** Three shares of 33 % pass. */
const SHARE_ROUNDING = 0.0101;

function sum(entries: Entries): number {
  return entries.reduce<number>((total, entry) => total + (entry ?? 0), 0);
}

/**
 * Drops a last row that has no name and holds nothing but the sum of the shares. Under durations such a row may
 * just as well be a pause, so the user has to say.
 */
export function dropUnlabelledTotal({ rowNumbers, fields, lastIsNamed }: Figures): void {
  const times = fields.share ?? fields.duration;
  const last = rowNumbers.length - 1;
  const others = [fields.force, fields.speed, fields.feed].flatMap((entries) => (entries ? [entries[last]] : []));
  if (!times || lastIsNamed || last < 2 || others.some(Boolean)) return;
  const total = times[last] ?? 0;
  if (Math.abs(sum(times) - 2 * total) > 1e-9 * total) return;
  const isWhole = agrees(total, 100) || agrees(total, 1);
  if (fields.share && isWhole) {
    for (const entries of [rowNumbers, ...Object.values(fields)]) entries.pop();
  } else if (!fields.share && (isWhole || others.includes(null))) {
    throw new InputError(message("spectrumRows.unnamedTotal", { row: rowNumbers[last] }));
  }
}

/** Two rows with one timestamp draw a jump. This many or more come from a clock that is coarser than the samples. */
const COARSE_CLOCK_ROWS = 3;

/** Each row holds until the next. The last has no duration, and counts only as a peak. */
function durationsBetween(timestamps: Entries, rowNumbers: number[]): number[] {
  const missing = timestamps.indexOf(null);
  if (missing >= 0) throw new InputError(message("spectrumRows.noTimestamp", { row: rowNumbers[missing] }));
  const stamps = timestamps as number[];
  const durations = stamps.map((timestamp, index) => (stamps[index + 1] ?? timestamp) - timestamp);
  let tickStart = 0;
  durations.forEach((duration, index) => {
    if (duration < 0) throw new InputError(message("spectrumRows.clockFalls", { row: rowNumbers[index + 1] }));
    if (duration === 0) return;
    const rows = index + 1 - tickStart;
    if (rows >= COARSE_CLOCK_ROWS) durations.fill(duration / rows, tickStart, index + 1);
    tickStart = index + 1;
  });
  return durations;
}

function requireWhole(shares: Entries): void {
  const total = sum(shares);
  if (Math.abs(total - 1) <= SHARE_ROUNDING || Math.abs(total / 100 - 1) <= SHARE_ROUNDING) return;
  const percent = total < 2 ? 100 * total : total;
  throw new InputError(message("spectrumRows.sharesNotWhole", { percent }));
}

function requireSameSplit(times: number[], shares: Entries, rowNumbers: number[]): void {
  const [allTime, allShares] = [sum(times), sum(shares)];
  const index = times.findIndex(
    (time, at) => Math.abs(time / allTime - (shares[at] ?? 0) / allShares) > SHARE_ROUNDING,
  );
  if (index >= 0) throw new InputError(message("spectrumRows.shareDiffers", { row: rowNumbers[index] }));
}

/** The time of each row, from whichever column tells it. Only the ratios between them matter. */
export function readTimes({ rowNumbers, fields }: Figures): number[] {
  const { timestamp, duration, share, travel, position, speed, feed } = fields;
  if (timestamp) {
    if (duration || share || travel) throw new InputError(message("spectrumColumns.timestampsAndSteps"));
    return durationsBetween(timestamp, rowNumbers);
  }
  if (position) return timesAlong(position, feed ?? speed, rowNumbers);
  if (!duration && !share && !travel) throw new InputError(message("spectrumColumns.noTime"));
  if (share) requireWhole(share);

  const times = rowNumbers.map((rowNumber, index) => {
    const given = (duration ?? share)?.[index];
    if (given && given < 0) throw new InputError(message("spectrumRows.negativeTime", { row: rowNumber, time: given }));
    if (given) return given;
    // Travel over min⁻¹ is a time only up to the lead, so it cannot be mixed with real times.
    const rate = duration ? feed : share ? undefined : (feed ?? speed);
    const distance = Math.abs(travel?.[index] ?? 0);
    if (distance && rate?.[index]) return distance / Math.abs(rate[index]);
    if (distance && !rate && !duration && !share) return distance;
    if (duration ?? share)
      throw new InputError(message(duration ? "spectrumRows.noTime" : "spectrumRows.noShare", { row: rowNumber }));
    throw new InputError(message(distance ? "spectrumRows.noSpeed" : "spectrumRows.noTravel", { row: rowNumber }));
  });
  if (duration && share) requireSameSplit(times, share, rowNumbers);
  return times;
}
