import { message } from "../src/messages/message";
import { columnLetter } from "./address";
import type { Block, Template } from "./template";

/** Where things stand on the sheet, for templates that fill it in. */
export const spectrumCells = {
  rating: "B5",
  phases: "A16:D27",
  meanLoad: "B8",
  meanSpeed: "B9",
  life: "B10",
  lifeHours: "B11",
} as const;

const { rating, meanLoad, meanSpeed, life, lifeHours } = spectrumCells;

const NO_RATING = `COUNTA(${rating})=0`;

// No thousands separators: a German reader would take 12,897 for a decimal.
function result(at: string, waitWhile: string, call: string, numberFormat: string): Block {
  return { at, formula: `=IF(${waitWhile},"",${call})`, style: "result", numberFormat };
}

interface SpectrumSheet extends Pick<Template, "id" | "title" | "description" | "sheetName"> {
  /** The headers after that of the phases' names */
  columns: string[];
  /** Stands under the table. */
  note: string;
}

function spectrumSheet({ columns, note, ...about }: SpectrumSheet): Template {
  const last = columnLetter(columns.length);
  // The header row goes in too: it tells the functions what each column holds, and in which unit.
  const spectrum = `A15:${last}27`;
  // A result waits for empty inputs only. IFERROR would also hide a mistyped load.
  const noSpectrum = `COUNTA(B16:${last}27)=0`;
  return {
    ...about,
    columnWidths: [200, ...columns.map(() => 130)],
    firstInput: rating,
    blocks: [
      { at: `A1:${last}1`, values: [["Ball-screw life from a load spectrum"]], style: "title", merge: true },
      {
        at: `A2:${last}2`,
        values: [
          ["Type in the yellow cells, one row a phase. A force's sign is its direction. Empty rows are skipped."],
        ],
        style: "note",
        merge: true,
      },

      { at: `A4:${last}4`, values: [["Ball screw"]], style: "heading" },
      { at: "A5", values: [["Dynamic load rating C"]], style: "label" },
      // Inputs keep the General format, so that a checker sees every digit that was typed.
      { at: rating, style: "input" },
      { at: "C5", values: [["N"]], style: "unit" },

      { at: `A7:${last}7`, values: [["Results"]], style: "heading" },
      { at: "A8:A11", values: [["Mean load"], ["Mean speed"], ["Life L10"], ["Life L10h"]], style: "label" },
      result(meanLoad, noSpectrum, `BALLSCREW.MEANLOAD(${spectrum})`, "0"),
      result(meanSpeed, noSpectrum, `BALLSCREW.MEANSPEED(${spectrum})`, "0.0"),
      result(life, `OR(${noSpectrum},${NO_RATING})`, `BALLSCREW.LIFE(${rating},${spectrum})`, "0.00E+00"),
      result(lifeHours, `OR(${noSpectrum},${NO_RATING})`, `BALLSCREW.LIFEHOURS(${rating},${spectrum})`, "0"),
      { at: "C8:C11", values: [["N"], ["1/min"], ["revolutions"], ["h"]], style: "unit" },
      {
        at: `A12:${last}12`,
        formula:
          `=IF(${noSpectrum},"Enter at least one phase to see the results.",` +
          `IF(${NO_RATING},"Enter the dynamic load rating to see the life.",` +
          `"Nominal life: 90 % reliability, no shock factor, no preload."))`,
        style: "note",
        merge: true,
      },

      { at: `A14:${last}14`, values: [["Load spectrum"]], style: "heading" },
      { at: `A15:${last}15`, values: [["Phase", ...columns]], style: "header" },
      { at: `A16:${last}27`, style: "input" },
      // A phase named 1-2 must not become a date.
      { at: "A16:A27", numberFormat: "@" },
      { at: `A28:${last}28`, values: [[note]], style: "note", merge: true },
    ],
  };
}

export const spectrumByTime = spectrumSheet({
  id: "spectrum-by-time",
  title: message("template.spectrumByTime"),
  description: message("template.spectrumByTimeAbout"),
  sheetName: "Spectrum by time",
  columns: ["Force [N]", "Speed [1/min]", "Duration [s]"],
  note: "A pause has a duration and a speed of 0. It counts towards the hours.",
});

export const spectrumTemplate = spectrumSheet({
  id: "spectrum",
  title: message("template.spectrum"),
  description: message("template.spectrumAbout"),
  sheetName: "Load spectrum",
  columns: ["Force [N]", "Speed [1/min]", "Time share [%]"],
  note: "The shares add up to 100 %, pauses included.",
});

export const spectrumByTravel = spectrumSheet({
  id: "spectrum-by-travel",
  title: message("template.spectrumByTravel"),
  description: message("template.spectrumByTravelAbout"),
  sheetName: "Spectrum by travel",
  columns: ["Force [N]", "Speed [1/min]", "Travel [mm]"],
  note: "Travel cannot describe a pause, so the hours are those in which the screw turns.",
});

export const spectrumWithRamps = spectrumSheet({
  id: "spectrum-with-ramps",
  title: message("template.spectrumWithRamps"),
  description: message("template.spectrumWithRampsAbout"),
  sheetName: "Spectrum with ramps",
  columns: ["Force from [N]", "Force to [N]", "Speed [1/min]", "Duration [s]"],
  note: "An empty or 0 “Force to” means a steady force. Enter a ramp down to 0 as one up from 0, which counts the same.",
});
