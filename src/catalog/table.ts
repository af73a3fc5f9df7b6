import type { Text } from "../messages/message";
import type { PartType } from "./parts-table";

/** A cell of a catalog table. A dash or a gap in print is null. */
export type Entry = string | number | null;

export interface Column {
  name: string;
  type: "number" | "text";
  unit?: string;
}

export interface Row {
  /** By column name */
  values: Record<string, Entry>;
  /** Misprints and assumptions, shown wherever the row is */
  notes: Text[];
  /** Other names of a part, such as the id that its misprinted figures would give */
  aliases?: string[];
}

/** A printed figure that is wrong or in doubt. */
export interface Misprint {
  /** The row, or the passage of text */
  where: string;
  column: string;
  printed: Entry;
  /** The printed figure again, where it is only flagged */
  used: Entry;
  reason: string;
}

export interface Table {
  /** What SCREW.CATALOG calls it, such as "Kammerer EFM" */
  name: string;
  title: string;
  maker: string;
  source: string;
  /** Of its rows, where they are parts */
  type?: PartType;
  columns: Column[];
  rows: Row[];
  misprints: Misprint[];
}

export function numberIn(row: Row, column: string): number | undefined {
  const entry = row.values[column];
  return typeof entry === "number" ? entry : undefined;
}

export function textIn(row: Row, column: string): string | undefined {
  const entry = row.values[column];
  return typeof entry === "string" ? entry : undefined;
}

/** The row whose first cell is `name`. */
export function rowNamed({ columns, rows }: Table, name: Entry | undefined): Row | undefined {
  return rows.find(({ values }) => values[columns[0].name] === name);
}
