import type { Newtons } from "../units";
import type { Phase } from "./spectrum";

/** Sums over phases whose forces have one sign and whose speeds have one direction. Forces are magnitudes. */
export class Band {
  time = 0;
  /** Σ n·t */
  motion = 0;
  /** Σ F²·n·t */
  squares = 0;
  /** Σ F³·n·t, for life */
  cubes = 0;
  /** Σ F²·t, for a motor's heat */
  heat = 0;
  leastPeak: Newtons = Infinity;
  peak: Newtons = 0;
  topSpeed = 0;

  add({ force: signed, peak, speed, topSpeed, time }: Phase): void {
    const force = Math.abs(signed);
    const heat = force * force * time;
    this.time += time;
    this.motion += speed * time;
    this.heat += heat;
    this.squares += heat * speed;
    this.cubes += heat * speed * force;
    this.leastPeak = Math.min(this.leastPeak, Math.abs(peak));
    this.peak = Math.max(this.peak, Math.abs(peak));
    this.topSpeed = Math.max(this.topSpeed, topSpeed);
  }

  with(other: Band): Band {
    const both = new Band();
    for (const sum of ["time", "motion", "squares", "cubes", "heat"] as const) both[sum] = this[sum] + other[sum];
    both.leastPeak = Math.min(this.leastPeak, other.leastPeak);
    both.peak = Math.max(this.peak, other.peak);
    both.topSpeed = Math.max(this.topSpeed, other.topSpeed);
    return both;
  }
}

export interface Level {
  force: Newtons;
  speed: number;
  time: number;
}

/** Forces closer than this share are one. */
const SAME = 1e-7;

/**
 * One or two levels that stand for a band. One is at the band's peak. The other's force, and the split of the
 * revolutions, keep Σ F²·n·t and Σ F³·n·t. The split of the time keeps Σ F²·t, as far as the top speed allows.
 * A peak that took no time is given `instant`, since a row of a spectrum needs one.
 */
export function levelsOf({ time, motion, squares, cubes, heat, peak, topSpeed }: Band, instant: number): Level[] {
  const peakAlone = { force: peak, speed: 0, time: instant };
  if (time === 0) return [peakAlone];
  const mean = motion > 0 ? Math.cbrt(cubes / motion) : Math.sqrt(heat / time);
  if (mean >= peak * (1 - SAME)) return [{ force: peak, speed: motion / time, time }];
  if (motion === 0) return [peakAlone, { force: mean, speed: 0, time }];

  const excess = Math.max((peak ** 3 - mean ** 3) / (peak ** 2 - squares / motion) - peak, 0);
  const force = Math.min((excess + Math.sqrt(excess * (excess + 4 * peak))) / 2, mean);
  const peakMotion = (motion * (mean ** 3 - force ** 3)) / (peak ** 3 - force ** 3);
  const restMotion = motion - peakMotion;
  const forHeat = (heat - time * force ** 2) / (peak ** 2 - force ** 2);
  const peakTime = Math.max(Math.min(forHeat, time - restMotion / topSpeed), peakMotion / topSpeed, instant);
  const restTime = Math.max(time - peakTime, restMotion / topSpeed, instant);
  return [
    { force: peak, speed: peakMotion / peakTime, time: peakTime },
    { force, speed: restMotion / restTime, time: restTime },
  ];
}
