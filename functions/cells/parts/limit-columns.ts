import { nameKey } from "../../../src/catalog/column-names";
import type { Column, Entry } from "../../../src/catalog/table";
import { InputError } from "../../../src/errors";
import { AMBIENT, readTemperature } from "../design/temperature";
import { readQuantity, withUnit, type Reader } from "../quantities/quantity";
import { KINDS, sizeOf, type Kind } from "../quantities/units";
import { printedNames, type Head } from "./catalog-heads";

const LIMIT = /^(?:max|permissible|permitted|allowable|allowed|limit|limiting|zul|zulaessige[rs]?)$/;
const NOISE = /^(?:operating|working|ambient|total|overall|screw|shaft|nut|value|factor|fp|fa|f|v|l|t|j|jl)$/;
const FORCE = "(?:axial|betriebs|trag)?(?:load|force|thrust|last|kraft|belastung)";

/** What is left of a head without the word for a limit. Its words are folded and in alphabetical order. */
const LIMITS: [rest: string, column: string, kind: Kind][] = [
  [`(?:static )?${FORCE}(?: static)?`, "Permissible load", KINDS.force],
  [`dynamic ${FORCE}|${FORCE} dynamic`, "Permissible dynamic load", KINDS.force],
  [
    "feed|feed rate|(?:linear )?velocity|linear speed|speed travel|vorschub|\\w*geschwindigkeit",
    "Max feed",
    KINDS.feed,
  ],
  ["dn|dmn|d n|drehzahlkennwert", "DN limit", KINDS.factor],
  ["length|(?:spindel|gesamt)?laenge", "Max length", KINDS.length],
  ["temp|temperature|(?:betriebs|umgebungs|einsatz)?temperatur", "Max temperature", AMBIENT],
  ["inertia load(?: moment)?|lasttraegheit(?:smoment)?", "Max load inertia", KINDS.inertia],
  ["inertia (?:load )?ratio|traegheitsverhaeltnis", "Max inertia ratio", KINDS.factor],
];

/** Heads that are limits without saying so in a word of their own. A bare "DN" is a diameter. */
const SPELT_OUT = new Map([
  ["fmax", "max force"],
  ["fzul", "max force"],
  ["vmax", "max feed"],
  ["dn value", "max dn"],
  ["dn factor", "max dn"],
  ["drehzahlkennwert", "max dn"],
]);

/**
 * A column that states a maker's limit. `remarked` holds the units of the whole table. A cell that cannot be read
 * stays text, which leaves its check open.
 */
export function limitColumn({ name, units }: Head, remarked: string[]): (Column & { read: Reader<Entry> }) | undefined {
  const key = nameKey(name);
  const words = (SPELT_OUT.get(key) ?? key)
    .split(" ")
    .filter((word) => !NOISE.test(word) && !/^[fv](?:max|zul)$/.test(word));
  if (!words.some((word) => LIMIT.test(word))) return undefined;
  const rest = words.filter((word) => !LIMIT.test(word)).join(" ");
  const [, column, kind] = LIMITS.find(([pattern]) => new RegExp(`^(?:${pattern})$`).test(rest)) ?? [];
  if (!column || !kind) return undefined;
  const fits = (unit: string): boolean => kind === AMBIENT || sizeOf(unit, kind) !== undefined;
  // A motor's "Max load [Nm]" is no force.
  if (kind === KINDS.force && units.length > 0 && !fits(units[0])) return undefined;
  const unit = kind === KINDS.factor ? undefined : units.join(" ") || (kind === AMBIENT ? "" : remarked.find(fits));
  const read: Reader<Entry> = (value, notation) => {
    try {
      if (kind === AMBIENT) return readTemperature(unit ? withUnit(value, unit) : value, notation);
      const limit = readQuantity(value, kind, notation, unit);
      return limit > 0 ? limit : String(value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return String(value);
    }
  };
  return { name: printedNames().has(name) ? name : column, unit: kind.unit || undefined, type: "number", read };
}
