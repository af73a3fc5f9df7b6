import type { Text } from "../messages/message";
import { lazyTable } from "./lazy";
import type { Column, Entry, Row, Table } from "./table";

export const PART_TYPES = [
  "ball nut",
  "ball screw",
  "trapezoidal nut",
  "trapezoidal screw",
  "bearing",
  "lock nut",
  "cover",
  "flange",
  "motor",
  "jack",
  "support",
] as const;

export type PartType = (typeof PART_TYPES)[number];

/**
 * The columns that calculations read, with their units; "text" for text. Every maker's tables, and the user's own,
 * use these names. Lead and the diameters of the screw describe, for a nut, the screw that it runs on.
 */
export const STANDARD_COLUMNS = {
  /** The id, which starts with the maker */
  Part: "text",
  Maker: "text",
  /** The maker's series, such as EFM */
  Family: "text",
  /** One of PART_TYPES */
  Type: "text",
  /** "32x5" for ball screws and nuts, "Tr 20x8 P4" for trapezoidal ones */
  Size: "text",
  "Order code": "text",
  /** right, left, or "both" for a part that is made either way */
  Hand: "text",
  "Nominal diameter": "mm",
  Lead: "mm",
  /** Of the screw, where it differs from the nominal diameter */
  "Outer diameter": "mm",
  /** Of the screw; the minimum where a range is printed */
  "Root diameter": "mm",
  "Ball diameter": "mm",
  Turns: "",
  Ca: "N",
  C0a: "N",
  /** single, double (preloaded) or driven (the nut turns and the screw does not) */
  "Nut type": "text",
  "Max speed": "min⁻¹",
  /** Axial, of a nut or a bearing */
  Stiffness: "N/µm",
  /** ISO 3408 tolerance class */
  Class: "",
  "Nut length": "mm",
  /** Outside */
  "Nut diameter": "mm",
  /** A NutMaterial; blank where the buyer chooses, or the maker does not say */
  "Nut material": "text",
  "Bearing area": "mm²",
  /** Of a screw: "carbon steel" or "stainless steel" */
  Material: "text",
  /** Of a stock screw */
  Length: "mm",
  Mass: "kg",
  /** Of the screw */
  "Yield strength": "N/mm²",
  /** Of a motor: what it gives for ever at its rated speed */
  "Rated torque": "N·m",
  "Peak torque": "N·m",
  "Rated speed": "min⁻¹",
  "Rotor inertia": "kg·m²",
  /** Of rotor and brake together */
  "Inertia with brake": "kg·m²",
  /** What a motor's brake holds */
  "Brake torque": "N·m",
  /** Of a stepper, at rest and with its rated current */
  "Holding torque": "N·m",
  /** Both of full steps */
  "Step angle": "°",
  "Steps per turn": "",
} as const;

export type StandardColumn = keyof typeof STANDARD_COLUMNS;

export const STANDARD_NAMES = Object.keys(STANDARD_COLUMNS) as StandardColumn[];

/** Further columns that the makers' tables share. They stand last, and a user's own catalog needs none of them. */
export const DETAIL_COLUMNS = {
  /** At which a nut's stiffness is printed, and without which it means little */
  "Stiffness preload": "% of Ca",
  /** The same, for a nut whose stiffness is printed under an axial load */
  "Stiffness load": "% of Ca",
  /** The share of the printed stiffness that the maker says to use */
  "Stiffness share": "%",
  /** Built into the nut */
  Preload: "% of Ca",
  /** The diameter on which the balls' centres run */
  "Pitch circle": "mm",
  /** How the screw is made: ground, rolled, whirled or peeled; blank where the catalog does not say */
  Process: "text",
  /** Of a support: fixed or floating */
  Side: "text",
  Bore: "mm",
  /** Axial. Of a support it is static, and of a nut the most that its maker allows */
  "Permissible load": "N",
  /** Of the screws that a support is made for, in mm, such as "50 55" */
  "Screw diameter": "text",
  "Drive end diameter": "mm",
  /** Of the catalog */
  Edition: "text",
  Page: "text",
  /** Of a nut whose maker has a permissible load that we lack: the load up to which we do not ask for it */
  "Confirm above": "% of Ca",
} as const;

export type PartColumn = StandardColumn | keyof typeof DETAIL_COLUMNS;

export const DETAIL_NAMES = Object.keys(DETAIL_COLUMNS) as PartColumn[];

/** What a maker's module adds to a printed row to make it a part. */
export interface PartRow {
  /** Must hold Part, Family and Size, unless the printed row does */
  values: Partial<Record<PartColumn, Entry>>;
  notes?: Text[];
  aliases?: string[];
  /** Printed columns that belong to another part of the same row, or that `values` replaces */
  without?: string[];
}

const UNITS = { ...STANDARD_COLUMNS, ...DETAIL_COLUMNS };

export function standardColumn(name: PartColumn): Column {
  const unit = UNITS[name];
  return unit === "text" ? { name, type: "text" } : { name, type: "number", unit: unit || undefined };
}

/** The edition of a catalog that prints neither a date nor a number */
const UNDATED = "undated";

/** A printed table as a table of parts, standard columns first. One printed row may hold several parts, or none. */
export function partsTable(printed: Table, type: PartType, describe: (row: Row) => PartRow | PartRow[]): Table {
  const { name, title, maker, source } = printed;
  return lazyTable({ name, title, maker, source, type }, () => {
    const rows = printed.rows.flatMap((row) =>
      [describe(row)].flat().map(({ values, notes = [], aliases, without = [] }): Row => {
        const kept: Row["values"] = {};
        for (const name in row.values) if (!without.includes(name)) kept[name] = row.values[name];
        return {
          values: Object.assign(kept, { Maker: maker, Type: type, Edition: UNDATED }, values),
          notes: [...row.notes, ...notes],
          aliases,
        };
      }),
    );
    const standard = STANDARD_NAMES.map(standardColumn);
    const others = printed.columns.filter(({ name }) => !(name in STANDARD_COLUMNS));
    const details = DETAIL_NAMES.filter((name) => !others.some((other) => other.name === name)).map(standardColumn);
    const columns = [...standard, ...others, ...details].filter(({ name }) =>
      rows.some(({ values }) => name in values),
    );
    return { columns, rows, misprints: printed.misprints };
  });
}
