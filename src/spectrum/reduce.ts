import { Band, levelsOf } from "./reduce-band";
import type { Phase } from "./spectrum";

const MOST_PHASES = 50;

/** Forces are first sorted into bins 2 % wide, from 2⁻¹⁰ N to 2³⁰ N. The outer bins take the rest. */
const BINS_PER_OCTAVE = 32;
const LOWEST_OCTAVE = -10;
const BINS = 40 * BINS_PER_OCTAVE;

/** The share of the whole time that a peak without duration is given. */
export const INSTANT = 1e-9;

/** Phases of different groups never mix, so that each flank and each quadrant of a motor keeps its own load. */
const GROUPS = [
  { sign: 1, direction: 1 },
  { sign: 1, direction: -1 },
  { sign: -1, direction: 1 },
  { sign: -1, direction: -1 },
] as const;

/** The bins that no other exceeds in both force and speed. They come by rising force. */
function frontOf(bins: Band[]): Band[] {
  let fastest = 0;
  return [...bins].reverse().filter(({ topSpeed }) => topSpeed > fastest && (fastest = topSpeed));
}

/** Joins the neighbours that lose least by it, until `most` bands are left in all groups together. */
function joinBands(groups: Band[][], most: number): void {
  const all = groups.flat().reduce((sum, band) => sum.with(band), new Band());
  const meanLoad = Math.cbrt(all.cubes / all.motion) || 0;
  const fronts = groups.map(frontOf);

  // A wide band blurs the mean load under a preload, and may pair a force with a speed that never came with it.
  function lossAt(group: number, index: number): number {
    const { motion, leastPeak, peak, topSpeed } = groups[group][index].with(groups[group][index + 1]);
    const blur = (motion / all.motion) * ((peak - leastPeak) / (peak + meanLoad)) ** 3 || 0;
    let overshoot = Infinity;
    for (const real of fronts[group])
      overshoot = Math.min(
        overshoot,
        1 - Math.min(peak ? real.peak / peak : 1, 1) * Math.min(real.topSpeed / topSpeed, 1),
      );
    return blur + overshoot ** 2 / 2;
  }

  const losses = groups.map((bands, group) => bands.slice(1).map((_, index) => lossAt(group, index)));
  for (let count = groups.flat().length; count > most; count--) {
    const least = losses.map((own) => Math.min(...own));
    const group = least.indexOf(Math.min(...least));
    const [bands, own] = [groups[group], losses[group]];
    const index = own.indexOf(least[group]);
    bands.splice(index, 2, bands[index].with(bands[index + 1]));
    own.splice(index, 1);
    for (const beside of [index - 1, index]) if (beside in own) own[beside] = lossAt(group, beside);
  }
}

/**
 * Reduces any number of phases to at most 50, in one pass and bounded memory. Time, revolutions, Σ F³·n·t and the
 * peak are kept for each sign of force, and every phase is covered by one with at least its force and its top speed.
 * The order of the phases and their accelerations are lost.
 */
export class SpectrumReducer {
  private readonly moving = GROUPS.map(() => new Array<Band | undefined>(BINS).fill(undefined));
  private readonly resting: (Band | undefined)[] = [undefined, undefined];
  private time = 0;

  add(phase: Phase): void {
    const flank = phase.peak < 0 ? 1 : 0;
    this.time += phase.time;
    if (phase.topSpeed === 0) return (this.resting[flank] ??= new Band()).add(phase);
    const place = (Math.log2(Math.abs(phase.peak)) - LOWEST_OCTAVE) * BINS_PER_OCTAVE;
    const bins = this.moving[2 * flank + (phase.direction < 0 ? 1 : 0)];
    (bins[Math.min(Math.max(place, 0), BINS - 1) | 0] ??= new Band()).add(phase);
  }

  /** The moving phases by group and falling force, then those at rest. */
  phases(): Phase[] {
    const phasesOf = (band: Band, sign: number, direction: 1 | -1, bins: Band[] = []): Phase[] =>
      levelsOf(band, INSTANT * this.time).map(({ force, speed: mean, time }, index, levels) => {
        // A speed of 0 would lose its direction in a table.
        const speed = Math.min(mean || band.topSpeed * INSTANT, band.topSpeed);
        // The upper level need only be as fast as the phases that the lower one does not cover.
        const lower = levels[index + 1]?.force ?? -1;
        const covered = bins.filter(({ peak }) => peak > lower && peak >= band.leastPeak && peak <= band.peak);
        const topSpeed = Math.max(speed, ...covered.map((bin) => bin.topSpeed));
        return { force: sign * force, peak: sign * force, speed, topSpeed, direction, time };
      });
    const resting = this.resting.flatMap((band, flank) => (band ? phasesOf(band, flank ? -1 : 1, 1) : []));
    const bins = this.moving.map((own) => own.filter((bin) => bin !== undefined));
    const groups = bins.map((own) => [...own]);
    joinBands(groups, Math.floor((MOST_PHASES - resting.length) / 2));
    const moving = GROUPS.flatMap(({ sign, direction }, group) =>
      groups[group].reverse().flatMap((band) => phasesOf(band, sign, direction, bins[group])),
    );
    return [...moving, ...resting];
  }
}
