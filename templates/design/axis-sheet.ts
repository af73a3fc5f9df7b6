import type { Template } from "../template";
import { addMoves } from "./cycle";
import { addInputs, addInputTable, type Input, type InputTable } from "./inputs";
import { COLUMN_WIDTHS } from "./layout";
import { finishSheet, startSheet, type About } from "./sheet";
import { addChoice, listedIn } from "./sizing";
import { addSpill, CHECK, SELECTION, type Spill, type SpillShape } from "./spills";
import { addField, addVerdict, adviceOn, screwSizeOf, verdictOf } from "./summary";

export interface AxisSheet extends About {
  inputs: Input[];
  moves: InputTable["rows"];
  /** A table for the user's own motors. */
  motors?: InputTable;
}

const PAIRS: SpillShape = {
  columns: ["words", "words", "words", "words", "words", "share", "verdict", "figure", "prose"],
  room: SELECTION.room,
  height: 80,
};

// The working of the RMS torque has a term for every phase.
const AXIS_CHECK: SpillShape = { ...CHECK, room: 40, height: 80 };

/** The selection's Notes stand in the last column. */
const WIDTHS = [...COLUMN_WIDTHS.slice(0, -1), 280];

interface Choice {
  cell: string;
  /** The selection's column for it. */
  listed: string;
}

/** What was chosen; else the selection's partner of the other choice; else its first. Keep knows this shape. */
function checkedFormula({ anchor }: Spill, own: Choice, other: Choice): string {
  const row = `IF(TRIM(${other.cell})="",1,IFERROR(MATCH(TRIM(${other.cell}),${other.listed},0),1))`;
  return `=IF(TRIM(${own.cell})="",IF(ISERROR(${anchor}),${anchor},INDEX(${own.listed},${row})),${own.cell})`;
}

/** A sheet that selects a screw and a motor together, and checks the pair. */
export function axisSheet(sheet: AxisSheet): Template {
  const { layout, resultRow } = startSheet(sheet, 3);
  const [part, motorRow] = [`B${resultRow}`, resultRow + 2];
  const design = addInputs(layout, "Design", sheet.inputs);
  layout.pageStarts.push(layout.lastRow + 1);
  const moves = addMoves(layout, sheet.moves, ["Deceleration [m/s²]", "Jerk [m/s³]"]);
  const catalog = sheet.motors && addInputTable(layout, sheet.motors);

  layout.pageStarts.push(layout.heading("Selection: the best pairs that pass, or else the nearest misses"));
  const selection = addSpill(layout, `AXIS.SELECT(${design},${moves},${catalog ?? ""},${PAIRS.room})`, PAIRS);

  layout.pageStarts.push(layout.heading("Check"));
  const choose = (noun: string, column: string): Choice => {
    const listed = listedIn(selection, column);
    return { listed, cell: addChoice(layout, listed, noun) };
  };
  const [nut, motor] = [choose("screw", "A"), choose("motor", "B")];
  // Every design sheet answers to this name.
  layout.names.chosen_part = nut.cell;
  const motorChecked = addField(layout, motorRow, "Motor checked", checkedFormula(selection, motor, nut));
  const call = `AXIS.CHECK(${[part, motorChecked, design, moves, catalog].filter(Boolean).join(",")})`;
  const check = addSpill(layout, call, AXIS_CHECK);

  addField(layout, resultRow, "Screw checked", checkedFormula(selection, nut, motor));
  const screw = addField(layout, resultRow + 1, "Size", `=${screwSizeOf(part)}`);
  const verdict = addVerdict(layout, resultRow, motorRow, verdictOf({ check }), adviceOn({ selection, check }, "axis"));
  const cells = {
    prefix: "AXIS",
    checkFunction: "AXIS.CHECK",
    design,
    spectrum: moves,
    catalog,
    selection: selection.range,
    choice: nut.cell,
    part,
    check: check.range,
    screw,
    verdict,
    motor: { choice: motor.cell, part: motorChecked },
  };
  return { ...finishSheet(sheet, layout, cells), columnWidths: WIDTHS };
}
