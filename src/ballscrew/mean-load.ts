import { InputError } from "../errors";
import { message } from "../messages/message";
import type { Phase, Spectrum } from "../spectrum/spectrum";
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

type MeanLoads = Record<LoadMethod, Newtons>;

/** With the mean of each flank, which a working shows */
type CubicMeans = MeanLoads & { flanks: [Newtons, Newtons] };

/** F_m = ∛(Σ F³·|n|·t / Σ |n|·t) by every method, with |n|·t as the weights. Loads at standstill do not tire a screw. */
function cubicMeans(forces: Newtons[], weights: number[], preload: Newtons): CubicMeans {
  let revolutions = 0;
  let loaded = 0;
  let forward = 0;
  let backward = 0;
  let added = 0;
  for (let index = 0; index < forces.length; index++) {
    const force = forces[index];
    const weight = weights[index];
    const magnitude = Math.abs(force);
    const pressed = loadedFlank(magnitude, preload);
    const relieved = pressed - magnitude;
    revolutions += weight;
    loaded += weight * cube(pressed);
    forward += weight * cube(force < 0 ? relieved : pressed);
    backward += weight * cube(force < 0 ? pressed : relieved);
    added += weight * cube(magnitude + preload);
  }
  if (revolutions === 0) throw new InputError(message("nutLife.neverMoves"));
  const first = Math.cbrt(forward / revolutions);
  const second = Math.cbrt(backward / revolutions);
  return {
    magnitude: Math.cbrt(loaded / revolutions),
    iso: (first ** (10 / 3) + second ** (10 / 3)) ** 0.3,
    worse: Math.max(first, second),
    servomech: Math.cbrt(added / revolutions),
    flanks: [first, second],
  };
}

function cube(value: number): number {
  return value * value * value;
}

function columnsOf(phases: readonly Phase[]): { forces: Newtons[]; weights: number[] } {
  return { forces: phases.map(({ force }) => force), weights: phases.map(({ speed, time }) => speed * time) };
}

export function meanLoads(phases: readonly Phase[], preload: Newtons): MeanLoads {
  const { forces, weights } = columnsOf(phases);
  const { magnitude, iso, worse, servomech } = cubicMeans(forces, weights, preload);
  return { magnitude, iso, worse, servomech };
}

/** A selection asks once a part, with a preload for each rating. Plain columns sum far faster than the phases. */
const summed = new WeakMap<Spectrum, { forces: Newtons[]; weights: number[]; byPreload: Map<Newtons, CubicMeans> }>();

export function rememberedMeanLoads(spectrum: Spectrum, preload: Newtons): CubicMeans {
  const sums = summed.get(spectrum) ?? { ...columnsOf(spectrum.phases), byPreload: new Map<Newtons, CubicMeans>() };
  const loads = sums.byPreload.get(preload) ?? cubicMeans(sums.forces, sums.weights, preload);
  sums.byPreload.set(preload, loads);
  summed.set(spectrum, sums);
  return loads;
}

export function meanLoad(load: Load, preload: Newtons = 0, method: LoadMethod = "magnitude"): Newtons {
  if (typeof load !== "number") return rememberedMeanLoads(load, preload)[method];
  return preload === 0 ? Math.abs(load) : cubicMeans([load], [1], preload)[method];
}
