import { readDataFile } from "../../data-file";
import { once } from "../../lazy";
import { partsOf, requiredNumber, type Part } from "../../part";
import { partsTable } from "../../parts-table";
import efficiencyFile from "../ball-screws/efficiency.json";
import maxSpeedFile from "../ball-screws/max-speed.json";
import { ASSUMPTIONS, rootDiameterOf, servomechBallScrewTables } from "../ball-screws/tables";
import { PRINTED, rowWhere } from "./printed";

export const SCREW_EFFICIENCY = readDataFile(efficiencyFile);
const maxSpeed = readDataFile(maxSpeedFile);

/** Mod.A's nuts are one piece with the worm wheel and cannot be ordered alone, so no catalog lists them as parts. */
export const builtInNuts = once((): readonly Part[] =>
  partsOf(
    partsTable(PRINTED.modANuts, "ball nut", ({ values }) => {
      const [diameter, lead] = String(values.Screw).split("x").map(Number);
      return {
        values: {
          Part: `Servomech ${values.Gear} Mod.A nut ${values.Screw}`,
          Family: "MA",
          Size: values.Screw,
          Hand: "right",
          "Nominal diameter": diameter,
          Lead: lead,
          "Root diameter": rootDiameterOf(diameter, Number(values["Ball diameter"])),
          "Nut type": "driven",
          "Max speed": rowWhere(maxSpeed, { "Nominal diameter": diameter }).values["Max speed"],
        },
        notes: ASSUMPTIONS,
        without: ["Screw"],
      };
    }),
  ),
);

const flangedNuts = once(() =>
  servomechBallScrewTables
    .flatMap(partsOf)
    .sort((one, other) => requiredNumber(one, "Ca") - requiredNumber(other, "Ca")),
);

/** The nuts for a turning screw, weakest first. None where the catalog lacks its ratings or its efficiency. */
export function nutsFor(screwSize: string): Part[] {
  const hasEfficiency = PRINTED.screwReverse.rows.some(({ values }) => values.Screw === screwSize);
  return hasEfficiency ? flangedNuts().filter(({ values }) => values.Size === screwSize) : [];
}
