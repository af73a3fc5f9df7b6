import type { Phase } from "../../src/spectrum/spectrum";
import type { Newtons } from "../../src/units";

/** What a spectrum comes to. Speeds are in the unit of its motion. */
export interface Summary {
  rows: number;
  /** Without preload, by the method `magnitude` */
  meanLoad: Newtons;
  meanSpeed: number;
  topSpeed: number;
  /** 0 where no force has this sign */
  peakPositive: Newtons;
  peakNegative: Newtons;
}

export class Tally {
  private time = 0;
  private motion = 0;
  private cubes = 0;
  private topSpeed = 0;
  private peakPositive = 0;
  private peakNegative = 0;

  add({ force, peak, speed, topSpeed, time }: Phase): void {
    this.time += time;
    this.motion += speed * time;
    this.cubes += Math.abs(force * force * force) * speed * time;
    if (topSpeed > this.topSpeed) this.topSpeed = topSpeed;
    if (peak > this.peakPositive) this.peakPositive = peak;
    if (peak < this.peakNegative) this.peakNegative = peak;
  }

  summary(rows: number): Summary {
    const { time, motion, cubes, topSpeed, peakPositive, peakNegative } = this;
    return {
      rows,
      meanLoad: Math.cbrt(cubes / motion),
      meanSpeed: motion / time,
      topSpeed,
      peakPositive,
      peakNegative,
    };
  }
}
