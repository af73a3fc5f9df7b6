import { InputError } from "../errors";
import { steadyPhase, type Phase, type Spectrum } from "../spectrum/spectrum";
import type { Newtons } from "../units";
import { loadedFlank } from "./preload";

/**
 * - magnitude: the loaded flank in every phase, whichever it is, as the catalogs do
 * - iso: each flank over all revolutions, combined as (F1^(10/3) + F2^(10/3))^0.3
 * - worse: the more loaded of the two flanks, as THK does
 * - servomech: the preload added to every force
 */
export type LoadMethod = "magnitude" | "iso" | "worse" | "servomech";

/** A constant force, or a spectrum. */
export type Load = Newtons | Spectrum;

/** F_m = ∛(Σ F³·|n|·t / Σ |n|·t) by every method. Loads at standstill do not tire a screw. */
export function meanLoads(phases: readonly Phase[], preload: Newtons): Record<LoadMethod, Newtons> {
  let revolutions = 0;
  let loaded = 0;
  let forward = 0;
  let backward = 0;
  let added = 0;
  for (const { force, speed, time } of phases) {
    const weight = speed * time;
    const magnitude = Math.abs(force);
    const pressed = loadedFlank(magnitude, preload);
    const relieved = pressed - magnitude;
    revolutions += weight;
    loaded += weight * cube(pressed);
    forward += weight * cube(force < 0 ? relieved : pressed);
    backward += weight * cube(force < 0 ? pressed : relieved);
    added += weight * cube(magnitude + preload);
  }
  if (revolutions === 0) throw new InputError("The spectrum never moves. At least one phase needs a speed.");
  const first = Math.cbrt(forward / revolutions);
  const second = Math.cbrt(backward / revolutions);
  return {
    magnitude: Math.cbrt(loaded / revolutions),
    iso: (first ** (10 / 3) + second ** (10 / 3)) ** 0.3,
    worse: Math.max(first, second),
    servomech: Math.cbrt(added / revolutions),
  };
}

function cube(value: number): number {
  return value * value * value;
}

/** A column of ratings, or a selection, would otherwise sum one long spectrum once a part. */
const summed = new WeakMap<Spectrum, Map<Newtons, Record<LoadMethod, Newtons>>>();

export function meanLoad(load: Load, preload: Newtons = 0, method: LoadMethod = "magnitude"): Newtons {
  if (typeof load === "number") {
    return preload === 0 ? Math.abs(load) : meanLoads([steadyPhase(load, 1, 1)], preload)[method];
  }
  const byPreload = summed.get(load) ?? new Map<Newtons, Record<LoadMethod, Newtons>>();
  const loads = byPreload.get(preload) ?? meanLoads(load.phases, preload);
  summed.set(load, byPreload.set(preload, loads));
  return loads[method];
}
