import { readDataFile } from "../../data-file";
import type { Table } from "../../table";
import backlash from "./backlash.json";
import greases from "./greases.json";
import oils from "./oils.json";

export const backlashTable: Table = readDataFile(backlash);
export const oilTable: Table = readDataFile(oils);

export const kammererRunningTables: Table[] = [readDataFile(greases), oilTable, backlashTable];
