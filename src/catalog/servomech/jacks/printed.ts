import { readDataFile } from "../../data-file";
import type { Row, Table } from "../../table";
import bevelEfficiency from "./bevel-efficiency.json";
import bevelGears from "./bevel-gears.json";
import bevelPower from "./bevel-power.json";
import combinations from "./combinations.json";
import modABrake from "./mod-a-brake.json";
import modAEfficiency from "./mod-a-efficiency.json";
import modAGears from "./mod-a-gears.json";
import modANuts from "./mod-a-nuts.json";
import modAPower from "./mod-a-power.json";
import screwReverse from "./screw-reverse.json";
import series from "./series.json";
import wormEfficiency from "./worm-efficiency.json";
import wormGears from "./worm-gears.json";
import wormPower from "./worm-power.json";

export const PRINTED = {
  series: readDataFile(series),
  modAGears: readDataFile(modAGears),
  modANuts: readDataFile(modANuts),
  modAEfficiency: readDataFile(modAEfficiency),
  modAPower: readDataFile(modAPower),
  modABrake: readDataFile(modABrake),
  combinations: readDataFile(combinations),
  wormGears: readDataFile(wormGears),
  wormEfficiency: readDataFile(wormEfficiency),
  wormPower: readDataFile(wormPower),
  bevelGears: readDataFile(bevelGears),
  bevelEfficiency: readDataFile(bevelEfficiency),
  bevelPower: readDataFile(bevelPower),
  screwReverse: readDataFile(screwReverse),
};

/** The entries of a cell such as "MA 50, MA 80". */
export function listIn({ values }: Row, column: string): string[] {
  return values[column] === null ? [] : String(values[column]).split(", ");
}

/** The row that holds these entries, alone or in a list. */
export function rowWhere(table: Table, wanted: Record<string, string | number>): Row {
  const entries = Object.entries(wanted);
  const row = table.rows.find((row) => entries.every(([column, entry]) => listIn(row, column).includes(String(entry))));
  if (!row) throw new Error(`${table.name} has no row ${Object.values(wanted).join(" ")}`);
  return row;
}
