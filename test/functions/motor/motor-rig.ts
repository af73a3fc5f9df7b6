import { both } from "../both-languages";
import { check } from "../design/design-tables";

/** A motor of round figures. Its inertias are in kg·m². */
export const ROUND = {
  Part: "Round",
  "Rated torque": 4,
  "Peak torque": 12,
  "Rated speed": 3000,
  "Max speed": 4000,
  "Rotor inertia": 3e-4,
  "Inertia with brake": 4e-4,
  "Brake torque": 10,
};

/** N·m for each N at a lead of 10 mm, without losses */
export const ARM = 0.01 / (2 * Math.PI);
export const BARE = { lead: 10, efficiency: 0.8, "extra inertia": 2e-4 };
/** J·α of ROUND with its brake on BARE, at 2 m/s² */
export const SPIN = (6e-4 * 2) / ARM;
export const PUSH = { force: 1000, feed: 100 };

/** A user's catalog from objects keyed by heading. */
export function catalogOf(...parts) {
  const header = [...new Set(parts.flatMap(Object.keys))];
  return [header, ...parts.map((part) => header.map((heading) => part[heading] ?? null))];
}

/** A spectrum from rows of force, feed, duration and, in a ramp, acceleration. */
export function cycleOf(...rows) {
  const header = ["Force [N]", "Feed [mm/s]", "Duration [s]", "Acceleration [mm/s²]"];
  return [header, ...rows.map(([force, feed, time, acceleration = 0]) => [force, feed, time, acceleration])];
}

/** MOTOR.CHECK of ROUND, with `changes` to its data. */
export function checkRound(design, spectrum?, changes = {}) {
  return check("MOTOR", "Round", design, spectrum, catalogOf({ ...ROUND, ...changes }));
}

/** `math` writes numbers as a working must: five digits, with the language's decimal mark. */
export const LANGUAGES = ["en", "de"].map((language) => {
  const say = (english, german) => (language === "de" ? german : english);
  return { language, say, math: (strings, ...values) => say(...both(strings, ...values)) };
});

/** The entries of a working's list under `heading`, such as "Assumed". */
export function listed(working, heading) {
  return new RegExp(` ${heading}: (.*?)\\.(?: Open:| Offen:|$)`).exec(working)?.[1].split("; ") ?? [];
}

/** Matches a list whose entries hold these words, one each and in this order. */
export const naming = (...words) => words.map((word) => expect.stringContaining(word));
