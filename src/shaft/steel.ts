import type { Megapascals } from "../units";

export const YOUNGS_MODULUS: Megapascals = 210_000;
/** EN 1993-1-1 */
export const SHEAR_MODULUS: Megapascals = 81_000;
/** kg/m³ */
export const DENSITY = 7850;
/** Mild steel: the cautious choice for a screw of unknown material. */
export const DEFAULT_YIELD_STRENGTH: Megapascals = 235;
/** 1/K */
export const THERMAL_EXPANSION = 11e-6;
