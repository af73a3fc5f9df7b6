import { message, type Text } from "../../src/messages/message";
import type { SizingCells } from "../template";
import type { Layout } from "./layout";
import { addSpill, CHECK, SELECTION, type Spill } from "./spills";

export interface SizingOptions {
  /** Of the SELECT and CHECK to call, such as TR. */
  prefix: string;
  /** What differs from the prefix's CHECK with the usual room. */
  check?: { call?: string; heading?: Text; room?: number };
  /**
   * The part to start with, on a sheet whose spectrum is itself an add-in call. The check then does not follow the
   * selection, which would be a third call in a row; Excel waits about half a second for each.
   */
  fixedPart?: string;
}

export interface Sizing {
  cells: SizingCells;
  selection: Spill;
  check: Spill;
  /** For the cell `cells.part`. */
  partFormula: string;
}

/** Adds a selection, the input that picks from it, and the check of the part that stands in the cell `part`. */
export function addSizing(
  layout: Layout,
  { prefix, check: shape, fixedPart }: SizingOptions,
  { design, spectrum, part }: Pick<SizingCells, "design" | "spectrum" | "part">,
): Sizing {
  const { call: checkFunction = `${prefix}.CHECK`, heading = message("sheetLayout.check"), room = 0 } = shape ?? {};

  layout.heading(message("sheetLayout.selection"));
  const selection = addSpill(layout, `${prefix}.SELECT(${design},${spectrum ?? ""},,${SELECTION.room})`, SELECTION);

  layout.heading(heading);
  const choice = addChoice(layout, listedIn(selection, "A"), "part", fixedPart);
  const call = `${checkFunction}(${[part, design, spectrum].filter(Boolean).join(",")})`;
  layout.note(message("sheetLayout.workingInPane"));
  const check = addSpill(layout, call, { ...CHECK, room: Math.max(room, CHECK.room) });

  const firstPart = `IF(ISERROR(${selection.anchor}),${selection.anchor},A${selection.header + 1})`;
  return {
    cells: {
      prefix,
      checkFunction,
      design,
      ...(spectrum && { spectrum }),
      selection: selection.range,
      choice,
      part,
      check: check.range,
    },
    selection,
    check,
    partFormula: `=IF(TRIM(${choice})="",${fixedPart ? '""' : firstPart},${choice})`,
  };
}

/** The range of one column of a selection, without its header. */
export function listedIn({ header }: Spill, column: string): string {
  return `${column}${header + 1}:${column}${header + SELECTION.room}`;
}

const CHOICES = {
  part: message("sheetChoice.part"),
  screw: message("sheetChoice.screw"),
  motor: message("sheetChoice.motor"),
};

/** Adds an input that offers the range `listed`, and returns its cell. */
export function addChoice(layout: Layout, listed: string, noun: keyof typeof CHOICES, fixedPart?: string): string {
  const empty = layout.quote(fixedPart ? message("sheetChoice.pick") : message("sheetChoice.follows"));
  const kept = layout.quote(message("sheetChoice.kept"));
  const at = layout.textInput(CHOICES[noun], fixedPart, (cell) => `=IF(TRIM(${cell})="",${empty},${kept})`, 24);
  layout.dropDowns.push({ at, choices: { range: listed }, open: true });
  layout.names[`chosen_${noun}`] = at;
  return at;
}
