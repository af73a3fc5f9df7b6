import { InputError, LookupError } from "../errors";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { term } from "../messages/write";
import type { Millimetres, Newtons, Rpm } from "../units";
import { eulerLoad } from "./buckling";
import type { Mounting } from "./mounting";
import { area, type Shaft } from "./section";
import { DENSITY, YOUNGS_MODULUS } from "./steel";

export type SpeedMethod = "beam" | "kammerer" | "servomech";

/** The share of the critical speed that ATLANTA, Kammerer and Servomech all permit. */
export const SPEED_MARGIN = 0.8;

/** λ of a uniform beam's first bending mode. */
export const EIGENVALUE: Record<Mounting, number> = {
  "fixed-free": 1.8751,
  "pinned-pinned": Math.PI,
  "fixed-pinned": 3.9266,
  "fixed-fixed": 4.73,
};

const KAMMERER_FACTOR: Record<Mounting, number> = {
  "fixed-free": 0.32,
  "pinned-pinned": 1,
  "fixed-pinned": 1.55,
  "fixed-fixed": 2.24,
};

const SERVOMECH_FACTOR: Partial<Record<Mounting, number>> = { "fixed-free": 0.144, "fixed-pinned": 0.694 };

/** √(1 − F/F_Euler): exact for pinned ends, slightly cautious otherwise. Tension (F < 0) gets no credit. */
function compressionFactor(root: Millimetres, length: Millimetres, mounting: Mounting, compression: Newtons): number {
  const euler = eulerLoad(root, length, mounting);
  if (compression >= euler) {
    throw new InputError(
      message("shaft.buckles", { compression: quantity(compression, "N"), euler: quantity(euler, "N") }),
    );
  }
  return Math.sqrt(1 - Math.max(compression, 0) / euler);
}

/** First bending resonance, without a margin: n = (30/π) · (λ/L)² · (d3/4) · √(E/ρ), lowered by compression. */
export function criticalSpeed(
  rootDiameter: Millimetres,
  length: Millimetres,
  mounting: Mounting,
  compression: Newtons = 0,
): Rpm {
  const soundSpeed = 1000 * Math.sqrt((YOUNGS_MODULUS * 1e6) / DENSITY); // mm/s
  const unloaded = (30 / Math.PI) * (EIGENVALUE[mounting] / length) ** 2 * (rootDiameter / 4) * soundSpeed;
  return unloaded * compressionFactor(rootDiameter, length, mounting, compression);
}

/** Kammerer derives the resonance from the sag under the screw's own weight, and rounds g to 10 m/s². */
function kammererSpeed(meanDiameter: Millimetres, length: Millimetres, mounting: Mounting): Rpm {
  const weight = area(meanDiameter) * length * 1e-9 * DENSITY * 10;
  const sag = (0.013 * weight * length ** 3 * 20) / (YOUNGS_MODULUS * meanDiameter ** 4);
  return SPEED_MARGIN * KAMMERER_FACTOR[mounting] * (30 / Math.PI) * Math.sqrt(1e4 / sag);
}

/** Servomech, section 1.10: n = 2.17·10⁸ · f · d3 / L², with the margin inside. */
function servomechSpeed(rootDiameter: Millimetres, length: Millimetres, mounting: Mounting): Rpm {
  const factor = SERVOMECH_FACTOR[mounting];
  if (!factor) throw new LookupError(message("shaft.noServomechFactor", { mounting: term(mounting) }));
  return (2.17e8 * factor * rootDiameter) / length ** 2;
}

/** The speed that keeps the margin to the first bending resonance. */
export function permissibleSpeed(
  { rootDiameter, meanDiameter }: Shaft,
  length: Millimetres,
  mounting: Mounting,
  compression: Newtons = 0,
  method: SpeedMethod = "beam",
): Rpm {
  if (method === "beam") return SPEED_MARGIN * criticalSpeed(rootDiameter, length, mounting, compression);
  const unloaded =
    method === "kammerer"
      ? kammererSpeed(meanDiameter, length, mounting)
      : servomechSpeed(rootDiameter, length, mounting);
  return unloaded * compressionFactor(rootDiameter, length, mounting, compression);
}
