import type { Table } from "../../table";
import { angularContactBearings, zarfBearings, zarnBearings } from "./bearings";
import { kmtLoadTable, lockNuts } from "./lock-nuts";
import { screwEnds } from "./screw-ends";
import { spiralCovers } from "./spiral-covers";

export const kammererAccessoryTables: Table[] = [
  ...screwEnds,
  ...zarfBearings,
  ...zarnBearings,
  ...angularContactBearings,
  ...lockNuts,
  kmtLoadTable,
  ...spiralCovers,
];
