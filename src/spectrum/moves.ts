import type { Entry } from "../catalog/table";
import { writerFor, type Language, type Text } from "../design/text";
import { InputError } from "../errors";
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
import { profileOf } from "./move-timing";

export interface Carriage {
  mass?: Kilograms;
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
  label: string;
  /** Signed, like the acceleration */
  feed: MillimetresPerSecond;
  peakFeed: MillimetresPerSecond;
  acceleration: number;
  time: Seconds;
}

function stretchesOf(move: Move, { say }: Text): Stretch[] {
  const { travel, feed, acceleration, deceleration = acceleration, dwell } = move;
  const rest = { label: say("dwell", "Pause"), feed: 0, peakFeed: 0, acceleration: 0, time: dwell };
  if (travel === 0) return [rest];
  const [direction, distance] = [Math.sign(travel), Math.abs(travel)];
  const { top, up, run, down } = profileOf({ distance, feed, acceleration, deceleration });
  const peakFeed = direction * top;
  return [
    {
      label: say("speed up", "Anfahren"),
      feed: peakFeed / 2,
      peakFeed,
      acceleration: direction * acceleration,
      time: up,
    },
    { label: say("run", "Fahren"), feed: peakFeed, peakFeed, acceleration: 0, time: run },
    {
      label: say("slow down", "Bremsen"),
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
  const text = writerFor(carriage.language);
  const { math, say, assumed } = text;
  const { inclination = 0, guideFriction = 0 } = carriage;
  const slope = toRadians(inclination);
  const rows = moves.flatMap((move) => {
    const mass = move.mass ?? carriage.mass;
    if (mass === undefined)
      throw new InputError(`${move.name} has no mass. Give mass in the design, or in a column of the moves.`);
    return stretchesOf(move, text).map(({ label, feed, peakFeed, acceleration, time }) => {
      const direction = Math.sign(feed);
      const process = move.travel === 0 ? move.processForce : direction * move.processForce;
      const friction = direction * guideFriction;
      const force = mass * (GRAVITY * (Math.sin(slope) + friction * Math.cos(slope)) + acceleration / 1000) + process;
      const note =
        math`F = ${mass}·(${GRAVITY}·(sin ${inclination}° + ${friction}·cos ${inclination}°) + ${acceleration / 1000}) + ${process}.`.replaceAll(
          "+ -",
          "− ",
        ) +
        assumed(
          carriage.inclination === undefined && say("horizontal", "waagerecht"),
          direction !== 0 && carriage.guideFriction === undefined && say("no guide friction", "keine Führungsreibung"),
          direction !== 0 && move.acceleration === 0 && say("no force to accelerate", "keine Beschleunigungskraft"),
        );
      return [`${move.name}: ${label}`, force, feed, time, peakFeed, acceleration, note];
    });
  });
  return [HEADER, ...rows];
}
