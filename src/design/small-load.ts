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

/** Of the weight. Below it, even a gentle ramp of 0.25 m/s² loads a balanced axis more than what is left. Ours. */
const LEAST_UNBALANCED = 0.05;

/** The question to ask where every check would pass: a load looks like kN typed as N, or is balanced away. */
export function doubtAbout(peak: Newtons, design: AxisDesign, least = LEAST_ON_ANY_SCREW): Text | undefined {
  const { mass, counterweight, acceleration, accelerationTime } = design;
  if (counterweight && !acceleration && !accelerationTime && peak < LEAST_UNBALANCED * (mass ?? 0) * GRAVITY)
    return message("counterweight.balanced", { load: quantity(peak, "N") });
  // On a horizontal axis, a real mass gives a small load.
  if (Math.max(peak, (mass ?? 0) * GRAVITY) >= least) return undefined;
  return message(mass === undefined ? "load.kilonewtonsMeant" : "load.tonnesMeant", { load: quantity(peak, "N") });
}
