import { readDataFile, withMisprint } from "../data-file";
import type { Misprint, Table } from "../table";
import friction from "./friction.json";
import polyamide from "./polyamide.json";
import steelNutLoads from "./steel-nut-loads.json";

/** A statement in the guide's text that its own friction table refutes. */
const SELF_LOCKING_CLAIM: Misprint = {
  where: "Text on self-locking",
  column: "Single-start screws that self-lock in a metal nut",
  printed: "all",
  used: "all but Tr 10x3 and Tr 14x4",
  reason: "Their lead angles, 6.41° and 6.06°, exceed the friction angle of 5.71° for an oiled nut at rest.",
};

export const guideTables: Table[] = [
  readDataFile(steelNutLoads),
  withMisprint(readDataFile(friction), SELF_LOCKING_CLAIM),
  readDataFile(polyamide),
];
