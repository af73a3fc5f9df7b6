import type { Layout } from "../../functions/cells/spectrum/layout";
import { toSpectrum } from "../../functions/cells/spectrum/read";
import { settleRunning } from "../../functions/cells/spectrum/settle";
import { dropUnlabelledTotal, readTimes } from "../../functions/cells/spectrum/times";
import { InputError } from "../../src/errors";
import { message } from "../../src/messages/message";
import { steadyPhase, type Phase, type Spectrum } from "../../src/spectrum/spectrum";
import { KEPT_ROWS, type FigureCollector } from "./collect";

/** A spectrum whose phases are made on demand, so that a long one never holds them all. */
export interface PhaseSource extends Omit<Spectrum, "phases"> {
  count: number;
  at(index: number): Phase;
}

export function sourceOf({ phases, motion, lead }: Spectrum): PhaseSource {
  return { motion, lead, count: phases.length, at: (index) => phases[index] };
}

/** A long trace of force, one speed and time with no gap has nothing to check but its times. */
function plainTrace({ figures, columns }: FigureCollector): PhaseSource | undefined {
  const { force: forces, speed, feed, timestamp, duration, share } = figures.fields;
  const speeds = speed ?? feed;
  const isPlain =
    figures.rowNumbers.length > KEPT_ROWS &&
    (timestamp ?? duration ?? share) &&
    columns.length === (speeds ? 3 : 2) &&
    columns.every(({ entries }) => !entries.includes(null));
  if (!isPlain || !forces?.some(Boolean)) return undefined;
  const times = readTimes(figures);
  if (!times.some((time, index) => time > 0 && speeds?.[index] !== 0)) return undefined;
  return {
    motion: speed ? "speed" : feed ? "feed" : "uniform",
    count: times.length,
    at: (index) => steadyPhase(forces[index] ?? 0, speeds?.[index] ?? 1, times[index]),
  };
}

/** The phases of the collected rows, by the rules of a spectrum on a sheet. A closing total leaves the rows. */
export function phasesOf(collected: FigureCollector, { columns, isAssumed }: Layout): PhaseSource {
  const { figures } = collected;
  settleRunning(figures, columns, isAssumed);
  if (collected.clockRow && figures.fields.duration) {
    throw new InputError(message("spectrumImport.clockTimes", { row: collected.clockRow }));
  }
  dropUnlabelledTotal(figures);
  const trace = plainTrace(collected);
  if (trace) return trace;
  const spectrum = toSpectrum(figures);
  if (figures.rowNumbers.length > KEPT_ROWS && figures.fields.acceleration?.some(Boolean)) {
    throw new InputError(message("spectrumImport.accelerationLost", { count: KEPT_ROWS }));
  }
  return sourceOf(spectrum);
}
