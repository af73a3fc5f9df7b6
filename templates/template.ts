import type { Text } from "../src/messages/message";

/** The role of a cell. styles.ts says how each role looks, in every host alike. */
export type StyleName =
  | "title"
  | "note"
  | "heading"
  | "header"
  | "label"
  | "advice"
  | "unit"
  | "input"
  | "result"
  | "table"
  | "line"
  | "columns"
  | "prose"
  | "field"
  | "verdict";

export type Alignment = "left" | "center" | "right";

/** Cells that share a style. `at` is an A1 range on the template's own sheet. */
export interface Block {
  at: string;
  /** Constants, from the top left of `at`. Text stays text, whatever it starts with; null empties a cell. */
  values?: (string | number | null)[][];
  /** An English formula for the top left cell. It refers to cells by address; a spill fills the rest of `at`. */
  formula?: string;
  style?: StyleName;
  /** Overrides the style's. */
  align?: Alignment;
  numberFormat?: string;
  merge?: boolean;
  /** Of each row, in pixels. Wrapped results need it: Excel does not refit a row when a formula's text grows. */
  height?: number;
}

export interface DropDown {
  at: string;
  /** Words without commas, or a range on the same sheet that holds them. */
  choices: string[] | { range: string };
  /** Whether an entry that is not in the list is accepted too. */
  open?: boolean;
}

/** On A4, scaled to one page wide and as many as it takes down. */
export interface PrintSetup {
  area: string;
  orientation: "portrait" | "landscape";
  /** On every side, in millimetres. */
  margin: number;
  /** The rows, counted from 1, that start a page. */
  pageStarts: number[];
}

/** Where one part is selected and checked. A spill's range is all the room kept for it, from its header on. */
export interface SizingCells {
  /** The prefix of the SELECT and the check. */
  prefix: string;
  /** The function that fills `check`: the prefix's CHECK, or JACK.SYSTEM. */
  checkFunction: string;
  design: string;
  /** For AXIS, the moves. */
  spectrum?: string;
  /** The user's own parts. */
  catalog?: string;
  selection: string;
  /** The input in which a part may be named. */
  choice: string;
  /** The part that is checked. */
  part: string;
  check: string;
}

/** Where the parts of a design sheet stand. */
export interface DesignCells extends SizingCells {
  /** The part's screw. */
  screw: string;
  /** The overall verdict near the top: OK, OPEN, FAIL, or ERROR while a check gives none. */
  verdict: string;
  orderCode?: string;
  /** The motor that drives the part. */
  motor?: Pick<SizingCells, "choice" | "part">;
}

/** A sheet as data. The pane, the command line and the examples all build from it. */
export interface Template {
  id: string;
  /** The pane lists these two in the reader's language, whatever the sheet's own. */
  title: Text;
  description: Text;
  sheetName: string;
  /** In pixels, from column A. */
  columnWidths: number[];
  /** Applied in order, so a later block may refine part of an earlier one. */
  blocks: Block[];
  /** The cell to select once the sheet is there. */
  firstInput: string;
  dropDowns?: DropDown[];
  /** Workbook names and their ranges. No formula uses them, so a host is free to number them. */
  names?: Record<string, string>;
  /** Ranges in which a verdict takes its colours from styles.ts. */
  verdicts?: string[];
  /** Rows that start collapsed, counted from 1. The row under each group stays visible and says what it holds. */
  rowGroups?: { first: number; last: number }[];
  print?: PrintSetup;
  cells?: DesignCells;
}
