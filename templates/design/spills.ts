import { columnLetter } from "../address";
import type { Alignment, StyleName } from "../template";
import type { Layout } from "./layout";

/** What a column of a result holds. Words and prose wrap; a line does not. */
type ColumnKind = "words" | "line" | "prose" | "number" | "decimal" | "figure" | "share" | "verdict";

/** The room for a function's table. */
export interface SpillShape {
  columns: ColumnKind[];
  /** Whether it starts in column B, which brings its long text into the wide column and leaves a margin for ticks. */
  indented?: boolean;
  /** Rows under the header. */
  room: number;
  /** Of each of those rows, in pixels: four lines of prose take 54. */
  height: number;
}

export interface Spill {
  header: number;
  /** The header's first cell, which holds the formula. */
  anchor: string;
  range: string;
  layout: Layout;
}

/** In pixels. */
export const ONE_LINE = 18;

/** The notes stand last, so they run on to the right. */
export const SELECTION: SpillShape = {
  columns: ["words", "words", "words", "words", "words", "share", "verdict", "line"],
  room: 5,
  height: 44,
};

export const PAIRS: SpillShape = {
  ...SELECTION,
  columns: ["words", "words", "words", "words", "words", "share", "verdict", "figure", "line"],
};

/** The pane shows the whole of a row's working. */
export const CHECK: SpillShape = {
  columns: ["line", "number", "number", "line", "share", "verdict", "line", "line"],
  indented: true,
  room: 32,
  height: ONE_LINE,
};

export const AXIS_CHECK: SpillShape = { ...CHECK, room: 44 };

// No thousands separators: a German reader would take 12,897 for a decimal.
const FORMATS: Record<ColumnKind, { align: Alignment; numberFormat?: string }> = {
  words: { align: "left" },
  line: { align: "left" },
  prose: { align: "left" },
  number: { align: "right", numberFormat: "[>=1000]0;[>=10]0.0;0.000" },
  decimal: { align: "right", numberFormat: "0.00" },
  figure: { align: "center", numberFormat: "0.00" },
  share: { align: "right", numberFormat: "0.0%" },
  verdict: { align: "center" },
};

const WRAPPED: Partial<Record<ColumnKind, StyleName>> = { words: "table", prose: "prose" };

/** `call` stands bare in its cell: inside another function, an error would lose the message that names its cause. */
export function addSpill(layout: Layout, call: string, { columns, indented, room, height }: SpillShape): Spill {
  const header = layout.take(1, 34);
  const first = layout.take(room, height);
  const offset = indented ? 1 : 0;
  const anchor = `${columnLetter(offset)}${header}`;
  const last = columnLetter(offset + columns.length - 1);
  layout.add(
    { at: `A${header}:I${header}`, style: "columns" },
    { at: `A${first}:I${layout.lastRow}`, style: "line" },
    { at: `${anchor}:${last}${header}`, formula: `=${call}` },
  );
  columns.forEach((kind, index) => {
    const letter = columnLetter(offset + index);
    const at = `${letter}${first}:${letter}${layout.lastRow}`;
    layout.add(
      { at: `${letter}${header}`, align: FORMATS[kind].align },
      { at, style: WRAPPED[kind] ?? "line", ...FORMATS[kind] },
    );
    if (kind === "verdict") layout.verdicts.push(at);
  });
  return { header, anchor, range: `${anchor}:${last}${layout.lastRow}`, layout };
}
