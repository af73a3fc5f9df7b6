import { message } from "../../../messages/message";
import { derivedTable, once } from "../../lazy";
import { partsTable, type PartRow } from "../../parts-table";
import { numberIn, type Row, type Table } from "../../table";

type NutType = "single" | "double" | "driven";

/** What a row's table leaves unsaid about its screw or nut. */
export type Supplement = (row: Row) => PartRow;

interface Size {
  Size: string;
  "Nominal diameter": number;
  Lead: number;
}

/** Reads "32x5", or "80x40P20" for a two-start screw with a pitch of 20. */
function sizeOf({ values }: Row): Size {
  const [size] = String(values.Size).split("P");
  const [diameter, lead] = size.split("x").map(Number);
  return { Size: size, "Nominal diameter": diameter, Lead: lead };
}

/** Kammerer's printed grooves all take less than one ball diameter off the screw, so this errs on the thin side. */
function cautiousRoot(outerDiameter: number, row: Row): number {
  return Number((outerDiameter - Number(row.values["Ball diameter"])).toFixed(3));
}

export const miniatureRoot: Supplement = (row) => ({
  values: { "Root diameter": cautiousRoot(sizeOf(row)["Nominal diameter"], row) },
  notes: [message("partNote.rootFromNominal")],
});

/** The root depends on the screw's diameter and ball, not on its lead, so any nut that shares those two gives it. */
export function rootFromSisters(sisters: Table[]): Supplement {
  const nuts = once(() => sisters.flatMap(({ rows }) => rows));
  return (row) => {
    const diameter = sizeOf(row)["Nominal diameter"];
    const sameDiameter = nuts().filter((nut) => numberIn(nut, "Nominal diameter") === diameter);
    const outer = Math.min(...sameDiameter.map(({ values }) => Number(values["Outer diameter"])));
    const sameBall = sameDiameter.filter(({ values }) => values["Ball diameter"] === row.values["Ball diameter"]);
    const sister = sameBall.find(({ values }) => values.Size === row.values.Size) ?? sameBall[0];
    const note = sister
      ? message("partNote.rootOfSister", { part: String(sister.values.Part) })
      : message("partNote.rootFromOuter");
    return {
      values: {
        "Outer diameter": outer,
        "Root diameter": sister ? sister.values["Root diameter"] : cautiousRoot(outer, row),
      },
      notes: [note],
    };
  };
}

/** The preload stands in the heading of the stiffness column, and the stiffness means little without it. */
export function withStiffnessPreload(table: Table, percentOfCa: number): Table {
  const name = "Stiffness preload";
  return derivedTable(table, () => ({
    columns: [...table.columns, { name, type: "number", unit: "% of Ca" }],
    rows: table.rows.map((row) => ({ ...row, values: { ...row.values, [name]: percentOfCa } })),
  }));
}

/** Ids give size, ball and turns, since one size comes with several of each. */
export function ballNuts(printed: Table, nutType: NutType, supplement: Supplement = () => ({ values: {} })): Table {
  const family = printed.name.replace("Kammerer ", "");
  return partsTable(printed, "ball nut", (row) => {
    const { Model, Size, Turns, "Ball diameter": ball } = row.values;
    const series = Model ? `miniature ${Model}` : family;
    const added = supplement(row);
    return {
      ...added,
      values: {
        Part: `Kammerer ${series} ${Size}-${ball}-${Turns}`,
        Family: family,
        Hand: "right",
        "Nut type": nutType,
        ...sizeOf(row),
        ...added.values,
      },
    };
  });
}

export function miniatureScrews(printed: Table): Table {
  return partsTable(printed, "ball screw", (row) => {
    const asPrinted = `Kammerer ${row.values["Order code"]}`;
    const id = asPrinted.replace(",", ".");
    const { values, notes } = miniatureRoot(row);
    return {
      values: { Part: id, Family: "SP", Process: "ground", Hand: "right", ...sizeOf(row), ...values },
      notes,
      aliases: id === asPrinted ? undefined : [asPrinted],
    };
  });
}
