import { addInputs, addInputTable } from "./design/inputs";
import type { Layout } from "./design/layout";
import { ballScrewInputs, languageInput } from "./design/screw-inputs";
import { designSheet } from "./design/sheet";
import { addSpill } from "./design/spills";

const MOVES = 6;
/** Speeding up, running, slowing down and the dwell. */
const PHASES_PER_MOVE = 4;

function addCycle(layout: Layout): string {
  const axis = addInputs(layout, "Axis", [
    { label: "Mass", value: 600, unit: "kg", hint: "All that moves, unless a move gives its own mass." },
    { label: "Inclination", value: 90, unit: "degrees", hint: "0 is horizontal, 90 vertical." },
    { label: "Guide friction", value: 0, hint: "Coefficient of friction of the guides." },
    { ...languageInput, name: "phase_language", hint: "Of the phases below." },
  ]);
  const moves = addInputTable(layout, {
    heading: "Moves",
    name: "moves",
    note: "One row a move. Travel is positive upwards or forwards. The dwell follows its move.",
    columns: [
      "Move",
      "Travel [mm]",
      "Feed [mm/s]",
      "Acceleration [m/s²]",
      "Process force [N]",
      "Dwell [s]",
      "Mass [kg]",
    ],
    rows: [
      ["Up", 700, 100, 0.5, null, 30],
      ["Down", -700, 100, 0.5, null, 76, 350],
    ],
    room: MOVES,
  });
  layout.heading("Load spectrum, calculated from the moves");
  return addSpill(layout, `SCREW.CYCLE(${moves},${axis})`, {
    columns: ["words", "number", "number", "number", "number", "number", "prose"],
    room: MOVES * PHASES_PER_MOVE,
    height: 32,
  }).range;
}

export const axisFromMovesTemplate = designSheet({
  id: "axis-from-moves",
  title: "Ball-screw axis from its moves",
  description: "Give mass, travel, feed and acceleration; the sheet works out the spectrum and sizes the screw.",
  sheetName: "Axis from moves",
  prefix: "BALLSCREW",
  example: "The starting figures are from the ball-screw example in ATLANTA's catalog; we added the acceleration.",
  inputs: ballScrewInputs,
  addSpectrum: addCycle,
  fixedPart: "ATLANTA 84 32 332",
});
