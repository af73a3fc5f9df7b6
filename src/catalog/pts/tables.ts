import { message, type Text } from "../../messages/message";
import { quantity } from "../../messages/quantity";
import { parseThread } from "../../thread/designation";
import type { Thread } from "../../thread/thread";
import type { NutMaterial } from "../../trapezoidal/material";
import { readDataFile, type DataFile } from "../data-file";
import { isMisprintNote } from "../notes";
import { partsTable } from "../parts-table";
import type { Entry, Table } from "../table";
import efm from "./efm.json";
import friction from "./friction.json";
import lkm from "./lkm.json";
import lrm from "./lrm.json";
import pvLimits from "./pv-limits.json";
import printedScrews from "./screws.json";

function threadOf(size: Entry): Thread {
  const thread = parseThread(String(size));
  if (!thread) throw new Error(`PTS ${size} is no thread`);
  return thread;
}

function profileNotes(size: Entry): Text[] {
  return String(size).endsWith("S") ? [message("partNote.otherProfile")] : [];
}

const screws = partsTable(readDataFile(printedScrews), "trapezoidal screw", ({ values: { Size } }) => {
  const { diameter, lead, starts } = threadOf(Size);
  return {
    values: {
      Part: `PTS ${Size}`,
      Family: "trapezoidal screw",
      Hand: starts === 1 ? "both" : "right",
      "Nominal diameter": diameter,
      Lead: lead,
      Material: "carbon steel",
      Length: null,
    },
    notes: [
      message("partNote.soldByLength", { length: quantity(diameter < 20 ? 3000 : 6000, "mm") }),
      ...profileNotes(Size),
    ],
  };
});

function nutsOf(file: DataFile, family: string, material: NutMaterial, notes: Text[] = []): Table {
  return partsTable(readDataFile(file), "trapezoidal nut", ({ values: { Size } }) => {
    const screw = screws.rows.find(({ values }) => values.Size === Size);
    if (!screw) throw new Error(`${screws.name} has no ${Size}`);
    return {
      values: {
        Part: `PTS ${family} ${Size}`,
        Family: family,
        // PTS lists no left-hand nuts.
        Hand: "right",
        "Nominal diameter": screw.values["Nominal diameter"],
        Lead: screw.values.Lead,
        "Root diameter": screw.values["Root diameter"],
        "Nut material": material,
      },
      notes: [
        ...notes,
        ...profileNotes(Size),
        message("partNote.rootFromScrews", { maker: "PTS" }),
        ...screw.notes.filter((note) => isMisprintNote(note) && note.misprint.column === "Root diameter"),
      ],
    };
  });
}

export const ptsTables: Table[] = [
  screws,
  nutsOf(efm, "EFM", "Rg7"),
  nutsOf(lrm, "LRM", "Rg7"),
  nutsOf(lkm, "LKM", "plastic", [message("partNote.blank")]),
  readDataFile(pvLimits),
  readDataFile(friction),
];
