import type {
  KilogramSquareMetres,
  Megapascals,
  Millimetres,
  NewtonMetres,
  Newtons,
  SquareMillimetres,
} from "../units";
import { DENSITY } from "./steel";

/** A screw as a round bar. */
export interface Shaft {
  rootDiameter: Millimetres;
  /** Half way between the outer and the root diameter */
  meanDiameter: Millimetres;
  yieldStrength?: Megapascals;
}

/** ATLANTA, p. H-7, footnote 7. */
export const PERMISSIBLE_CORE_STRESS: Megapascals = 120;

export function area(diameter: Millimetres): SquareMillimetres {
  return (Math.PI * diameter ** 2) / 4;
}

/** Static tensile load on the root section: F = σ · A. */
export function tensileLoad(rootDiameter: Millimetres, stress: Megapascals = PERMISSIBLE_CORE_STRESS): Newtons {
  return stress * area(rootDiameter);
}

/** A solid steel cylinder about its axis: J = π · ρ · d⁴ · l / 32. PTS rounds this to 7.7·10⁻¹³ · d⁴ · l. */
export function inertia(diameter: Millimetres, length: Millimetres): KilogramSquareMetres {
  return (Math.PI * DENSITY * (diameter / 1000) ** 4 * (length / 1000)) / 32;
}

/** Von Mises on a round section under thrust and torsion: √(σ² + 3τ²), with τ = 16·T / (π·d³). */
export function equivalentStress(diameter: Millimetres, force: Newtons, torque: NewtonMetres): Megapascals {
  const shear = (16_000 * torque) / (Math.PI * diameter ** 3);
  return Math.hypot(force / area(diameter), Math.sqrt(3) * shear);
}
