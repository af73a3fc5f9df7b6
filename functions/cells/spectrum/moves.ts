import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { quantity } from "../../../src/messages/quantity";
import { timingOf } from "../../../src/spectrum/move-timing";
import type { Move } from "../../../src/spectrum/moves";
import type { Range } from "../cell";
import { valueOf } from "../errors";
import { isGapMark, isWords, readFigureTable, type FigureRow } from "../figure-table";
import { isBlank } from "../input";
import { KINDS } from "../quantities/units";
import { progressOf } from "./running";

export const MOVE_COLUMNS = {
  travel: {
    names:
      "travel, s, distance, stroke, move distance, travel distance, step travel, move length, displacement, Weg, Hub, Verfahrweg, Fahrweg, Strecke, Distanz",
    kind: KINDS.length,
  },
  feed: {
    names:
      "feed, v, speed, velocity, feed rate, linear speed, max speed, top speed, max velocity, vmax, maximum speed, travel speed, max feed, " +
      "Vorschub, Geschwindigkeit, Vorschubgeschwindigkeit, Verfahrgeschwindigkeit, Hubgeschwindigkeit",
    kind: KINDS.feed,
  },
  time: { names: "time, t, Zeit", kind: KINDS.time },
  duration: {
    names:
      "move time, duration, travel time, stroke time, moving time, positioning time, index time, " +
      "Dauer, Fahrzeit, Verfahrzeit, Hubzeit, Positionierzeit",
    kind: KINDS.time,
  },
  acceleration: {
    names: "acceleration, a, accel, acc, max acceleration, amax, Beschleunigung",
    kind: KINDS.acceleration,
  },
  accelerationTime: {
    names:
      "acceleration time, accel time, acc time, ramp time, ramp up time, ta, t acc, " +
      "Beschleunigungszeit, Hochlaufzeit, Anlaufzeit, Rampenzeit",
    kind: KINDS.time,
  },
  deceleration: { names: "deceleration, decel, dec, Verzögerung, Bremsverzögerung", kind: KINDS.acceleration },
  decelerationTime: {
    names: "deceleration time, decel time, dec time, braking time, ramp down time, t dec, Verzögerungszeit, Bremszeit",
    kind: KINDS.time,
  },
  jerk: { names: "jerk, j, max jerk, jerk limit, jmax, Ruck, Ruckbegrenzung", kind: KINDS.jerk },
  processForce: {
    names:
      "process force, force, F, external force, cutting force, thrust, machining force, pressing force, work force, Prozesskraft, Kraft, Bearbeitungskraft, Vorschubkraft",
    kind: KINDS.force,
  },
  dwell: {
    names:
      "dwell, pause, dwell time, pause time, rest, rest time, wait, wait time, idle time, hold time, dwell after, pause after, stop time, standstill, " +
      "Pausenzeit, Verweilzeit, Haltezeit, Wartezeit, Stillstandszeit",
    kind: KINDS.time,
  },
  mass: { names: "mass, weight, moved mass, moving mass, Masse, Gewicht, bewegte Masse", kind: KINDS.mass },
  direction: { names: "direction, dir, Richtung, Fahrtrichtung" },
  name: { names: "move, name, phase, step, description, no, nr, #, Bewegung, Bezeichnung, Schritt" },
};

type Row = FigureRow<keyof typeof MOVE_COLUMNS>;

/** mm/s². A bare figure below it is far more likely to mean m/s², and would give a thousandth of the force. */
export const LEAST_BARE_ACCELERATION = 50;

/** A record of time and position would pass for moves that grow ever longer. */
function refuseRunningTime(rows: Row[]): void {
  // Desktop Excel passes a blank as 0, so a time of 0 counts only in a first row that says nothing else.
  const times = rows.map(({ figures: { time, feed, dwell } }, index) => time || (index || feed || dwell ? null : 0));
  if (progressOf(times) === "steps") return;
  throw new InputError(message("moves.runningTime"));
}

function refuseBareRate({ figures, bare, rowNumber }: Row, field: "acceleration" | "deceleration"): void {
  const rate = Math.abs(figures[field] ?? 0);
  if (rate === 0 || rate >= LEAST_BARE_ACCELERATION || !bare.includes(field)) return;
  const key = field === "acceleration" ? "moves.bareAcceleration" : "moves.bareDeceleration";
  throw new InputError(message(key, { row: rowNumber, rate: quantity(rate, "mm/s²") }));
}

