import { type Text } from "../../../src/messages/message";
import { fold } from "../../../src/wording";
import type { Value } from "../errors";
import { LIMITS } from "../limits";
import { readingsOf } from "../quantities/heading";
import { KINDS, sizeOf, type Kind } from "../quantities/units";

/** What a column of a spectrum holds. `time` and `travel` may be steps or running values; their figures tell. */
export type Role =
  | "force"
  | "mass"
  | "force to"
  | "speed"
  | "feed"
  | "time"
  | "duration"
  | "share"
  | "travel"
  | "step travel"
  | "timestamp"
  | "position"
  | "torque"
  | "current"
  | "peak speed"
  | "peak feed"
  | "acceleration"
  | "name";

export const SPELLINGS: Record<Role, string> = {
  force:
    "F, Fa, Fax, Fb, Fi, Fj, load, axial force, axial load, thrust, force from, F from, start force, weight, " +
    "Kraft, Last, Axialkraft, Axiallast, Belastung, Betriebslast, Kraft von, F von, Gewichtskraft, " +
    "load cell, standard force, Standardkraft, Presskraft, Druckkraft, Zugkraft, Vorschubkraft, " +
    "cutting force, thrust force, thrust load, applied load, operating load, working load, Schnittkraft, Hubkraft",
  mass: "m, Masse, Gewicht",
  "force to": "F to, load to, end force, force end, Kraft bis, F bis, Last bis, Endkraft",
  speed:
    "n, ni, nj, rpm, rotational speed, screw speed, spindle speed, Drehzahl, Spindeldrehzahl, Istdrehzahl, Motordrehzahl, Drehzahlistwert, nist, rotation speed",
  feed: "v, vs, vf, feed rate, velocity, velo, vel, Istgeschwindigkeit, Geschwindigkeitsistwert, linear speed, Vorschub, Geschwindigkeit, Vorschubgeschwindigkeit, Hubgeschwindigkeit, linear velocity, feed speed, travel speed, Verfahrgeschwindigkeit",
  time: "t, ti, tj, Zeit, test time, operating time, running time, loading time, Prüfzeit, Messzeit",
  duration: "dt, Δt, Dauer, Zeitdauer, step time, time step, phase time, Wirkdauer",
  share:
    "q, qi, qj, time share, share of time, percent, percentage, Anteil, Zeitanteil, time ratio, loading time ratio, operating time ratio, ratio of time, time fraction, fraction of time, time percentage, percentage of time, percent of time, duty",
  travel: "s, distance, stroke, Weg, Hub, Verfahrweg, Strecke",
  "step travel": "ds, Δs, dx, Δx, travel per step, Teilweg, Schrittweg",
  timestamp:
    "Zeitstempel, Zeitpunkt, date time, date and time, elapsed, elapsed time, time of day, clock, Uhrzeit, Datum Zeit, Datum Uhrzeit",
  position:
    "x, extension, displacement, crosshead, Lage, Istposition, Istlage, Lageistwert, Positionsistwert, Standardweg, Traversenweg",
  torque:
    "trq, Md, Drehmoment, Moment, Motormoment, Motordrehmoment, Istmoment, Istdrehmoment, Drehmomentistwert, Momentenistwert",
  current: "Iq, Isq, q current, torque current, amps, Strom, Motorstrom, Iststrom, Stromistwert, Wirkstrom",
  "peak speed": "top speed, max speed, nmax, Spitzendrehzahl",
  "peak feed": "top feed, max feed, vmax, Spitzenvorschub",
  acceleration: "Beschleunigung",
  name:
    "phase, phase name, phase no, step, no, nr, #, i, j, row, index, number, description, label, note, notes, comment, " +
    "load case, case, Bezeichnung, Belastungsart, Lastfall, Schritt, Zeile, Nummer, Pos, Bemerkung, Kommentar, " +
    "sample, sample no, date, Datum, condition, operating condition, operation, mode, segment, Betriebszustand, Abschnitt, Stufe",
};

const ROLES = new Map(
  Object.entries(SPELLINGS).flatMap(([role, others]) =>
    [role, ...others.split(", ")].map((spelling) => [fold(spelling), role as Role] as const),
  ),
);

export const KIND_OF: Record<Exclude<Role, "name">, Kind> = {
  force: KINDS.force,
  mass: KINDS.mass,
  "force to": KINDS.force,
  speed: KINDS.speed,
  feed: KINDS.feed,
  time: KINDS.time,
  duration: KINDS.time,
  share: KINDS.share,
  travel: KINDS.length,
  "step travel": KINDS.length,
  timestamp: KINDS.time,
  position: KINDS.length,
  torque: KINDS.torque,
  current: KINDS.current,
  "peak speed": KINDS.speed,
  "peak feed": KINDS.feed,
  acceleration: KINDS.acceleration,
};

