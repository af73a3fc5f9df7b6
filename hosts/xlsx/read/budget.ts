import { FILE_LIMITS, requireWithin } from "../../../files/limits";
import { message } from "../../../src/messages/message";
import type { Area } from "./contents";

/** Counts what the sheets of one workbook will cost the engine, and refuses the workbook once that is too much. */
export class CellBudget {
  private filled = 0;
  private spanned = 0;
  private merged = 0;

  fill(cells: number): void {
    requireWithin(
      (this.filled += cells),
      FILE_LIMITS.cellsAtOnce,
      message("fileLimit.workbook"),
      message("fileLimit.cells"),
    );
  }

  /** A row takes time and memory by its width, however few of its cells are filled. */
  widenRow(cells: number): void {
    const what = "cells from column A to the ends of its rows";
    requireWithin((this.spanned += cells), FILE_LIMITS.spannedCells, message("fileLimit.workbook"), what);
  }

  merge({ rows, columns }: Area): void {
    requireWithin(
      (this.merged += rows * columns),
      FILE_LIMITS.cellsAtOnce,
      message("fileLimit.workbook"),
      message("fileLimit.mergedCells"),
    );
  }
}
