import { message, type Text } from "../../../messages/message";
import { createThread } from "../../../thread/thread";
import { readDataFile, type DataFile } from "../../data-file";
import { partsTable, type PartRow } from "../../parts-table";
import type { Row, Table } from "../../table";
import flangeNuts from "./flange-nuts.json";
import friction from "./friction.json";
import pressureByMaterial from "./pressure-by-material.json";
import rolled from "./rolled.json";
import longRoundNuts from "./round-nuts-long.json";
import shortRoundNuts from "./round-nuts-short.json";
import surfacePressure from "./surface-pressure.json";
import whirled from "./whirled.json";

type Process = "whirled" | "rolled";

/** The share of the pitch by which a rolled root may lie below a cut one. Kammerer, after DIN 103. */
const ROLLING_ALLOWANCE = 0.15;

const ROOT_NOTES: Record<Process, { screw: Text; nut: Text }> = {
  whirled: { screw: message("partNote.whirledRoot"), nut: message("partNote.whirledRootOfNut") },
  rolled: {
    screw: message("partNote.rolledRoot", { allowance: ROLLING_ALLOWANCE }),
    nut: message("partNote.rolledRootOfNut", { allowance: ROLLING_ALLOWANCE }),
  },
};

const printedScrews: Record<Process, Table> = { whirled: readDataFile(whirled), rolled: readDataFile(rolled) };

function sizeOf({ values }: Row): string {
  return String(values.Thread).replace(" x ", "x").replace(",", ".");
}

function threadPart(row: Row, family: string, process: Process): PartRow["values"] {
  const size = sizeOf(row);
  const [diameter, pitch] = size.replace("Tr ", "").split("x").map(Number);
  const allowance = process === "rolled" ? ROLLING_ALLOWANCE * pitch : 0;
  const root = createThread("trapezoidal", diameter, pitch).rootDiameter - allowance;
  return {
    Part: `Kammerer ${family} ${size}`,
    Family: family,
    Size: size,
    "Nominal diameter": diameter,
    Lead: pitch,
    "Root diameter": Number(root.toFixed(3)),
  };
}

function screws(process: Process): Table {
  return partsTable(printedScrews[process], "trapezoidal screw", (row) => ({
    values: {
      ...threadPart(row, `${process} screw`, process),
      // Every whirled size comes in either hand; the rolled table marks each hand.
      Hand: process === "whirled" || row.values["Left hand"] ? "both" : "right",
      // Sold by the metre, in a steel that the buyer chooses.
      Material: null,
      Length: null,
    },
    notes: [ROOT_NOTES[process].screw],
    without: ["Thread", "Right hand", "Left hand"],
  }));
}

/** A nut runs on either kind of screw, so it takes the thinner root of those that are listed. */
function nut(row: Row, family: string, lengthColumn: string): PartRow {
  const size = sizeOf(row);
  const listed = (["rolled", "whirled"] as const).find((process) =>
    printedScrews[process].rows.some((screw) => sizeOf(screw) === size),
  );
  const process = listed ?? "whirled";
  return {
    values: {
      ...threadPart(row, family, process),
      Hand: "both",
      "Nut length": row.values[lengthColumn],
      "Nut material": null,
    },
    notes: [...(listed ? [] : [message("partNote.noScrewListed", { size })]), ROOT_NOTES[process].nut],
    without: ["Thread", "Short length", "Long length"],
  };
}

function nuts(file: DataFile, lengthColumnByFamily: Record<string, string>): Table {
  return partsTable(readDataFile(file), "trapezoidal nut", (row) =>
    Object.entries(lengthColumnByFamily).map(([family, lengthColumn]) => nut(row, family, lengthColumn)),
  );
}

export const kammererTrapezoidalTables: Table[] = [
  screws("whirled"),
  screws("rolled"),
  nuts(shortRoundNuts, { "round nut short": "Nut length" }),
  nuts(longRoundNuts, { "round nut long": "Nut length" }),
  nuts(flangeNuts, { "flange nut short": "Short length", "flange nut long": "Long length" }),
  readDataFile(surfacePressure),
  readDataFile(pressureByMaterial),
  readDataFile(friction),
];
