import { InputError } from "../../src/errors";
import { figure, quote } from "../../src/wording";
import { shown, type Value } from "./errors";
import { LIMITS, requireShortText } from "./limits";
import { parseNumberText, type Notation } from "./number-text";
import { KINDS, kindOfUnit, unitKey, type Kind } from "./units";

/** Turns a cell's value into a typed one, or throws a message that its caller puts the cell's name before. */
export type Reader<T> = (value: Value, notation?: Notation) => T;

function wanted(kind: Kind): string {
  return kind.unit ? `${kind.noun} in ${kind.unit}` : kind.noun;
}

/** The size of a unit in the kind's own. */
export function unitFactor(unit: string, kind: Kind): number {
  const factor = kind.factors.get(unitKey(unit));
  if (factor !== undefined) return factor;
  const other = kindOfUnit(unit);
  const verdict = other ? `is the unit of ${other.noun}` : "is not a known unit";
  throw new InputError(`${quote(unit)} ${verdict}. Give ${wanted(kind)}.`);
}

/** A number, or text with an optional unit. `bareFactor` is the unit that a header gives to numbers without one. */
export function readQuantity(value: Value, kind: Kind, notation?: Notation, bareFactor = 1): number {
  const quantity = typeof value === "number" ? value * bareFactor : readText(value, kind, notation, bareFactor);
  if (Math.abs(quantity) <= LIMITS.magnitude) return quantity;
  throw new InputError(`${shown(value)} is out of any physical range. Give ${wanted(kind)}.`);
}

function readText(value: Value, kind: Kind, notation: Notation | undefined, bareFactor: number): number {
  if (typeof value === "string") {
    requireShortText(value);
    const text = parseNumberText(value, notation);
    if (text && !text.unit) return text.value * bareFactor;
    if (text) {
      try {
        return text.value * unitFactor(text.unit, kind);
      } catch (error) {
        throw new InputError(`in ${shown(value)}, ${(error as Error).message}`);
      }
    }
  }
  throw new InputError(`${shown(value)} is not a number. Give ${wanted(kind)}.`);
}

/** Any sign. */
export function signed(kind: Kind): Reader<number> {
  return (value, notation) => readQuantity(value, kind, notation);
}

/** For a quantity whose sign is only its direction. */
export function magnitude(kind: Kind): Reader<number> {
  return (value, notation) => Math.abs(readQuantity(value, kind, notation));
}

export function positive(kind: Kind): Reader<number> {
  return (value, notation) => {
    const quantity = readQuantity(value, kind, notation);
    if (quantity > 0) return quantity;
    throw new InputError(`${shown(value)} is not above 0. Give ${wanted(kind)}.`);
  };
}

/** From `least` to `most`, both included. */
export function between(kind: Kind, least: number, most = Infinity): Reader<number> {
  return (value, notation) => {
    const quantity = readQuantity(value, kind, notation);
    if (quantity >= least && quantity <= most) return quantity;
    const range = most === Infinity ? `of at least ${figure(least)}` : `from ${figure(least)} to ${figure(most)}`;
    throw new InputError(`${shown(value)} is out of range. Give ${kind.noun} ${`${range} ${kind.unit}`.trim()}.`);
  };
}

/**
 * 0.95, 95 or "95 %". A bare number just above 1 is more likely a factor in the wrong place than a few per cent,
 * so bare percentages start at `leastPercent`.
 */
export function share(leastPercent = 1): Reader<number> {
  return (value, notation) => {
    const number = readQuantity(value, KINDS.share, notation);
    const bare = typeof value !== "string" || !value.includes("%");
    const fraction = bare && number > 1 && number >= leastPercent ? number / 100 : number;
    if (fraction > 0 && fraction <= 1) return fraction;
    throw new InputError(
      `${shown(value)} is out of range. Give a share above 0 and up to 1, such as 0.95, 95 or "95 %".`,
    );
  };
}
