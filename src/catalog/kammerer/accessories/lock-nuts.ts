import { readDataFile } from "../../data-file";
import { derivedTable } from "../../lazy";
import { partsTable } from "../../parts-table";
import type { Table } from "../../table";
import kmtLoads from "./kmt-loads.json";
import kmt from "./kmt.json";
import zm from "./zm.json";

/** KMT nuts have their dimensions on one page and their loads on another. */
function withLoads(nuts: Table, loads: Table): Table {
  return derivedTable(nuts, () => {
    const [key, ...columns] = loads.columns;
    const rows = nuts.rows.map(({ values, notes }) => {
      const load = loads.rows.find((row) => `KMT ${row.values[key.name]}` === values["Order code"]);
      if (!load) throw new Error(`${loads.name} has no row for ${values["Order code"]}`);
      const figures = Object.fromEntries(columns.map(({ name }) => [name, load.values[name]]));
      return { values: { ...values, ...figures }, notes: [...notes, ...load.notes] };
    });
    return { columns: [...nuts.columns, ...columns], rows };
  });
}

function lockNutParts(printed: Table): Table {
  return partsTable(printed, "lock nut", ({ values }) => ({
    values: {
      Part: `Kammerer ${values["Order code"]}`,
      Family: String(values["Order code"]).split(" ")[0],
      Size: String(values.Thread).replace(/ /g, "").replace(",", "."),
    },
    without: ["Thread"],
  }));
}

export const kmtLoadTable: Table = readDataFile(kmtLoads);
export const lockNuts: Table[] = [withLoads(readDataFile(kmt), kmtLoadTable), readDataFile(zm)].map(lockNutParts);
