import { BUILT_IN } from "../catalog/catalog";
import { once } from "../catalog/lazy";
import type { Part } from "../catalog/part";
import { numberIn, type Row } from "../catalog/table";
import { TABLES } from "../catalog/tables";
import type { Millimetres } from "../units";

interface DriveJournal {
  diameter: Millimetres;
  /** From the keyway's floor to the far side: the largest circle that the keyway leaves whole */
  underKeyway?: Millimetres;
}

export const KAMMERER_FAMILIES = ["ZARF", "ZARN", "ZKLN", "ZKLF"];

/** A standard way to end a screw at its fixed bearing. */
export interface ScrewEnd {
  journal: Millimetres;
  bearing: Part;
  /** Absent in a support unit, whose permissible load covers it */
  lockNut?: Part;
  /** Absent in an end that is not meant to be driven */
  drive?: DriveJournal;
}

function rowsOf(tableName: string): Row[] {
  return TABLES.filter(({ name }) => name.startsWith(tableName)).flatMap(({ rows }) => rows);
}

function suits(row: Row, diameter: Millimetres, lead: Millimetres): boolean {
  return (
    row.values["Nominal diameter"] === diameter &&
    lead >= (numberIn(row, "Lead from") ?? 0) &&
    lead <= (numberIn(row, "Lead to") ?? Infinity)
  );
}

const endRows = once(() => rowsOf("Kammerer screw ends"));
const coverRows = once(() => rowsOf("Kammerer cover series"));

function endOf(row: Row): ScrewEnd {
  const diameter = numberIn(row, "Drive journal d2");
  return {
    journal: Number(row.values["Journal d1"]),
    bearing: BUILT_IN.find(String(row.values.Bearing)),
    lockNut: BUILT_IN.find(String(row.values["Lock nut"])),
    drive: diameter === undefined ? undefined : { diameter, underKeyway: numberIn(row, "J") },
  };
}

/** A bearing that is listed with a drive journal and without comes with it, so that the journal is checked. */
export function fixedEnds(diameter: Millimetres, lead: Millimetres): ScrewEnd[] {
  const ends = endRows()
    .filter((row) => suits(row, diameter, lead) && row.values.Bearing)
    .map(endOf);
  return ends.filter((end) => end.drive || !ends.some(({ drive, bearing }) => drive && bearing.id === end.bearing.id));
}

/** The deep-groove bearing for the end that takes no thrust. */
export function floatingBearing(diameter: Millimetres, lead: Millimetres, root: Millimetres): string | undefined {
  const row = endRows().find((one) => suits(one, diameter, lead) && (numberIn(one, "Journal D1") ?? Infinity) <= root);
  return row && `${row.values["Deep-groove bearing 2RS"]} 2RS`;
}

export function coverSeries(diameter: Millimetres, lead: Millimetres): string | undefined {
  return coverRows()
    .find((row) => suits(row, diameter, lead))
    ?.values["Cover series"]?.toString();
}

export function coverTravel({ values }: Part): Millimetres {
  return Number(values["Max length"]) - Number(values["Min length"]);
}

/** The shortest cover of the series that follows the stroke. */
export function coverFor(series: string, stroke: Millimetres): Part | undefined {
  const covers = BUILT_IN.ofType("cover").filter(
    (cover) => cover.values.Family === series && coverTravel(cover) >= stroke,
  );
  return covers.sort((one, other) => coverTravel(one) - coverTravel(other))[0];
}
