import { derivedTable } from "../../lazy";
import { standardColumn } from "../../parts-table";
import type { Column, Entry, Table } from "../../table";

const MATCH_COLUMNS: Column[] = [
  standardColumn("Nominal diameter"),
  { name: "Lead from", type: "number", unit: "mm" },
  { name: "Lead to", type: "number", unit: "mm" },
];

/** A diameter, then optionally a range of leads ("8 x 2-5") or a list of them ("40/5+10"). */
const SCREW = /(\d+)(?: ?[x/] ?([\d+-]+))?/g;

function screwsIn(text: string): Record<string, Entry>[] {
  return [...text.matchAll(SCREW)].flatMap(([, diameter, leads]) =>
    (leads?.split("+") ?? [undefined]).map((range) => {
      const [from = null, to = from] = range?.split("-").map(Number) ?? [];
      return { "Nominal diameter": Number(diameter), "Lead from": from, "Lead to": to };
    }),
  );
}

/**
 * Adds the screw that each row suits as numbers; blank leads mean any lead. A printed row that lists several screws
 * becomes one row for each, so that "20 x 5 20 x 20" does not take in the leads between them.
 */
export function withScrewMatch(printed: Table): Table {
  return derivedTable(printed, () => {
    const [first, ...others] = printed.columns;
    const rows = printed.rows.flatMap((row) =>
      screwsIn(String(row.values.Screw)).map((screw) => ({ ...row, values: { ...row.values, ...screw } })),
    );
    return { columns: [first, ...MATCH_COLUMNS, ...others], rows };
  });
}
