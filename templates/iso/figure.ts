import type { Text } from "../../src/messages/message";

/** One calculated row. In its formulas, {name} stands for the cell of an input or of another figure. */
export interface Figure {
  name: string;
  label: string;
  unit?: string;
  /** An add-in call stands bare, so that its error keeps its message. Any other formula waits for sound inputs. */
  formula: string;
  numberFormat?: string;
  note?: Text;
  limit?: Limit;
}

export interface Limit {
  /** How the figure must compare with the limit. */
  is: "<=" | ">=";
  formula: string;
  /** An input that may be empty, and the verdict then. */
  without?: { input: string; verdict: "OPEN" | "" };
}

/** The arguments with which every function of a nut's geometry starts. */
export const GEOMETRY = "{pitch_diameter},{lead},{ball},{turns}";
