import type { Range } from "../../functions/cells/cell";
import type { Calculation } from "../../src/design/calculation";
import type { Layout } from "../../src/jack/design";
import type { Text } from "../../src/messages/message";
import type { Mounting } from "../../src/shaft/mounting";
import type { Degrees, Millimetres } from "../../src/units";

/** A call that gives a check table, with the values of its arguments. */
export interface ReportedCall {
  /** Such as "TR.CHECK" */
  name: string;
  address: string;
  args: (Range | null)[];
}

/** A line of the list of parts. */
export interface OrderedPart {
  /** "Nut", "End bearing" */
  role: Text;
  count: number;
  /** The id or the order code */
  name: Text;
  /** Size, length and the like */
  detail?: Text;
}

export interface StatedInput {
  label: Text;
  value: Text;
}

/** A figure in a cell is a quantity, which brings its own unit. An empty cell is "". */
export interface FactTable {
  title: Text;
  heads: Text[];
  rows: Text[][];
  /** What the table leaves out, or how it was made */
  note?: Text;
}

export interface Edition {
  maker: string;
  source: Text;
}

export interface ReliedMisprint {
  /** The part or table */
  where: string;
  note: Text;
}

/** What the sketch shows. What the design does not state is absent. */
export interface Geometry {
  kind: "sliding" | "ball" | "jack";
  length?: Millimetres;
  stroke?: Millimetres;
  bucklingLength?: Millimetres;
  diameter?: Millimetres;
  lead?: Millimetres;
  nutLength?: Millimetres;
  mounting?: Mounting;
  bucklingMounting?: Mounting;
  /** 0 is horizontal, 90 vertical */
  inclination?: Degrees;
  loadType?: "compression" | "tension";
  /** How many, for the kind "jack" */
  jacks?: number;
  layout?: Layout;
  /** What travels in a jack */
  travelling?: "screw" | "nut";
  /** The motor's id */
  motor?: string;
}

/** All that a report says of one call. Nothing has a language or units until it is written. */
export interface Facts {
  calculation: Calculation;
  /** "Ball screw", "Lead inspection" */
  kind: Text;
  parts: OrderedPart[];
  inputs: StatedInput[];
  /** The spectrum, the moves or the readings */
  tables: FactTable[];
  alternatives?: FactTable;
  editions: Edition[];
  misprints: ReliedMisprint[];
  /** Whole sentences */
  notChecked: Text[];
  /** Absent for a measurement */
  geometry?: Geometry;
}
