import type { Range } from "../functions/cells/cell";
import { WordedError } from "../src/errors";
import type { Text } from "../src/messages/message";
import type { Template } from "../templates/template";
import type { SelfTestResult } from "./self-test";

/** A cell. Rows and columns count from 0. */
export interface Place {
  sheet: string;
  row: number;
  column: number;
}

export interface PlacedFormula {
  row: number;
  column: number;
  /** In English, with its "=" */
  formula: string;
}

/** A table to write. Its first row is formatted as a header, and its columns are made wide enough. */
export interface Insertion {
  /** Text stays text, whatever it looks like. With a formula, these only tell the size and the widths. */
  values: (string | number | null)[][];
  /** A live formula for the top left cell, which spills in place of the values */
  formula?: string;
  /** At the cursor, or from A1 on a new sheet of this name, numbered if it is taken */
  target: "cursor" | { newSheet: string };
  /** The address from an `occupied` outcome, once the user has agreed to overwrite just that */
  overwrite?: string;
}

/** `occupied`: the cells hold something, another formula's spill included, and nothing was written. */
export interface InsertionOutcome {
  status: "done" | "occupied";
  /** Such as "Sheet1!B2:F9" */
  address: string;
}

export interface Picture {
  /** A PNG in base64 */
  png: string;
  /** In pixels on the sheet */
  width: number;
  height: number;
  description: string;
}

/** A failure that the pane shows as it is, in the user's language. */
export class PaneError extends WordedError {}

/** What any failure has to say. Only a WordedError can say it in the user's language. */
export function failureText(error: unknown): Text {
  if (error instanceof WordedError) return error.text;
  return (error as Partial<Error> | undefined)?.message ?? String(error);
}

/**
 * All that the pane knows of its host. excel/ implements it for Excel, and the workbench for Univer.
 * A method that fails leaves the workbook as it was, and rejects with a PaneError.
 */
export interface Workbook {
  /** Builds the template on a new sheet, shows it and returns the sheet's name, numbered if it was taken. */
  insertTemplate(template: Template): Promise<string>;
  insertTable(insertion: Insertion): Promise<InsertionOutcome>;
  /** Replaces the value of one cell with text. Its looks, its merge and its drop-down stay. */
  writeText(place: Place, text: string): Promise<void>;
  /** Floats a picture on the active sheet, at the cursor. */
  insertPicture(picture: Picture): Promise<void>;
  cursor(): Promise<Place>;
  /** Every formula of a sheet. */
  readFormulas(sheet: string): Promise<PlacedFormula[]>;
  /** The values of a reference as a formula on `sheet` would write it: A1:C9, $B$2, 'Other sheet'!A1, A1# or a name. */
  readRange(reference: string, sheet: string): Promise<Range>;
  /** Calls `listener` after the cursor has moved or values have changed. Returns what stops that. */
  onChange(listener: () => void): () => void;
  /** Enters again every call of our functions, on all sheets, under its plain name. Returns how many cells that was. */
  repairFormulas(): Promise<number>;
  /** Hands the user a text file to save. */
  saveFile(name: string, text: string): Promise<void>;
  /** Makes a copy with values in place of formulas, as a sheet or a file, and says where it is. */
  copyWithValues(): Promise<Text>;
  /** In Excel: tries the add-in on scratch sheets, and removes them. */
  selfTest?: () => Promise<SelfTestResult>;
  /** In a host that is not Excel: why Excel might calculate one of these cells differently. */
  doubtAbout?(places: Place[]): Promise<Text | undefined>;
}
