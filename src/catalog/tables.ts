import { atlantaTables } from "./atlanta/tables";
import { MAKER_FILES } from "./generated/maker-files";
import { guideTables } from "./guide/tables";
import { kammererAccessoryTables } from "./kammerer/accessories/tables";
import { kammererBallNutTables } from "./kammerer/ball-nuts/tables";
import { kammererIsoTables } from "./kammerer/iso/tables";
import { kammererRunningTables } from "./kammerer/running/tables";
import { kammererTrapezoidalTables } from "./kammerer/trapezoidal/tables";
import { readMakerFile } from "./makers/maker-file";
import type { PartType } from "./parts-table";
import { ptsTables } from "./pts/tables";
import { servomechBallScrewTables } from "./servomech/ball-screws/tables";
import { servomechFittingTables } from "./servomech/fittings/tables";
import { servomechJackTables } from "./servomech/jacks/tables";
import { servomechMotorTables } from "./servomech/motors/tables";
import type { Table } from "./table";

/** Each is parsed when its rows or columns are first read. */
export const TABLES: readonly Table[] = [
  ...atlantaTables,
  ...kammererBallNutTables,
  ...kammererAccessoryTables,
  ...kammererTrapezoidalTables,
  ...kammererIsoTables,
  ...kammererRunningTables,
  ...ptsTables,
  ...guideTables,
  ...servomechBallScrewTables,
  ...servomechJackTables,
  ...servomechMotorTables,
  ...servomechFittingTables,
  ...MAKER_FILES.flatMap(readMakerFile),
];

export function tablesOf(types: readonly PartType[]): Table[] {
  return TABLES.filter(({ type }) => type && types.includes(type));
}

/** The makers of these types of part, in alphabetical order. */
export function makersOf(...types: PartType[]): string[] {
  return [...new Set(tablesOf(types).map(({ maker }) => maker))].sort();
}
