import { readDataFile } from "../catalog/data-file";
import guideFriction from "../catalog/guide/friction.json";
import kammererFriction from "../catalog/kammerer/trapezoidal/friction.json";
import ptsFriction from "../catalog/pts/friction.json";
import { numberIn, rowNamed } from "../catalog/table";
import { LookupError } from "../errors";
import { message } from "../messages/message";
import { term } from "../messages/write";
import type { Thread } from "../thread/thread";
import { lockingAt, type SelfLocking } from "./locking";
import { ratedAs, type NutMaterial, type RatedMaterial } from "./material";
import { DEFAULT_FRICTION } from "./torque";

export type FrictionState = "static" | "moving";
export type FrictionSource = "guide" | "PTS" | "Kammerer" | "ATLANTA";
export type { SelfLocking };

const TABLES = {
  guide: readDataFile(guideFriction),
  PTS: readDataFile(ptsFriction),
  Kammerer: readDataFile(kammererFriction),
};

/** Each source's row for a material. The guide's red brass stands for all bronzes, and its steel for cast steel. */
const ROWS: Record<RatedMaterial, { guide: string; PTS: string; Kammerer?: string }> = {
  Rg7: { guide: "Steel / Red brass", PTS: "metal", Kammerer: "bronze CuSn" },
  CuSn12: { guide: "Steel / Red brass", PTS: "metal", Kammerer: "bronze CuSn" },
  CuAl: { guide: "Steel / Red brass", PTS: "metal" },
  "grey iron": { guide: "Steel / Cast iron", PTS: "metal", Kammerer: "grey iron" },
  "cast steel": { guide: "Steel / Steel", PTS: "metal" },
  steel: { guide: "Steel / Steel", PTS: "metal", Kammerer: "steel" },
  "stainless steel": { guide: "Steel / Stainless steel", PTS: "metal" },
  plastic: { guide: "Steel / plastic", PTS: "plastic", Kammerer: "plastic" },
};

function coefficients(
  material: RatedMaterial,
  lubricated: boolean,
  source: FrictionSource,
): { atRest?: number; moving?: number } {
  if (source === "ATLANTA") return lubricated && material !== "plastic" ? { moving: DEFAULT_FRICTION } : {};
  const row = rowNamed(TABLES[source], ROWS[material][source]);
  if (!row) return {};
  if (source === "Kammerer") return { moving: numberIn(row, lubricated ? "Lubricated" : "Dry") };
  const film = lubricated ? "lubricated" : "dry";
  return { atRest: numberIn(row, `Static ${film}`), moving: numberIn(row, `Moving ${film}`) };
}

/** μ of a nut on a steel screw. Without a state it is the static value where the source has one. */
export function frictionCoefficient(
  material: NutMaterial,
  state?: FrictionState,
  lubricated = true,
  source: FrictionSource = "guide",
): number {
  const { atRest, moving } = coefficients(ratedAs(material), lubricated, source);
  const friction = state === undefined ? (atRest ?? moving) : state === "static" ? atRest : moving;
  if (friction !== undefined) return friction;
  const nut = message(lubricated ? "nutFriction.lubricatedNut" : "nutFriction.dryNut", { material: term(material) });
  const key =
    state === undefined ? "nutFriction.none" : state === "static" ? "nutFriction.static" : "nutFriction.moving";
  throw new LookupError(message(key, { source, nut }));
}

/** With the DIN 103 guide's friction. Vibration can undo self-locking, so it never replaces a brake. */
export function selfLocking(thread: Thread, material: NutMaterial = "Rg7", lubricated = true): SelfLocking {
  const friction = (state: FrictionState): number => frictionCoefficient(material, state, lubricated);
  return lockingAt(thread, friction("static"), friction("moving"));
}
