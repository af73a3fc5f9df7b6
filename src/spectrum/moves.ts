import type { Entry } from "../catalog/table";
import { counterweightRemarks, requireHanging } from "../design/counterweight";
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
import { profileOf } from "./move-profile";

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
  /** mm/s³. At 0 the acceleration is reached at once. */
  jerk?: number;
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

/**
 * An S-curve is two stretches: its peak acceleration for v/a, and none for the time that the jerk adds. That keeps time,
 * travel and peaks exact. It also keeps the mean acceleration and widens its spread, so no mean load or RMS comes out low.
 */
function stretchesOf(move: Move): Stretch[] {
  const { travel, feed, acceleration, deceleration = acceleration, dwell } = move;
  const rest = { label: message("moves.dwell"), feed: 0, peakFeed: 0, acceleration: 0, time: dwell };
  if (travel === 0) return [rest];
  const [direction, distance] = [Math.sign(travel), Math.abs(travel)];
  const { top, up, run, down } = profileOf({ distance, feed, acceleration, deceleration, jerk: move.jerk });
  const peakFeed = direction * top;
  const ramp = (label: Text, rate: number, time: Seconds): Stretch => ({
    label,
    feed: peakFeed / 2,
    peakFeed,
    acceleration: rate && direction * rate,
    time,
  });
  return [
    ramp(message("moves.speedUp"), up.peak, up.time - up.rounding),
    ramp(message("moves.roundUp"), 0, up.rounding),
    { label: message("moves.run"), feed: peakFeed, peakFeed, acceleration: 0, time: run },
    ramp(message("moves.roundDown"), 0, down.rounding),
    ramp(message("moves.slowDown"), -down.peak, down.time - down.rounding),
    rest,
  ].filter(({ time }) => time > 1e-9);
}

/**
 * A spectrum from moves: F = m·(g·sin β + a ± μ·g·cos β) ± F_process, positive when the screw pushes up the incline.
 * A ramp runs at half its peak feed on average, which counts for life; its peak counts for the speed limits.
 */
export function cycleTable(moves: readonly Move[], carriage: Carriage): Entry[][] {
  const style = { language: carriage.language };
  const { counterweight = 0, inclination = counterweight ? 90 : 0, guideFriction = 0 } = carriage;
  const slope = toRadians(inclination);
  const rows = moves.flatMap((move) => {
    const mass = move.mass ?? carriage.mass;
    if (mass === undefined) throw new InputError(message("moves.noMass", { name: move.name }));
    requireHanging(counterweight, mass, inclination);
    return stretchesOf(move).map(({ label, feed, peakFeed, acceleration, time }) => {
      const direction = Math.sign(feed);
      const process = move.travel === 0 ? move.processForce : direction * move.processForce;
      const friction = direction * guideFriction;
      const pull = counterweight * (Math.sign(slope) * GRAVITY - acceleration / 1000);
      const force =
        mass * (GRAVITY * (Math.sin(slope) + friction * Math.cos(slope)) + acceleration / 1000) + process - pull;
      const quantities = {
        m_c: quantity(counterweight, "kg"),
        F: quantity(force, "N"),
        m: quantity(mass, "kg"),
        g: quantity(GRAVITY, "m/s²"),
        β: quantity(inclination, "°"),
        μ: friction,
        a: quantity(acceleration / 1000, "m/s²"),
        F_p: quantity(process, "N"),
      };
      const balance = !counterweight
        ? equation("F = m·(g·(sin(β) + μ·cos(β)) + a) + F_p", quantities)
        : slope > 0
          ? equation("F = m·(g·(sin(β) + μ·cos(β)) + a) − m_c·(g − a) + F_p", quantities)
          : equation("F = m·(g·(sin(β) + μ·cos(β)) + a) + m_c·(g + a) + F_p", quantities);
      const remarks = counterweightRemarks(counterweight, mass * Math.abs(Math.sin(slope)));
      const assumed = [
        carriage.inclination === undefined && message(counterweight ? "load.vertical" : "moves.horizontal"),
        direction !== 0 && carriage.guideFriction === undefined && message("load.noGuideFriction"),
        direction !== 0 && move.acceleration === 0 && !move.jerk && message("load.noAcceleration"),
      ];
      const note = workingText({ steps: [balance, ...remarks], assumed }, style);
      return [write(joined([move.name, label], ": "), style), force, feed, time, peakFeed, acceleration, note];
    });
  });
  return [HEADER, ...rows];
}
