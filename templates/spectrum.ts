import { message, type Text } from "../src/messages/message";
import { write } from "../src/messages/write";
import { columnLetter } from "./address";
import type { Block, Template } from "./template";
import { headIn, inMetric, inSheetUnit, unitIn, wordIn, type Variant } from "./variant";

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

interface SpectrumSheet extends Pick<Template, "id" | "title" | "description"> {
  sheetName: Text;
  /** The headers after that of the phases' names */
  columns: string[];
  /** Stands under the table. */
  note: Text;
}

function spectrumSheet({ columns, note, sheetName, ...about }: SpectrumSheet, style: Variant): Template {
  const last = columnLetter(columns.length);
  // The header row goes in too: it tells the functions what each column holds, and in which unit.
  const spectrum = `A15:${last}27`;
  // A result waits for empty inputs only. IFERROR would also hide a mistyped load.
  const noSpectrum = `COUNTA(B16:${last}27)=0`;
  const newtons = inMetric(rating, "N", style);
  const line = (row: number, text: Text, role: Block["style"]): Block => ({
    at: `A${row}:${last}${row}`,
    values: [[write(text, style)]],
    style: role,
    ...(role !== "heading" && { merge: true }),
  });
  const [askPhase, askRating, nominal] = [
    message("spectrumSheet.askPhase"),
    message("spectrumSheet.askRating"),
    message("spectrumSheet.nominal"),
  ].map((text) => write(text, style));
  // Inch catalogs rate for a million inches of travel, which is another figure.
  const ratingUnit = style.units === "inch" ? message("spectrumSheet.inchRating") : "N";
  return {
    ...about,
    sheetName: write(sheetName, style),
    columnWidths: [200, ...columns.map(() => 130)],
    firstInput: rating,
    blocks: [
      line(1, message("spectrumSheet.title"), "title"),
      line(2, message("spectrumSheet.howTo"), "note"),

      line(4, message("sheetHeading.ballScrew"), "heading"),
      { at: "A5", values: [[wordIn("Dynamic load rating C", style)]], style: "label" },
      // Inputs keep the General format, so that a checker sees every digit that was typed.
      { at: rating, style: "input" },
      { at: "C5", values: [[write(ratingUnit, style)]], style: "unit" },

      line(7, message("sheetHeading.results"), "heading"),
      {
        at: "A8:A11",
        values: ["Mean load", "Mean speed", "Life L10", "Life L10h"].map((label) => [wordIn(label, style)]),
        style: "label",
      },
      result(meanLoad, noSpectrum, inSheetUnit(`BALLSCREW.MEANLOAD(${spectrum})`, "N", style), "0"),
      result(meanSpeed, noSpectrum, `BALLSCREW.MEANSPEED(${spectrum})`, "0.0"),
      result(life, `OR(${noSpectrum},${NO_RATING})`, `BALLSCREW.LIFE(${newtons},${spectrum})`, "0.00E+00"),
      result(lifeHours, `OR(${noSpectrum},${NO_RATING})`, `BALLSCREW.LIFEHOURS(${newtons},${spectrum})`, "0"),
      { at: "C8:C11", values: ["N", "1/min", "revolutions", "h"].map((unit) => [unitIn(unit, style)]), style: "unit" },
      // Not merged: a formula over ranges is stored as an array, which Excel refuses in merged cells.
      {
        at: "A12",
        formula: `=IF(${noSpectrum},"${askPhase}",IF(${NO_RATING},"${askRating}","${nominal}"))`,
        style: "note",
      },

      line(14, message("sheetHeading.spectrum"), "heading"),
      { at: `A15:${last}15`, values: [["Phase", ...columns].map((head) => headIn(head, style))], style: "header" },
      { at: `A16:${last}27`, style: "input" },
      // A phase named 1-2 must not become a date.
      { at: "A16:A27", numberFormat: "@" },
      line(28, note, "note"),
    ],
  };
}

export function byTimeSheet(style: Variant = {}): Template {
  return spectrumSheet(
    {
      id: "spectrum-by-time",
      title: message("template.spectrumByTime"),
      description: message("template.spectrumByTimeAbout"),
      sheetName: message("sheetName.spectrumByTime"),
      columns: ["Force [N]", "Speed [1/min]", "Duration [s]"],
      note: message("spectrumSheet.pause"),
    },
    style,
  );
}

export function byShareSheet(style: Variant = {}): Template {
  return spectrumSheet(
    {
      id: "spectrum",
      title: message("template.spectrum"),
      description: message("template.spectrumAbout"),
      sheetName: message("sheetName.spectrum"),
      columns: ["Force [N]", "Speed [1/min]", "Time share [%]"],
      note: message("spectrumSheet.shares"),
    },
    style,
  );
}

export function byTravelSheet(style: Variant = {}): Template {
  return spectrumSheet(
    {
      id: "spectrum-by-travel",
      title: message("template.spectrumByTravel"),
      description: message("template.spectrumByTravelAbout"),
      sheetName: message("sheetName.spectrumByTravel"),
      columns: ["Force [N]", "Speed [1/min]", "Travel [mm]"],
      note: message("spectrumSheet.travel"),
    },
    style,
  );
}

export function withRampsSheet(style: Variant = {}): Template {
  return spectrumSheet(
    {
      id: "spectrum-with-ramps",
      title: message("template.spectrumWithRamps"),
      description: message("template.spectrumWithRampsAbout"),
      sheetName: message("sheetName.spectrumWithRamps"),
      columns: ["Force from [N]", "Force to [N]", "Speed [1/min]", "Duration [s]"],
      note: message("spectrumSheet.ramps"),
    },
    style,
  );
}

export const spectrumByTime = byTimeSheet();
export const spectrumTemplate = byShareSheet();
export const spectrumByTravel = byTravelSheet();
export const spectrumWithRamps = withRampsSheet();
