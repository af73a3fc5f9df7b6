import type { Cell } from "../../../functions/cells/cell";
import type { CellStyle } from "../../../templates/styles";
import type { DropDown, PrintSetup, Template } from "../../../templates/template";

/** A workbook as plain data. Rows and columns count from 0, sizes are pixels, and ranges are written as A1:C3. */
export interface Book {
  sheets: BookSheet[];
  names?: BookName[];
}

export interface BookName {
  name: string;
  /** Such as 'Lift'!$B$4. A leading = is optional. */
  formula: string;
  /** The name of the sheet that it is local to. */
  sheet?: string;
}

export interface BookSheet {
  name: string;
  /** In any order, one entry a cell. A spilled value is a cell without a formula. */
  cells: BookCell[];
  columnWidths?: Record<number, number>;
  rowHeights?: Record<number, number>;
  /** Collapsed. These rows count from 1. */
  rowGroups?: Template["rowGroups"];
  merges?: string[];
  dropDowns?: DropDown[];
  /** Ranges in which a verdict takes its colours. */
  verdicts?: string[];
  /** Without it, all of the sheet prints on upright A4, one page wide. */
  print?: PrintSetup;
  hideGridlines?: boolean;
  /** The cell that is selected when the file opens. */
  selected?: string;
}

export interface BookCell {
  row: number;
  column: number;
  /** The constant, or the formula's cached value. */
  value: Cell;
  /** As users type it. A leading = is optional. */
  formula?: string;
  /** The size of the formula's result, where that is more than one cell. */
  spill?: { rows: number; columns: number };
  style?: BookStyle;
}

export interface BookStyle extends CellStyle {
  italic?: boolean;
  underline?: boolean;
  numberFormat?: string;
}
