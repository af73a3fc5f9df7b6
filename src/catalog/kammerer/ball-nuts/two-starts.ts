import type { Newtons } from "../../../units";
import type { Part } from "../../part";
import herkules from "./herkules.json";

const NEWTONS_PER_KILONEWTON = 1000;

/** The Ca that Kammerer prints for a two-start Herkules nut. The table holds a lower one, but this may be deliberate. */
export function printedRatingOf({ id, values, rowNumber }: Part): Newtons | undefined {
  if (values.Family !== "Herkules" || rowNumber !== undefined) return undefined;
  const doubted = herkules.misprints.find(({ where, column }) => column === "Ca" && id.includes(` ${where.Size}-`));
  return doubted && NEWTONS_PER_KILONEWTON * doubted.printed;
}
