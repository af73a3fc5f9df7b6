import { GRAVITY, type Millimetres } from "../units";
import type { Mounting } from "./mounting";
import { area, type Shaft } from "./section";
import { DENSITY, YOUNGS_MODULUS } from "./steel";

/** c in the greatest deflection c·q·L⁴/(E·I) of a beam under an even load. */
export const SAG_FACTOR: Record<Mounting, number> = {
  "fixed-free": 1 / 8,
  "pinned-pinned": 5 / 384,
  "fixed-pinned": 0.005416,
  "fixed-fixed": 1 / 384,
};

/** N/mm. The thread weighs, so this takes the mean diameter. */
export function weightPerLength({ meanDiameter }: Shaft): number {
  return area(meanDiameter) * 1e-9 * DENSITY * GRAVITY;
}

/** Of a horizontal screw under its own weight. Only the root resists bending, and the nut gives no support. */
export function sag(shaft: Shaft, length: Millimetres, mounting: Mounting): Millimetres {
  const secondMoment = (Math.PI * shaft.rootDiameter ** 4) / 64;
  return (SAG_FACTOR[mounting] * weightPerLength(shaft) * length ** 4) / (YOUNGS_MODULUS * secondMoment);
}
