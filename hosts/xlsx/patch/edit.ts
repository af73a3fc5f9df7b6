import type { Cell } from "../../../functions/cells/cell";

/** Rows and columns count from 0. Of two edits of one cell, the later one holds. */
export type CellEdit = { sheet: string; row: number; column: number; value: Cell } & (
  | /** The result of a formula, or a spilled cell. Any formula stays; `null` empties the cell. */
    { kind: "cached" }
    /** The first result of an array formula, and its extent. Cells that it gives up are emptied. */
  | { kind: "spill"; rows: number; columns: number }
  /** Replaces any formula, and empties what that had spilled. */
  | { kind: "constant" }
);