/** A bare jerk that needs longer than this to build up the acceleration is far more likely to mean m/s³. */
const LONGEST_BARE_ROUNDING = 4;

function refuseBareJerk({ figures: { jerk = 0, acceleration = 0 }, bare, rowNumber }: Row): void {
  const least = Math.max(acceleration / LONGEST_BARE_ROUNDING, LEAST_BARE_ACCELERATION);
  if (jerk === 0 || jerk >= least || !bare.includes("jerk")) return;
  throw new InputError(message("moves.bareJerk", { row: rowNumber, jerk: quantity(jerk, "mm/s³") }));
}

/** Whether a row has words before its first figure. Without a header, they name the move. */
function startsWithName(row: Range[number]): boolean {
  const [first, second = null] = row.slice(0, 2).map(valueOf);
  return (
    isWords(first) && /\p{L}{2}|^\p{L}\d*$/u.test(first) && !isGapMark(first) && !isBlank(second) && !isWords(second)
  );
}

const FORWARD =
  /^(?:\+?1|\+|↑|→|up(?:wards?)?|lift|raise|forwards?|fwd|out|extend|right|auf(?:wärts)?|hoch|heben|vor(?:wärts)?|hin|rechts)$/i;
const BACKWARD =
  /^(?:[-−]1?|↓|←|down(?:wards?)?|lower|back(?:wards?)?|rev(?:erse)?|return|in|retract|left|ab(?:wärts)?|runter|senken|zurück|rückwärts|links)$/i;

/** From the column of directions, or else from the sign. A negative figure that is called forward reads two ways. */
function directionOf({ words: { direction }, rowNumber }: Row, sign: number): number {
  if (direction === undefined || (sign > 0 && FORWARD.test(direction))) return sign;
  if (BACKWARD.test(direction)) return -1;
  throw new InputError(message("moves.direction", { row: rowNumber }));
}

function moveOf(row: Row): Omit<Move, "name"> {
  const {
    travel = 0,
    feed = 0,
    acceleration = 0,
    deceleration = 0,
    processForce = 0,
    dwell = 0,
    mass = 0,
  } = row.figures;
  const { duration = 0, time = duration, accelerationTime = 0, decelerationTime = 0, jerk = 0 } = row.figures;
  const fault =
    (travel === 0 && feed !== 0 && time === 0 && "moves.feedOnly") ||
    (travel === 0 && dwell === 0 && time === 0 && "moves.idle") ||
    (travel > 0 && feed < 0 && "moves.negativeFeed") ||
    (Math.min(dwell, mass, acceleration) < 0 && "moves.negativeFigure") ||
    (jerk < 0 && "moves.negativeJerk") ||
    (Math.min(time, accelerationTime, decelerationTime) < 0 && "moves.negativeTime");
  if (fault) throw new InputError(message(fault, { row: row.rowNumber }));
  refuseBareRate(row, "acceleration");
  refuseBareRate(row, "deceleration");
  refuseBareJerk(row);
  const load = { processForce, mass: mass || undefined };
  if (travel === 0 && feed === 0) return { ...load, travel, feed, acceleration, dwell: dwell + time };
  const { distance, ...timing } = timingOf({
    row: row.rowNumber,
    distance: Math.abs(travel),
    feed: Math.abs(feed),
    time,
    up: { rate: acceleration, time: accelerationTime },
    down: { rate: Math.abs(deceleration), time: decelerationTime },
    jerk,
  });
  return { ...load, ...timing, travel: directionOf(row, Math.sign(travel || feed)) * distance, dwell };
}

export function readMoves(range: Range): Move[] {
  const { rows, fields } = readFigureTable(range, MOVE_COLUMNS, [
    ...(range.some(startsWithName) ? (["name"] as const) : []),
    "travel",
    "feed",
    "acceleration",
    "processForce",
    "dwell",
  ]);
  if (fields.has("time") && fields.has("duration")) throw new InputError(message("moves.timeTwice"));
  const filled = rows.filter(({ figures }) => Object.values(figures).some(Boolean));
  if (filled.length === 0) throw new InputError(message("moves.none"));
  if (fields.has("time")) refuseRunningTime(rows);
  // Formulas look a phase up by its name, so a move keeps its name in every language.
  return filled.map((row, index) => ({
    name: row.words.name ?? `Move ${index + 1}`,
    ...moveOf(row),
  }));
}
