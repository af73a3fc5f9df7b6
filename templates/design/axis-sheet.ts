import { message } from "../../src/messages/message";
import { term } from "../../src/messages/write";
import type { Template } from "../template";
import { addMoves } from "./cycle";
import { addInputs, addInputTable, type Input, type InputTable } from "./inputs";
import { finishSheet, startSheet, type About } from "./sheet";
import { addChoice, listedIn } from "./sizing";
import { addSpill, AXIS_CHECK, PAIRS, type Spill } from "./spills";
import { addField, addVerdict, adviceOn, screwSizeOf, verdictOf } from "./summary";

export interface AxisSheet extends About {
  inputs: Input[];
  moves: InputTable["rows"];
  /** A table for the user's own motors. */
  motors?: InputTable;
}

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
  const design = addInputs(layout, message("sheetLayout.design"), sheet.inputs);
  const moves = addMoves(layout, sheet.moves, ["Deceleration [m/s²]", "Jerk [m/s³]"]);
  const catalog = sheet.motors && addInputTable(layout, sheet.motors);

  layout.heading(message("sheetHeading.pairs"));
  const selection = addSpill(layout, `AXIS.SELECT(${design},${moves},${catalog ?? ""},${PAIRS.room})`, PAIRS);

  layout.heading(message("sheetLayout.check"));
  const choose = (noun: "screw" | "motor", column: string): Choice => {
    const listed = listedIn(selection, column);
    return { listed, cell: addChoice(layout, listed, noun) };
  };
  const [nut, motor] = [choose("screw", "A"), choose("motor", "B")];
  // Every design sheet answers to this name.
  layout.names.chosen_part = nut.cell;
  const motorChecked = addField(layout, motorRow, message("sheetField.motor"), checkedFormula(selection, motor, nut));
  const call = `AXIS.CHECK(${[part, motorChecked, design, moves, catalog].filter(Boolean).join(",")})`;
  layout.note(message("sheetLayout.workingInPane"));
  const check = addSpill(layout, call, AXIS_CHECK);

  addField(layout, resultRow, message("sheetField.screw"), checkedFormula(selection, nut, motor));
  const screw = addField(layout, resultRow + 1, term("Size"), `=${screwSizeOf(part)}`);
  const verdict = addVerdict(layout, resultRow, motorRow, verdictOf({ check }), adviceOn({ selection, check }));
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
  return finishSheet(sheet, layout, cells);
}
