import { message } from "../../src/messages/message";
import { addInputs, addInputTable, type Input, type InputTable } from "./inputs";
import type { Layout } from "./layout";
import { languageInput } from "./screw-inputs";
import { addSpill, ONE_LINE } from "./spills";

const MOVES = 6;
/** Speeding up, running, slowing down and the dwell. */
const PHASES_PER_MOVE = 4;

/** ATLANTA's example: up with the load, down without. */
export const LIFTING_MOVES: InputTable["rows"] = [
  ["Up", 700, 100, null, 30, null, 0.5],
  ["Down", -700, 100, null, 76, 350, 0.5],
];

export const carriageInputs: Input[] = [
  { label: "Mass", value: 600, unit: "kg", hint: message("sheetCycle.massHint") },
  { label: "Inclination", value: 90, unit: "degrees", hint: message("sheetCycle.inclinationHint") },
  { label: "Guide friction", value: 0, hint: message("sheetCycle.guideFrictionHint") },
];

/** Returns the table's range. */
export function addMoves(layout: Layout, rows: InputTable["rows"], moreColumns: string[] = []): string {
  return addInputTable(layout, {
    heading: message("sheetCycle.moves"),
    name: "moves",
    note: message("sheetCycle.movesNote"),
    columns: [
      "Move",
      "Travel [mm]",
      "Feed [mm/s]",
      "Process force [N]",
      "Dwell [s]",
      "Mass [kg]",
      "Acceleration [m/s²]",
      ...moreColumns,
    ],
    rows,
    room: MOVES,
  });
}

/** Adds the axis, its moves and the spectrum that follows from them, and returns the spectrum's range. */
export function addCycle(layout: Layout): string {
  const axis = addInputs(layout, message("sheetCycle.axis"), [
    ...carriageInputs,
    { ...languageInput, name: "phase_language", hint: message("sheetCycle.languageHint") },
  ]);
  const moves = addMoves(layout, LIFTING_MOVES);
  layout.heading(message("sheetCycle.spectrum"));
  const { range } = addSpill(layout, `SCREW.CYCLE(${moves},${axis})`, {
    columns: ["line", "decimal", "decimal", "decimal", "decimal", "decimal", "line"],
    indented: true,
    room: MOVES * PHASES_PER_MOVE,
    height: ONE_LINE,
  });
  // It blocks the spill of added moves, whose last phase could otherwise fall outside the range that is checked.
  const end = layout.take();
  layout.add({
    at: `B${end}:I${end}`,
    values: [[layout.write(message("sheetCycle.moreMoves", { moves: MOVES, phases: PHASES_PER_MOVE }))]],
    style: "note",
    merge: true,
  });
  return range;
}
