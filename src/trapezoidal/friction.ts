import { LookupError } from "../errors";
import type { Thread } from "../thread/thread";
import type { NutMaterial } from "./material";
import { threadLeadAngle } from "./torque";

export type FrictionState = "static" | "moving";
export type FrictionSource = "guide" | "PTS" | "Kammerer" | "ATLANTA";
export type SelfLocking = "dynamic" | "static" | "none";

/** Static dry, static lubricated, moving dry, moving lubricated. */
type Coefficients = (number | undefined)[];

const METALS: NutMaterial[] = ["Rg7", "CuSn12", "CuAl", "grey iron", "cast steel", "steel", "stainless steel"];

const FRICTION: Record<FrictionSource, [NutMaterial[], Coefficients][]> = {
  guide: [
    [
      ["steel", "stainless steel", "cast steel"],
      [0.33, 0.1, 0.15, 0.05],
    ],
    [
      ["grey iron", "Rg7", "CuSn12", "CuAl"],
      [0.2, 0.1, 0.1, 0.05],
    ],
    [["plastic"], [0.1, 0.04, 0.1, 0.01]],
  ],
  PTS: [
    [METALS, [0.3, 0.1, 0.1, 0.04]],
    [["plastic"], [0.1, 0.04, 0.1, 0.03]],
  ],
  Kammerer: [
    [["grey iron"], [undefined, undefined, 0.18, 0.1]],
    [["steel"], [undefined, undefined, 0.15, 0.1]],
    [
      ["Rg7", "CuSn12", "plastic"],
      [undefined, undefined, 0.1, 0.05],
    ],
  ],
  ATLANTA: [[METALS, [undefined, undefined, undefined, 0.1]]],
};

/** μ of a nut on a steel screw. Without a state it is the static value where the source has one. */
export function frictionCoefficient(
  material: NutMaterial,
  state?: FrictionState,
  lubricated = true,
  source: FrictionSource = "guide",
): number {
  const row = FRICTION[source].find(([materials]) => materials.includes(material))?.[1] ?? [];
  const [atRest, moving] = lubricated ? [row[1], row[3]] : [row[0], row[2]];
  const friction = state === undefined ? (atRest ?? moving) : state === "static" ? atRest : moving;
  if (friction !== undefined) return friction;
  throw new LookupError(
    `${source} gives no ${state ? `${state} ` : ""}friction for a ${lubricated ? "lubricated" : "dry"} ` +
      `${material} nut. The sources guide and PTS do.`,
  );
}

/**
 * Compares tan α with μ, as the DIN 103 guide does. Leaving the flank factor out is cautious.
 * Vibration can undo self-locking, so it never replaces a brake.
 */
export function selfLocking(thread: Thread, material: NutMaterial = "Rg7", lubricated = true): SelfLocking {
  const slope = Math.tan(threadLeadAngle(thread));
  if (slope < frictionCoefficient(material, "moving", lubricated)) return "dynamic";
  return slope < frictionCoefficient(material, "static", lubricated) ? "static" : "none";
}
