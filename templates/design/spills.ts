import { columnLetter } from "../address";
import type { Alignment } from "../template";
import type { Layout } from "./layout";

/** What a column of a result holds. */
type ColumnKind = "words" | "prose" | "number" | "share" | "verdict";

/** The room for a function's table. */
export interface SpillShape {
  columns: ColumnKind[];
  /** Rows under the header. */
  room: number;
  /** Of each of those rows, in pixels: enough for the longest text that may come. */
  height: number;
}

export interface Spill {
  /** The row of the header, whose first cell holds the formula. */
  header: number;
  range: string;
}

export const SELECTION: SpillShape = {
  columns: ["words", "words", "words", "words", "words", "share", "verdict", "prose"],
  room: 5,
  height: 106,
};

export const CHECK: SpillShape = {
  columns: ["words", "number", "number", "words", "share", "verdict", "prose", "prose"],
  room: 22,
  height: 82,
};

// No thousands separators: a German reader would take 12,897 for a decimal.
const FORMATS: Record<ColumnKind, { align: Alignment; numberFormat?: string }> = {
  words: { align: "left" },
  prose: { align: "left" },
  number: { align: "right", numberFormat: "[>=1000]0;[>=10]0.0;0.000" },
  share: { align: "right", numberFormat: "0.0%" },
  verdict: { align: "center" },
};

/** `call` stands bare in its cell: inside another function, an error would lose the message that names its cause. */
export function addSpill(layout: Layout, call: string, { columns, room, height }: SpillShape): Spill {
  const header = layout.take(1, 34);
  const first = layout.take(room, height);
  const last = columnLetter(columns.length - 1);
  layout.add({ at: `A${header}:${last}${header}`, formula: `=${call}`, style: "columns" });
  columns.forEach((kind, index) => {
    const letter = columnLetter(index);
    const at = `${letter}${first}:${letter}${layout.lastRow}`;
    layout.add(
      { at: `${letter}${header}`, align: FORMATS[kind].align },
      { at, style: kind === "prose" ? "prose" : "table", ...FORMATS[kind] },
    );
    if (kind === "verdict") layout.verdicts.push(at);
  });
  return { header, range: `A${header}:${last}${layout.lastRow}` };
}
