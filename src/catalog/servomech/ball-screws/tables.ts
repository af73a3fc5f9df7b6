import { message } from "../../../messages/message";
import { readDataFile } from "../../data-file";
import { derivedTable, once } from "../../lazy";
import { partsTable, type PartRow } from "../../parts-table";
import type { Entry, Row, Table } from "../../table";
import efficiencyFile from "./efficiency.json";
import greaseFile from "./grease.json";
import maxSpeedFile from "./max-speed.json";
import dinFlangeFile from "./nuts-din-flange.json";
import roundFlangeFile from "./nuts-round-flange.json";
import rolledFile from "./rolled.json";
import whirledFile from "./whirled.json";

/**
 * Nominal minus root diameter, in ball diameters. Servomech prints no root, but both of its critical-speed examples
 * imply 33.47 mm for 40x10, so nominal minus one ball (33.65 mm) would overstate it.
 */
const ROOT_DEPTH_IN_BALLS = 1.03;

export function rootDiameterOf(nominalDiameter: number, ballDiameter: number): number {
  return Number((nominalDiameter - ROOT_DEPTH_IN_BALLS * ballDiameter).toFixed(2));
}

export const ASSUMPTIONS = [
  message("partNote.rootFromBalls", { balls: ROOT_DEPTH_IN_BALLS }),
  message("partNote.rightHand"),
];

const dinFlange = readDataFile(dinFlangeFile);
const grease = readDataFile(greaseFile);
const maxSpeed = readDataFile(maxSpeedFile);

const joinedColumns = once(() => [
  ...dinFlange.columns.filter(({ name }) => name !== "Screw" && name !== "Nut code"),
  ...grease.columns.filter(({ name }) => name === "Grease mass"),
]);

function rowWith(table: Table, column: string, entry: Entry): Row {
  const row = table.rows.find(({ values }) => values[column] === entry);
  if (!row) throw new Error(`${table.name} has no ${column} ${entry}`);
  return row;
}

function describeNut({ values }: Row, family: string, toleranceClass: number): PartRow {
  // The rating tables leave the flange letter open, as in SFN-_.40.10.5R. Parts have the DIN flange.
  const openCode = String(values["Nut code"]);
  const code = openCode.replace("_", "D");
  const [diameter, lead] = code.split(".").slice(1, 3).map(Number);
  const joined = [
    rowWith(dinFlange, "Nut code", code),
    rowWith(grease, "Nut code", openCode),
    rowWith(maxSpeed, "Nominal diameter", diameter),
  ];
  const entries = Object.fromEntries(joined.flatMap((row) => Object.entries(row.values)));
  return {
    values: {
      ...Object.fromEntries(joinedColumns().map(({ name }) => [name, entries[name]])),
      Part: `Servomech ${code} IT${toleranceClass}`,
      Family: family,
      Process: family,
      Size: `${diameter}x${lead}`,
      "Order code": code,
      Hand: "right",
      "Nominal diameter": diameter,
      Lead: lead,
      "Root diameter": rootDiameterOf(diameter, Number(values["Ball diameter"])),
      "Nut type": "single",
      "Max speed": entries["Max speed"],
      Class: toleranceClass,
    },
    notes: [...joined.flatMap(({ notes }) => notes), ...ASSUMPTIONS],
    without: ["Screw", "Nut code"],
  };
}

function nutTable(ratings: Table, family: string, toleranceClass: number): Table {
  const widened = derivedTable(ratings, () => ({ columns: [...ratings.columns, ...joinedColumns()] }));
  return partsTable(widened, "ball nut", (row) => describeNut(row, family, toleranceClass));
}

export const servomechBallScrewTables: Table[] = [
  nutTable(readDataFile(whirledFile), "whirled", 5),
  nutTable(readDataFile(rolledFile), "rolled", 7),
  dinFlange,
  readDataFile(roundFlangeFile),
  grease,
  maxSpeed,
  readDataFile(efficiencyFile),
];
