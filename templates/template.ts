/** The role of a cell. styles.ts says how each role looks, in every host alike. */
export type StyleName = "title" | "note" | "heading" | "header" | "label" | "unit" | "input" | "result" | "table";

/** Cells that share a style. `at` is an A1 range on the template's own sheet. */
export interface Block {
  at: string;
  /** Constants, from the top left of `at`. Text stays text, whatever it starts with; null empties a cell. */
  values?: (string | number | null)[][];
  /** An English formula for the top left cell. It refers to cells by address; a spill fills the rest of `at`. */
  formula?: string;
  style?: StyleName;
  numberFormat?: string;
  merge?: boolean;
}

/** A sheet as data. The pane, the command line and the examples all build from it. */
export interface Template {
  id: string;
  title: string;
  description: string;
  sheetName: string;
  /** In pixels, from column A. */
  columnWidths: number[];
  /** Applied in order, so a later block may refine part of an earlier one. */
  blocks: Block[];
  /** The cell to select once the sheet is there. */
  firstInput: string;
}
