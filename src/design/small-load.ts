import { message, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { GRAVITY, type Millimetres, type Newtons } from "../units";
import type { AxisDesign } from "./design";

const LEAST_ON_ANY_SCREW: Newtons = 50;

/** Above a thousandth of the largest jack's capacity, and a tenth of the smallest one's. */
export const LEAST_ON_A_JACK: Newtons = 500;

/** A screw of diameter d is at its limit by about 100·d² N, so its load in kN, read as N, stays below d² / 10. */
export function leastLoadOn(diameter: Millimetres): Newtons {
  return Math.max(LEAST_ON_ANY_SCREW, diameter ** 2 / 10);
}

/** The question to ask where a load looks like kN typed as N, which every check would pass. */
export function doubtAbout(peak: Newtons, { mass }: AxisDesign, least = LEAST_ON_ANY_SCREW): Text | undefined {
  // On a horizontal axis, a real mass gives a small load.
  if (Math.max(peak, (mass ?? 0) * GRAVITY) >= least) return undefined;
  return message(mass === undefined ? "load.kilonewtonsMeant" : "load.tonnesMeant", { load: quantity(peak, "N") });
}
