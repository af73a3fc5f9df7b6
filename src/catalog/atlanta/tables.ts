import { message } from "../../messages/message";
import { readDataFile } from "../data-file";
import { partsTable, type PartRow } from "../parts-table";
import type { Row, Table } from "../table";
import ballNuts from "./ball-nuts.json";
import ballScrews from "./ball-screws.json";
import bearingFlanges from "./bearing-flanges.json";
import fixingFlanges from "./fixing-flanges.json";
import { orderedAs, withRootOf } from "./parts";
import selection from "./selection.json";
import { trapezoidalTables } from "./trapezoidal";

function ballSize({ values }: Row): string {
  return `${values["Nominal diameter"]}x${values.Lead}`;
}

function ballPart(row: Row, family: string): PartRow["values"] {
  return {
    ...orderedAs(row.values["Order code"]),
    Family: family,
    Size: ballSize(row),
    Hand: "right",
    Process: "rolled",
  };
}

const screws = partsTable(readDataFile(ballScrews), "ball screw", (row) => ({
  values: { ...ballPart(row, "ball screw"), Material: "carbon steel" },
}));

const nuts = partsTable(readDataFile(ballNuts), "ball nut", (row) =>
  withRootOf(screws, ballSize(row), { values: { ...ballPart(row, `form ${row.values.Form}`), "Nut type": "single" } }),
);

export const atlantaTables: Table[] = [
  ...trapezoidalTables,
  readDataFile(selection),
  screws,
  nuts,
  partsTable(readDataFile(fixingFlanges), "flange", ({ values }) => ({
    values: { ...orderedAs(values["Order code"]), Family: "fixing flange", Size: values["Thread G1"] },
  })),
  partsTable(readDataFile(bearingFlanges), "flange", ({ values }) => ({
    values: { ...orderedAs(values["Order code"]), Family: "bearing flange", Size: `Ø${values["Bearing bore d1"]}` },
    notes: [message("partNote.floatingBearing")],
  })),
];
