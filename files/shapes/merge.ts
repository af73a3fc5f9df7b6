import type { Cell } from "../../functions/cells/cell";
import { InputError } from "../../src/errors";
import { message } from "../../src/messages/message";
import { inChunks, type Chunk, type SourceRow } from "../chunks";
import type { TableFile } from "../table-file";
import type { Recording } from "./channels";

interface Sample extends SourceRow {
  /** Counted from 1 */
  rowNumber: number;
}

/** Windows counts steps of 100 ns since 1601, in more digits than a number holds. */
const FILE_TIME = { pattern: /^1\d{17}$/, stepsPerMillisecond: 10_000 };

/** The rows of figures that have a time in this column. */
function* samplesOf(file: TableFile, firstRow: number, timeIndex: number): Generator<Sample, undefined> {
  let rowNumber = 0;
  for (const { rows, progress } of file.chunks()) {
    for (const cells of rows) {
      const time = cells[timeIndex] ?? null;
      if (++rowNumber > firstRow && time !== null && time !== "EOF") yield { cells, progress, rowNumber };
    }
  }
}

/** Only to put samples in order: the table keeps the time as the file writes it. */
function orderOf({ cells, rowNumber }: Sample, timeIndex: number): number {
  const time = Number(String(cells[timeIndex]).replace(",", "."));
  if (Number.isFinite(time)) return time;
  throw new InputError(message("fileError.channelTime", { row: rowNumber, column: timeIndex + 1 }));
}

/** Channels that were sampled at different times. Each value holds until its channel's next, while all have one. */
function* heldRows(file: TableFile, { channels, firstRow }: Recording): Generator<SourceRow> {
  const clocks = [...new Set(channels.map(({ timeIndex }) => timeIndex))].map((index) => {
    const samples = samplesOf(file, firstRow, index);
    return { index, samples, next: samples.next().value, held: undefined as Sample | undefined, step: 0 };
  });
  const clockOf = channels.map(({ timeIndex }) => clocks.find(({ index }) => index === timeIndex));
  for (;;) {
    const times = clocks.map(({ next, index }) => (next ? orderOf(next, index) : Infinity));
    const now = Math.min(...times);
    const { next: due, index } = clocks[times.indexOf(now)];
    if (!due) return;
    for (const [position, clock] of clocks.entries()) {
      if (times[position] !== now) continue;
      clock.step = clock.held ? now - orderOf(clock.held, clock.index) : 0;
      [clock.held, clock.next] = [clock.next, clock.samples.next().value];
    }
    if (clocks.some(({ next, held }) => next && !held)) continue;
    // A channel that has ended leaves blanks, which the readers report where they need it.
    const values = channels.map((channel, position) => {
      const { held, next, step = 0 } = clockOf[position] ?? {};
      const lasts = held && (next || now <= orderOf(held, channel.timeIndex) + step);
      return lasts ? (held.cells[channel.index] ?? null) : null;
    });
    yield { cells: [due.cells[index], ...values], progress: due.progress };
  }
}

function* mergedRows(file: TableFile, recording: Recording): Generator<SourceRow> {
  const { channels, firstRow, timeHeading } = recording;
  for (let row = 1; row < firstRow; row++) yield { cells: [], progress: 0 };
  yield { cells: [timeHeading, ...channels.map(({ heading }) => heading)], progress: 0 };
  // One pass serves for as long as the channels share their times, which they mostly do to the end.
  let shared = 0;
  let rowNumber = 0;
  for (const { rows, progress } of file.chunks()) {
    for (const cells of rows) {
      if (++rowNumber <= firstRow || cells[0] === "EOF" || cells.every((cell) => cell === null)) continue;
      if (channels.some(({ timeIndex }) => cells[timeIndex] !== cells[0])) {
        for (const row of heldRows(file, recording)) if (shared-- <= 0) yield row;
        return;
      }
      shared++;
      yield { cells: [cells[0], ...channels.map(({ index }) => cells[index] ?? null)], progress };
    }
  }
}

function* sinceStart(rows: Iterable<SourceRow>): Generator<SourceRow> {
  let start: bigint | undefined;
  for (const row of rows) {
    const time: Cell = row.cells[0];
    if (typeof time === "string" && FILE_TIME.pattern.test(time)) {
      start ??= BigInt(time);
      row.cells[0] = `${Number(BigInt(time) - start) / FILE_TIME.stepsPerMillisecond}e0 ms`;
    }
    yield row;
  }
}

/** One header, one time column and a column for each channel. */
export function mergedChunks(file: TableFile, recording: Recording): Iterable<Chunk> {
  return inChunks(sinceStart(mergedRows(file, recording)));
}
