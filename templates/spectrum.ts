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

const { rating, phases, meanLoad, meanSpeed, life, lifeHours } = spectrumCells;

// The header row goes in too: it tells the functions what each column holds, and in which unit.
const SPECTRUM = "A15:D27";

// A result waits for empty inputs only. IFERROR would also hide a mistyped load.
const NO_SPECTRUM = "COUNTA(B16:D27)=0";
const NO_RATING = `COUNTA(${rating})=0`;

// No thousands separators: a German reader would take 12,897 for a decimal.
function result(at: string, waitWhile: string, call: string, numberFormat: string): Block {
  return { at, formula: `=IF(${waitWhile},"",${call})`, style: "result", numberFormat };
}

export const spectrumTemplate: Template = {
  id: "spectrum",
  title: "Load spectrum",
  description: "An empty table for your phases, with live mean load, mean speed and life.",
  sheetName: "Load spectrum",
  columnWidths: [200, 130, 130, 130],
  firstInput: rating,
  blocks: [
    { at: "A1:D1", values: [["Ball-screw life from a load spectrum"]], style: "title", merge: true },
    {
      at: "A2:D2",
      values: [["Type in the yellow cells, one row a phase. A force's sign is its direction. Empty rows are skipped."]],
      style: "note",
      merge: true,
    },

    { at: "A4:D4", values: [["Ball screw"]], style: "heading" },
    { at: "A5", values: [["Dynamic load rating C"]], style: "label" },
    // Inputs keep the General format, so that a checker sees every digit that was typed.
    { at: rating, style: "input" },
    { at: "C5", values: [["N"]], style: "unit" },

    { at: "A7:D7", values: [["Results"]], style: "heading" },
    { at: "A8:A11", values: [["Mean load"], ["Mean speed"], ["Life L10"], ["Life L10h"]], style: "label" },
    result(meanLoad, NO_SPECTRUM, `BALLSCREW.MEANLOAD(${SPECTRUM})`, "0"),
    result(meanSpeed, NO_SPECTRUM, `BALLSCREW.MEANSPEED(${SPECTRUM})`, "0.0"),
    result(life, `OR(${NO_SPECTRUM},${NO_RATING})`, `BALLSCREW.LIFE(${rating},${SPECTRUM})`, "0.00E+00"),
    result(lifeHours, `OR(${NO_SPECTRUM},${NO_RATING})`, `BALLSCREW.LIFEHOURS(${rating},${SPECTRUM})`, "0"),
    { at: "C8:C11", values: [["N"], ["1/min"], ["revolutions"], ["h"]], style: "unit" },
    {
      at: "A12:D12",
      formula:
        `=IF(${NO_SPECTRUM},"Enter at least one phase to see the results.",` +
        `IF(${NO_RATING},"Enter the dynamic load rating to see the life.",` +
        `"Nominal life: 90 % reliability, no shock factor, no preload."))`,
      style: "note",
      merge: true,
    },

    { at: "A14:D14", values: [["Load spectrum"]], style: "heading" },
    { at: "A15:D15", values: [["Phase", "Force [N]", "Speed [1/min]", "Time share [%]"]], style: "header" },
    { at: phases, style: "input" },
    // A phase named 1-2 must not become a date.
    { at: "A16:A27", numberFormat: "@" },
  ],
};
