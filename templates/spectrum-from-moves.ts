import { message, sentences } from "../src/messages/message";
import { write } from "../src/messages/write";
import { addCycle } from "./design/cycle";
import { addInputs, addTitleBlock } from "./design/inputs";
import { COLUMN_WIDTHS, Layout } from "./design/layout";
import type { Template } from "./template";
import { exampleIn, inMetric, inSheetUnit, unitIn, wordIn, type Variant } from "./variant";

const TITLE = message("template.spectrumFromMoves");

export function fromMovesSheet(style: Variant = {}): Template {
  const layout = new Layout("I", style);
  addTitleBlock(layout, TITLE, [
    sentences(message("sheetLayout.typeInYellow"), exampleIn(message("sheetExample.moves"), style)),
  ]);
  addInputs(layout, message("sheetHeading.ballScrew"), [
    { label: "Nut", value: "ATLANTA 84 32 332", hint: message("sheetHint.nutOrRating", { unit: unitIn("N", style) }) },
    { label: "Lead", value: 5, unit: "mm", metric: true },
  ]);
  const { nut, lead } = layout.names;
  const rating = inMetric(nut, "N", style);
  layout.heading(message("sheetHeading.results"));
  const first = layout.take(5);
  layout.note(message("sheetNote.nominalLife"));
  const spectrum = addCycle(layout);

  const [speed, life, distance] = [1, 2, 3].map((offset) => `B${first + offset}`);
  const results = [
    ["Mean load", `BALLSCREW.MEANLOAD(${spectrum})`, "N", "0"],
    ["Mean speed", `BALLSCREW.MEANSPEED(${spectrum},${lead})`, "1/min", "0.0"],
    ["Life L10", `BALLSCREW.LIFE(${rating},${spectrum})`, "revolutions", "0.00E+00"],
    ["Life as travel", `BALLSCREW.LIFEKM(${rating},${spectrum},${lead})`, "km", "0"],
    // LIFEHOURS of the mean speed would be a third call in a row. LIFEKM refuses a lead that is not the nut's.
    ["Life L10h", `IF(ISERROR(${distance}),${distance},${life}/(60*${speed}))`, "h", "0"],
  ];
  results.forEach(([label, formula, unit, numberFormat], index) =>
    layout.add(
      { at: `A${first + index}`, values: [[wordIn(label, style)]], style: "label" },
      { at: `B${first + index}`, formula: `=${inSheetUnit(formula, unit, style)}`, style: "result", numberFormat },
      { at: `C${first + index}`, values: [[unitIn(unit, style)]], style: "unit" },
    ),
  );

  Object.assign(layout.names, { spectrum, results: `B${first}:B${first + results.length - 1}` });
  return {
    id: "spectrum-from-moves",
    title: TITLE,
    description: message("template.spectrumFromMovesAbout"),
    sheetName: write(TITLE, style),
    columnWidths: COLUMN_WIDTHS,
    ...layout.finish("portrait"),
    firstInput: nut,
  };
}

export const spectrumFromMoves = fromMovesSheet();
