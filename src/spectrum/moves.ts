import type { Entry } from "../catalog/table";
import { InputError } from "../errors";
import { type Language } from "../messages/catalogs";
import { joined, message, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { write } from "../messages/write";
import {
  GRAVITY,
  toRadians,
  type Degrees,
  type Kilograms,
  type Millimetres,
  type MillimetresPerSecond,
  type Newtons,
  type Seconds,
} from "../units";
import { workingText } from "../working/cell-text";
import { equation } from "../working/working";
import { profileOf } from "./move-timing";

export interface Carriage {
  mass?: Kilograms;
  counterweight?: Kilograms;
  /** 0 is horizontal, 90 vertical */
  inclination?: Degrees;
  guideFriction?: number;
  language?: Language;
}

/** A move from rest to rest, then a dwell. Either may be 0. */
export interface Move {
  name: string;
  /** Positive is up the incline */
  travel: Millimetres;
  feed: MillimetresPerSecond;
  /** mm/s². At 0 the feed is reached at once. */
  acceleration: number;
  /** mm/s², above 0. Default the acceleration. */
  deceleration?: number;
  /** Against the motion. Without travel it acts through the dwell, down the incline. */
  processForce: Newtons;
  dwell: Seconds;
  /** In place of the carriage's */
  mass?: Kilograms;
}

const HEADER = ["Phase", "Force [N]", "Feed [mm/s]", "Time [s]", "Peak feed [mm/s]", "Acceleration [mm/s²]", "Note"];

interface Stretch {
  label: Text;
  /** Signed, like the acceleration */
  feed: MillimetresPerSecond;
  peakFeed: MillimetresPerSecond;
  acceleration: number;
  time: Seconds;
}

function stretchesOf(move: Move): Stretch[] {
  const { travel, feed, acceleration, deceleration = acceleration, dwell } = move;
  const rest = { label: message("moves.dwell"), feed: 0, peakFeed: 0, acceleration: 0, time: dwell };
  if (travel === 0) return [rest];
  const [direction, distance] = [Math.sign(travel), Math.abs(travel)];
  const { top, up, run, down } = profileOf({ distance, feed, acceleration, deceleration });
  const peakFeed = direction * top;
  return [
    {
      label: message("moves.speedUp"),
      feed: peakFeed / 2,
      peakFeed,
      acceleration: direction * acceleration,
      time: up,
    },
    { label: message("moves.run"), feed: peakFeed, peakFeed, acceleration: 0, time: run },
    {
      label: message("moves.slowDown"),
      feed: peakFeed / 2,
      peakFeed,
      acceleration: -direction * deceleration,
      time: down,
    },
    rest,
  ].filter(({ time }) => time > 1e-9);
}

/**
 * A spectrum from moves: F = m·(g·sin β + a ± μ·g·cos β) ± F_process, positive when the screw pushes up the incline.
 * A ramp runs at half its peak feed on average, which counts for life; its peak counts for the speed limits.
 */
export function cycleTable(moves: readonly Move[], carriage: Carriage): Entry[][] {
  const style = { language: carriage.language };
  const { inclination = 0, guideFriction = 0 } = carriage;
  const slope = toRadians(inclination);
  const rows = moves.flatMap((move) => {
    const mass = move.mass ?? carriage.mass;
    if (mass === undefined) throw new InputError(message("moves.noMass", { name: move.name }));
    return stretchesOf(move).map(({ label, feed, peakFeed, acceleration, time }) => {
      const direction = Math.sign(feed);
      const process = move.travel === 0 ? move.processForce : direction * move.processForce;
      const friction = direction * guideFriction;
      const force = mass * (GRAVITY * (Math.sin(slope) + friction * Math.cos(slope)) + acceleration / 1000) + process;
      const balance = equation("F = m·(g·(sin(β) + μ·cos(β)) + a) + F_p", {
        F: quantity(force, "N"),
        m: quantity(mass, "kg"),
        g: quantity(GRAVITY, "m/s²"),
        β: quantity(inclination, "°"),
        μ: friction,
        a: quantity(acceleration / 1000, "m/s²"),
        F_p: quantity(process, "N"),
      });
      const assumed = [
        carriage.inclination === undefined && message("moves.horizontal"),
        direction !== 0 && carriage.guideFriction === undefined && message("load.noGuideFriction"),
        direction !== 0 && move.acceleration === 0 && message("load.noAcceleration"),
      ];
      const note = workingText({ steps: [balance], assumed }, style);
      return [write(joined([move.name, label], ": "), style), force, feed, time, peakFeed, acceleration, note];
    });
  });
  return [HEADER, ...rows];
}
