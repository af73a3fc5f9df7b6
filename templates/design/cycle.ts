import { addInputs, addInputTable, type Input, type InputTable } from "./inputs";
import type { Layout } from "./layout";
import { languageInput } from "./screw-inputs";
import { addSpill } from "./spills";

const MOVES = 6;
/** Speeding up, running, slowing down and the dwell. */
const PHASES_PER_MOVE = 4;

/** ATLANTA's example: up with the load, down without. */
export const LIFTING_MOVES: InputTable["rows"] = [
  ["Up", 700, 100, null, 30, null, 0.5],
  ["Down", -700, 100, null, 76, 350, 0.5],
];

export const carriageInputs: Input[] = [
  { label: "Mass", value: 600, unit: "kg", hint: "All that moves, unless a move gives its own mass." },
  { label: "Inclination", value: 90, unit: "degrees", hint: "0 is horizontal, 90 vertical." },
  { label: "Guide friction", value: 0, hint: "Coefficient of friction of the guides." },
];

/** Returns the table's range. */
export function addMoves(layout: Layout, rows: InputTable["rows"], moreColumns: string[] = []): string {
  return addInputTable(layout, {
    heading: "Moves",
    name: "moves",
    note: "One row a move. Travel is positive upwards or forwards. The dwell follows its move.",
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
  const axis = addInputs(layout, "Axis", [
    ...carriageInputs,
    { ...languageInput, name: "phase_language", hint: "Of the phases below." },
  ]);
  const moves = addMoves(layout, LIFTING_MOVES);
  layout.pageStarts.push(layout.heading("Load spectrum, calculated from the moves"));
  const { range } = addSpill(layout, `SCREW.CYCLE(${moves},${axis})`, {
    columns: ["words", "decimal", "decimal", "decimal", "decimal", "decimal", "prose"],
    indented: true,
    room: MOVES * PHASES_PER_MOVE,
    height: 32,
  });
  // It blocks the spill of added moves, whose last phase could otherwise fall outside the range that is checked.
  const end = layout.take();
  layout.add({
    at: `B${end}:I${end}`,
    values: [[`For more than ${MOVES} moves, insert rows inside both tables: ${PHASES_PER_MOVE} here for each move.`]],
    style: "note",
    merge: true,
  });
  return range;
}
