import { fold } from "../../../src/wording";
import type { Value } from "../errors";
import { readingsOf } from "../heading";
import { LIMITS } from "../limits";
import { KINDS, sizeOf, type Kind } from "../units";

/** What a column of a spectrum holds. `time` is a duration that did not say so, and may be timestamps. */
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
  | "timestamp"
  | "peak speed"
  | "peak feed"
  | "acceleration"
  | "name";

const SPELLINGS: Record<Role, string> = {
  force:
    "F, Fa, Fax, Fb, Fi, Fj, load, axial force, axial load, thrust, force from, F from, start force, weight, " +
    "Kraft, Last, Axialkraft, Axiallast, Belastung, Betriebslast, Kraft von, F von, Gewichtskraft",
  mass: "m, Masse, Gewicht",
  "force to": "F to, load to, end force, force end, Kraft bis, F bis, Last bis, Endkraft",
  speed: "n, ni, nj, rpm, rotational speed, screw speed, spindle speed, Drehzahl, Spindeldrehzahl",
  feed: "v, vs, vf, feed rate, velocity, linear speed, Vorschub, Geschwindigkeit, Vorschubgeschwindigkeit, Hubgeschwindigkeit",
  time: "t, ti, tj, Zeit",
  duration: "dt, Δt, Dauer, Zeitdauer",
  share: "q, qi, qj, time share, share of time, percent, percentage, Anteil, Zeitanteil",
  travel: "s, distance, stroke, Weg, Hub, Verfahrweg, Strecke",
  timestamp: "Zeitstempel, Zeitpunkt",
  "peak speed": "top speed, max speed, nmax, Spitzendrehzahl",
  "peak feed": "top feed, max feed, vmax, Spitzenvorschub",
  acceleration: "Beschleunigung",
  name:
    "phase, phase name, phase no, step, no, nr, #, i, j, row, index, number, description, label, note, notes, comment, " +
    "load case, case, Bezeichnung, Belastungsart, Lastfall, Schritt, Zeile, Nummer, Pos, Bemerkung, Kommentar",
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
  timestamp: KINDS.time,
  "peak speed": KINDS.speed,
  "peak feed": KINDS.feed,
  acceleration: KINDS.acceleration,
};

/** Words that people use for two things, so that the unit decides: "Speed [mm/s]" is a feed, "Time [%]" a share. */
const OTHER_MEANING: Partial<Record<Role, Exclude<Role, "name">>> = {
  speed: "feed",
  feed: "speed",
  time: "share",
  duration: "share",
  share: "duration",
  mass: "force",
};

export function roleForUnit(role: Role, unit: string | undefined): Role {
  const other = OTHER_MEANING[role];
  if (role === "name" || !other || !unit || sizeOf(unit, KIND_OF[role])) return role;
  return sizeOf(unit, KIND_OF[other]) ? other : role;
}

export function readHeading(value: Value): { role: Role; unit?: string } | undefined {
  if (typeof value !== "string" || value.length > LIMITS.textLength) return undefined;
  if (value === "%") return { role: "share" };
  for (const { name, unit } of readingsOf(value)) {
    const role = ROLES.get(fold(name)) ?? nameWithSymbol(name);
    // In "Force (F)" the bracket holds the symbol.
    if (role) return { role, unit: unit && isSymbolOf(role, unit) ? undefined : unit };
  }
  return undefined;
}

function isSymbolOf(role: Role, text: string): boolean {
  return role !== "name" && ROLES.get(fold(text)) === role && !sizeOf(text, KIND_OF[role]);
}

/** "Kraft F" or "Speed n". */
function nameWithSymbol(name: string): Role | undefined {
  const [, words, symbol] = /^(.+) (\S+)$/.exec(name) ?? [];
  const role = words ? ROLES.get(fold(words)) : undefined;
  return role && ROLES.get(fold(symbol)) === role ? role : undefined;
}
