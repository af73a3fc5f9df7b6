import { readDataFile, type DataFile } from "../../data-file";
import { derivedTable } from "../../lazy";
import type { Column, Entry, Row, Table } from "../../table";
import { angularContactBearings, zarfBearings, zarnBearings } from "./bearings";
import deepGroove from "./ends-deep-groove.json";
import zarf from "./ends-zarf.json";
import zarn from "./ends-zarn.json";
import zklf from "./ends-zklf.json";
import zkln from "./ends-zkln.json";
import { lockNuts } from "./lock-nuts";
import { withScrewMatch } from "./screw-match";

const LINK_COLUMNS: Column[] = [
  { name: "Bearing", type: "text" },
  { name: "Lock nut", type: "text" },
];

function partWith(tables: Table[], column: string, entry: string): Entry {
  const part = tables.flatMap(({ rows }) => rows).find(({ values }) => values[column] === entry);
  if (!part) throw new Error(`A Kammerer screw end names ${entry}, which is no part`);
  return part.values.Part;
}

function linked(row: Row, bearings: Table[]): Row {
  const [bearingSize] = String(row.values["Bearing code"]).split(" ");
  // Printed as "KMT 2 M 15x1", "SKF KMT 2" or "INA ZM06".
  const nutCode = String(row.values["Lock nut code"]).replace(/.*(KMT|ZM) ?(\d+).*/, "$1 $2");
  const links = {
    Bearing: partWith(bearings, "Size", bearingSize),
    "Lock nut": partWith(lockNuts, "Order code", nutCode),
  };
  return { ...row, values: { ...row.values, ...links } };
}

function fixedEnds(file: DataFile, bearings: Table[]): Table {
  const ends = withScrewMatch(readDataFile(file));
  return derivedTable(ends, () => ({
    columns: [...ends.columns, ...LINK_COLUMNS],
    rows: ends.rows.map((row) => linked(row, bearings)),
  }));
}

/** Deep-groove ends link to no part: they take a circlip, and the catalog does not rate their bearings. */
export const screwEnds: Table[] = [
  fixedEnds(zarf, zarfBearings),
  fixedEnds(zarn, zarnBearings),
  fixedEnds(zkln, angularContactBearings),
  fixedEnds(zklf, angularContactBearings),
  withScrewMatch(readDataFile(deepGroove)),
];
