import { message } from "../../messages/message";
import { readDataFile } from "../data-file";
import { partsTable, type PartRow } from "../parts-table";
import { textIn, type Row, type Table } from "../table";
import flangeNuts from "./flange-nuts.json";
import heavyDutyNuts from "./heavy-duty-nuts.json";
import hexagonNuts from "./hexagon-nuts.json";
import { orderedAs, withRootOf } from "./parts";
import roundNuts from "./round-nuts.json";
import stainlessScrews from "./stainless-screws.json";
import carbonScrews from "./trapezoidal-screws.json";

const HAND_CODES = { right: "Right-hand code", left: "Left-hand code" };
const ROUND_NUTS = [
  {
    material: "grey iron",
    mass: "Grey iron mass",
    right: "Grey iron right-hand code",
    left: "Grey iron left-hand code",
  },
  { material: "Rg7", mass: "Rg7 mass", right: "Rg7 right-hand code", left: "Rg7 left-hand code" },
];
const UNKNOWN_BRONZE = message("partNote.unknownBronze");
const RESERVOIR = message("partNote.reservoir");

/** A part for each hand that has an order code in the row. */
function eachHand(row: Row, part: PartRow, codes = HAND_CODES): PartRow[] {
  return (["right", "left"] as const).flatMap((hand) => {
    const code = textIn(row, codes[hand]);
    if (!code) return [];
    const values = { ...part.values, ...orderedAs(code), Hand: hand };
    return { ...part, values, without: [codes.right, codes.left, ...(part.without ?? [])] };
  });
}

function screwsOf(printed: Table, family: string, material: string): Table {
  return partsTable(printed, "trapezoidal screw", (row) => {
    // The size is printed only beside the shortest screw.
    const size = `Tr ${row.values["Nominal diameter"]}x${row.values.Lead}`;
    return eachHand(row, { values: { Family: family, Size: size, Material: material } });
  });
}

const screws = screwsOf(readDataFile(carbonScrews), "trapezoidal screw", "carbon steel");

function nutsOf(printed: Table, describe: (row: Row) => PartRow[]): Table {
  return partsTable(printed, "trapezoidal nut", (row) =>
    describe(row).map((nut) => withRootOf(screws, textIn(row, "Size"), nut)),
  );
}

function flangeNut(row: Row): PartRow[] {
  const nut = { values: { Family: "flange nut", "Nut material": null }, notes: [UNKNOWN_BRONZE] };
  // Only right-hand nuts have the lubrication port, whose position L3 is printed with it.
  const withoutPort = { "Lubrication port d4": null, L3: null };
  return eachHand(row, nut).map((part) =>
    part.values.Hand === "left" ? { ...part, values: { ...part.values, ...withoutPort } } : part,
  );
}

function heavyDutyNut(row: Row): PartRow[] {
  const values = {
    ...orderedAs(row.values["Order code"]),
    Family: "heavy-duty nut",
    Hand: "right",
    "Nut material": null,
  };
  return [{ values, notes: [UNKNOWN_BRONZE, RESERVOIR] }];
}

function roundNut(row: Row): PartRow[] {
  const without = ROUND_NUTS.flatMap(({ mass, right, left }) => [mass, right, left]);
  return ROUND_NUTS.flatMap(({ material, mass, ...codes }) => {
    const values = { Family: "round nut", "Nut material": material, Mass: row.values[mass] };
    return eachHand(row, { values, without }, codes);
  });
}

function hexagonNut(row: Row): PartRow[] {
  const values = { Family: "hexagon nut", "Nut material": "steel" };
  return eachHand(row, { values, notes: [message("partNote.steelNut")] });
}

export const trapezoidalTables: Table[] = [
  screws,
  screwsOf(readDataFile(stainlessScrews), "stainless screw", "stainless steel"),
  nutsOf(readDataFile(flangeNuts), flangeNut),
  nutsOf(readDataFile(heavyDutyNuts), heavyDutyNut),
  nutsOf(readDataFile(roundNuts), roundNut),
  nutsOf(readDataFile(hexagonNuts), hexagonNut),
];
