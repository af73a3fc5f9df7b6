import { readDataFile } from "../../data-file";
import type { Table } from "../../table";
import dimensionsHs from "./dimensions-hs.json";
import dimensionsMaA from "./dimensions-ma-a.json";
import dimensionsMaB from "./dimensions-ma-b.json";
import dimensionsSj from "./dimensions-sj.json";
import iecHs from "./iec-hs.json";
import iecMaA from "./iec-ma-a.json";
import iecMaB from "./iec-ma-b.json";
import iecSj from "./iec-sj.json";
import lubricantsA from "./lubricants-a.json";
import lubricantsB from "./lubricants-b.json";
import servomotors from "./servomotors.json";

export const iecFlangeTables = {
  "MA Mod.A": readDataFile(iecMaA),
  "MA Mod.B": readDataFile(iecMaB),
  SJ: readDataFile(iecSj),
  HS: readDataFile(iecHs),
};

export const servomotorFlangeTable = readDataFile(servomotors);

export const servomechFittingTables: Table[] = [
  ...[dimensionsMaA, dimensionsMaB, dimensionsSj, dimensionsHs, lubricantsA, lubricantsB].map(readDataFile),
  ...Object.values(iecFlangeTables),
  servomotorFlangeTable,
];
