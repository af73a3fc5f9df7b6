import type { DecimalMark } from "../../functions/cells/quantities/number-text";
import { readSpectrum } from "../../functions/cells/spectrum/read";
import { InputError } from "../../src/errors";
import { SpectrumReducer } from "../../src/spectrum/reduce";
import type { Spectrum } from "../../src/spectrum/spectrum";
import type { TableFile } from "../table-file";
import { FigureCollector, KEPT_ROWS } from "./collect";
import { driveConversion } from "./drive";
import { NumberReader } from "./numbers";
import { phasesOf, sourceOf, type PhaseSource } from "./phases";
import { previewSpectrum, type ImportLayout } from "./preview";
import { Tally, type Summary } from "./summary";
import { keptTable, reducedTable, type SpectrumTable } from "./tables";

export interface ImportOptions {
  /** In place of the detected one */
  layout?: ImportLayout;
  /** From 0 to 1. It starts again where the end of a file changes how its first numbers read. */
  onProgress?: (share: number) => void;
  /** Aborting rejects the import with the signal's reason. */
  signal?: AbortSignal;
}

export interface ImportedSpectrum {
  /** With its header; it serves as a `spectrum` argument */
  table: SpectrumTable;
  reduced: boolean;
  motion: Spectrum["motion"];
  /** Where a footer of statistics begins, which is left out */
  footerRow?: number;
  before: Summary;
  /** Read back from `table` */
  after: Summary;
}

type Pause = (progress: number) => Promise<void>;

/** A timer costs up to 4 ms, so the page is given its turn no more often than this. */
const WORK_MILLISECONDS = 50;
const READING_SHARE = 0.9;
const PHASES_PER_STEP = 50_000;

function pauseFor({ onProgress, signal }: ImportOptions): Pause {
  let rested = 0;
  return async (progress) => {
    onProgress?.(progress);
    if (Date.now() - rested >= WORK_MILLISECONDS) {
      await new Promise((resolve) => setTimeout(resolve));
      rested = Date.now();
    }
    if (signal?.aborted) throw signal.reason;
  };
}

async function collect(
  file: TableFile,
  layout: ImportLayout,
  pause: Pause,
  mark?: DecimalMark | null,
): Promise<FigureCollector> {
  const numbers = new NumberReader(mark);
  const collector = new FigureCollector(layout, numbers);
  for (const { rows, progress } of file.chunks()) {
    collector.add(rows);
    await pause(READING_SHARE * progress);
  }
  const correction = numbers.correction();
  return correction === undefined ? collector : collect(file, layout, pause, correction);
}

function detectedLayout(file: TableFile): ImportLayout {
  const { layout, problem } = previewSpectrum(file);
  if (problem) throw new InputError(problem);
  return layout;
}

function feed(source: PhaseSource, start: number, tally: Tally, reducer: SpectrumReducer): void {
  for (let index = start; index < Math.min(start + PHASES_PER_STEP, source.count); index++) {
    const phase = source.at(index);
    tally.add(phase);
    reducer.add(phase);
  }
}

/** Reads a spectrum or a drive trace into a table for a sheet. Messages count the rows of the file. */
export async function importSpectrum(file: TableFile, options: ImportOptions = {}): Promise<ImportedSpectrum> {
  const layout = options.layout ?? detectedLayout(file);
  const pause = pauseFor(options);
  const convert = driveConversion(layout);
  const collected = await collect(file, layout, pause, layout.decimalMark);
  const converted = convert?.(collected.figures);
  const source = converted ? sourceOf(converted.spectrum) : phasesOf(collected, layout);
  const [before, after, reducer] = [new Tally(), new Tally(), new SpectrumReducer()];
  for (let start = 0; start < source.count; start += PHASES_PER_STEP) {
    feed(source, start, before, reducer);
    await pause(READING_SHARE + (1 - READING_SHARE) * Math.min((start + PHASES_PER_STEP) / source.count, 1));
  }

  const { rowNumbers, fields } = collected.figures;
  const { motion, lead } = source;
  const reduced = rowNumbers.length > KEPT_ROWS;
  const table = reduced
    ? reducedTable({ phases: reducer.phases(), motion, lead }, !!(fields.timestamp ?? fields.duration))
    : (converted?.table() ?? keptTable(collected));
  for (const phase of readSpectrum(table).phases) after.add(phase);
  return {
    table,
    reduced,
    motion,
    footerRow: collected.footerRow,
    before: before.summary(rowNumbers.length),
    after: after.summary(table.length - 1),
  };
}
