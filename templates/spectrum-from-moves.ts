import { message } from "../src/messages/message";
import { write } from "../src/messages/write";
import { addCycle } from "./design/cycle";
import { addInputs, addTitleBlock } from "./design/inputs";
import { COLUMN_WIDTHS, Layout } from "./design/layout";
import type { Template } from "./template";

const TITLE = message("template.spectrumFromMoves");

function fromMoves(): Template {
  const layout = new Layout();
  addTitleBlock(layout, write(TITLE), [
    "Type in the yellow cells. The starting figures are from the ball-screw example in ATLANTA's catalog; we added the acceleration.",
  ]);
  addInputs(layout, "Ball screw", [
    { label: "Nut", value: "ATLANTA 84 32 332", hint: "A ball nut, or its dynamic load rating in N." },
    { label: "Lead", value: 5, unit: "mm" },
  ]);
  const { nut, lead } = layout.names;
  layout.heading("Results");
  const first = layout.take(5);
  layout.note(
    "Nominal life: 90 % reliability, no shock factor, and no preload but a double nut's. The hours include the dwells.",
  );
  const spectrum = addCycle(layout);

  const [speed, life, distance] = [1, 2, 3].map((offset) => `B${first + offset}`);
  const results = [
    ["Mean load", `BALLSCREW.MEANLOAD(${spectrum})`, "N", "0"],
    ["Mean speed", `BALLSCREW.MEANSPEED(${spectrum},${lead})`, "1/min", "0.0"],
    ["Life L10", `BALLSCREW.LIFE(${nut},${spectrum})`, "revolutions", "0.00E+00"],
    ["Life as travel", `BALLSCREW.LIFEKM(${nut},${spectrum},${lead})`, "km", "0"],
    // LIFEHOURS of the mean speed would be a third call in a row. LIFEKM refuses a lead that is not the nut's.
    ["Life L10h", `IF(ISERROR(${distance}),${distance},${life}/(60*${speed}))`, "h", "0"],
  ];
  results.forEach(([label, formula, unit, numberFormat], index) =>
    layout.add(
      { at: `A${first + index}`, values: [[label]], style: "label" },
      { at: `B${first + index}`, formula: `=${formula}`, style: "result", numberFormat },
      { at: `C${first + index}`, values: [[unit]], style: "unit" },
    ),
  );

  Object.assign(layout.names, { spectrum, results: `B${first}:B${first + results.length - 1}` });
  return {
    id: "spectrum-from-moves",
    title: TITLE,
    description: message("template.spectrumFromMovesAbout"),
    sheetName: write(TITLE),
    columnWidths: COLUMN_WIDTHS,
    ...layout.finish("landscape"),
    firstInput: nut,
  };
}

export const spectrumFromMoves = fromMoves();
