import type { Megapascals, Millimetres, Newtons } from "../units";
import type { Mounting } from "./mounting";
import { area } from "./section";
import { DEFAULT_YIELD_STRENGTH, YOUNGS_MODULUS } from "./steel";

export const EULER_FACTOR: Record<Mounting, number> = {
  "fixed-free": 0.25,
  "pinned-pinned": 1,
  "fixed-pinned": 2.046,
  "fixed-fixed": 4,
};

/** Elastic buckling: F = f · π³ · E · d3⁴ / (64 · L²). */
export function eulerLoad(rootDiameter: Millimetres, length: Millimetres, mounting: Mounting): Newtons {
  return (EULER_FACTOR[mounting] * Math.PI ** 3 * YOUNGS_MODULUS * rootDiameter ** 4) / (64 * length ** 2);
}

/**
 * The critical load, without a safety factor. Where Euler's stress σ passes half the yield strength R, the screw
 * yields first and Johnson's parabola holds: F = A · (R − R² / (4σ)).
 */
export function bucklingLoad(
  rootDiameter: Millimetres,
  length: Millimetres,
  mounting: Mounting,
  yieldStrength: Megapascals = DEFAULT_YIELD_STRENGTH,
): Newtons {
  const euler = eulerLoad(rootDiameter, length, mounting);
  const section = area(rootDiameter);
  const stress = euler / section;
  return stress <= yieldStrength / 2 ? euler : section * (yieldStrength - yieldStrength ** 2 / (4 * stress));
}