/** Words that people use for two things, so that the unit decides: "Speed [mm/s]" is a feed, "Time [%]" a share. */
const OTHER_MEANINGS: Partial<Record<Role, Exclude<Role, "name">[]>> = {
  speed: ["feed"],
  feed: ["speed"],
  time: ["share", "torque"],
  duration: ["share"],
  share: ["duration"],
  mass: ["force", "torque"],
  force: ["torque"],
};

/** Heads that are a quantity only with its unit. Without one, they count rows or turns. */
const NAMES_WITH_UNIT = new Map<string, Exclude<Role, "name">>([
  ["pos", "position"],
  ["i", "current"],
  ["revolution", "speed"],
  ["revolutions", "speed"],
]);

/** Symbols that a name may carry, although alone they head another column or none. */
const FURTHER_SYMBOLS: Partial<Record<Role, string[]>> = {
  torque: ["m", "t", "ma", "mt"],
  duration: ["t", "ti"],
  share: ["t", "ti"],
  travel: ["l", "x"],
  position: ["s"],
  acceleration: ["a"],
  current: ["i"],
};

/** What a drive adds to a signal's name, as in "X_ActualPosition". */
const SIGNAL_WORDS = /^(?:act|actual|ist|istwert|feedback|fb|measured|value|motor|axis\d*|achse\d*|[xyz]\d?)$/i;

/** A clock's format, where a unit would stand */
const CLOCK_FORMAT = /h:mm|^(?:UTC|ISO)/i;

/** A head that gives a column this role, in the reader's language. */
export function roleName(role: Exclude<Role, "name">): Text {
  return { key: `columnRole.${role}` };
}

export function roleForUnit(role: Role, unit: string | undefined): Role {
  if (role === "name" || !unit || sizeOf(unit, KIND_OF[role])) return role;
  // A drive's "Load [%]" is its torque.
  if (role === "force" && sizeOf(unit, KINDS.share)) return "torque";
  return OTHER_MEANINGS[role]?.find((other) => sizeOf(unit, KIND_OF[other])) ?? role;
}

export function readHeading(value: Value): { role: Role; unit?: string } | undefined {
  if (typeof value !== "string" || value.length > LIMITS.textLength) return undefined;
  if (/^% ?(?:(?:of )?(?:the )?time|(?:der )?Zeit)?$/i.test(value)) return { role: "share" };
  for (const { name, unit } of readingsOf(value)) {
    const key = fold(name);
    const known = ROLES.get(key) ?? nameWithSymbol(name) ?? signalRole(name);
    const measured = NAMES_WITH_UNIT.get(key);
    const role = measured && unit && (known === "name" || sizeOf(unit, KIND_OF[measured])) ? measured : known;
    // In "Force (F)" the bracket holds the symbol.
    if (role) return { role, unit: unit && (isSymbolOf(role, unit) || CLOCK_FORMAT.test(unit)) ? undefined : unit };
  }
  return undefined;
}

/** "ActPos", "Axes.Axis 1.ActVelo" or "X_CurrentFeedback". */
function signalRole(name: string): Role | undefined {
  const words = name
    .replace(/^.*\.(?=\p{L}{2})/u, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/(axis|achse) (?=\d)/i, "$1")
    .split(/[ _-]+/);
  const key = fold(words.filter((word) => !SIGNAL_WORDS.test(word)).join(""));
  if (key === "pos") return "position";
  // One letter is too little to go by, and a motor's load or mass is no force on the nut.
  const role = key.length > 1 ? ROLES.get(key) : undefined;
  return role === "name" || ((role === "force" || role === "mass") && /motor/i.test(name)) ? undefined : role;
}

function isSymbolOf(role: Role, text: string): boolean {
  return role !== "name" && standsFor(role, text) && !sizeOf(text, KIND_OF[role]);
}

function standsFor(role: Role, symbol: string): boolean {
  return ROLES.get(fold(symbol)) === role || (FURTHER_SYMBOLS[role] ?? []).includes(fold(symbol));
}

/** "Kraft F" or "Speed n". Where the word has two meanings, the symbol decides: "Speed v" is a feed. */
function nameWithSymbol(name: string): Role | undefined {
  const [, words, symbol] = /^(.+) (\S+)$/.exec(name) ?? [];
  const role = words ? ROLES.get(fold(words)) : undefined;
  if (!role || standsFor(role, symbol)) return role;
  // "Mass F" contradicts itself, and its bare figures could be in kg or in N.
  return role === "mass" ? undefined : OTHER_MEANINGS[role]?.find((other) => ROLES.get(fold(symbol)) === other);
}
