import { meanload, select } from "../functions/ballscrew";
import type { Range } from "../functions/cells/cell";
import { traceRows } from "../test/import/trace";
import { inSheet } from "./sheet";
import { passingParts, sumOf, trial, type Trial } from "./work";

/** It names no maker, family or lead, so every right-hand ball nut is a candidate. */
const DESIGN: Range = [
  ["length", 1200],
  ["mounting", "fixed-pinned"],
  ["life hours", 5000],
];
const PHASES = 20;
const LONG_SPECTRUM = 100_000;

/** Samples of a press cycle, `step` milliseconds apart. */
function spectrumOf(count: number, step: number): Range {
  const samples = traceRows(Math.round(count) * step).filter((_, index) => index % step === 0);
  return [["force", "feed", "duration"], ...samples.map(([, force, feed]) => [force, feed, step / 1000])];
}

export function selectInSheet(scale: number): Trial {
  const spectrum = spectrumOf(PHASES * scale, 220);
  const formula = `=BALLSCREW.SELECT(A1:B${DESIGN.length},A${DESIGN.length + 1}:C${DESIGN.length + spectrum.length})`;
  const [first, ...rest] = DESIGN;
  return inSheet([[...first, null, formula], ...rest, ...spectrum], 3, passingParts);
}

/** Nothing is compiled yet, and no table is parsed. */
export function firstSelect(scale: number): Trial {
  const spectrum = spectrumOf(PHASES * scale, 220);
  return trial(() => select(DESIGN, spectrum), passingParts);
}

export function selectForLongSpectrum(scale: number): Trial {
  const spectrum = spectrumOf(LONG_SPECTRUM * scale, 1);
  return trial(() => select(DESIGN, spectrum), passingParts);
}

/** The hardest case: a preload in per cent gives each rating a mean load of its own. */
export function selectWithPreload(scale: number): Trial {
  const spectrum = spectrumOf(LONG_SPECTRUM * scale, 1);
  return trial(() => select([...DESIGN, ["preload", "8 %"]], spectrum), passingParts);
}

export function meanLoadOfLongSpectrum(scale: number): Trial {
  const spectrum = spectrumOf(LONG_SPECTRUM * scale, 1);
  return trial(
    () => meanload(spectrum),
    (result) => sumOf(result.flat()),
  );
}
