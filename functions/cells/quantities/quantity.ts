import { InputError } from "../../../src/errors";
import { figure, quote } from "../../../src/wording";
import { shown, type Value } from "../errors";
import { LIMITS, requireShortText } from "../limits";
import { parseFraction, parseNumberText, parseRatio, type Notation, type NumberText } from "./number-text";
import { isInchPound } from "./unit-grammar";
import { isTon, kindOfUnit, KINDS, leadOfOne, sizeOf, type Kind, type Plausible } from "./units";

/** Turns a cell's value into a typed one, or throws a message that its caller puts the cell's name before. */
export type Reader<T> = (value: Value, notation?: Notation) => T;

const ANY: Plausible = { least: 0, most: Infinity };
const PER_CENT: Plausible = { least: 0, most: 100 };

/** A written unit answers the question that a bare number raises, so it is believed this many times further. */
const TRUST_IN_A_UNIT = 10;

function wanted(kind: Kind, typedUnit = ""): string {
  if (!kind.unit) return kind.noun;
  return isInchPound(typedUnit)
    ? `${kind.noun} with its unit, such as ${kind.inchUnits}`
    : `${kind.noun} in ${kind.unit}`;
}

/** The size of a unit in the kind's own. */
export function unitFactor(unit: string, kind: Kind): number {
  const factor = sizeOf(unit, kind);
  if (factor !== undefined) return factor;
  if (isTon(unit) && sizeOf("t", kind))
    throw new InputError(`${quote(unit)} reads two ways. Write "US tons" for 2000 lb, or "t" for 1000 kg.`);
  if (leadOfOne(unit) && sizeOf("mm/rev", kind))
    throw new InputError(
      `${quote(unit)} is read only in a lead's own cell, as in "5 TPI". Give ${wanted(kind, unit)}.`,
    );
  const other = kindOfUnit(unit);
  const verdict = other ? `is the unit of ${other.noun}` : "is not a known unit";
  throw new InputError(`${quote(unit)} ${verdict}. Give ${wanted(kind, unit)}.`);
}

/** A number of some unit in the kind's own. Unlike a factor, this serves for TPI too. */
export function inOwnUnit(number: number, unit: string, kind: Kind): number {
  const lead = kind === KINDS.lead ? leadOfOne(unit) : undefined;
  if (lead && number === 0) throw new InputError(`0 cannot be turned between a lead and ${quote(unit)}.`);
  return lead ? lead / number : number * unitFactor(unit, kind);
}

/** The value as if the unit of its label or column stood in its own cell. A unit of its own comes first. */
export function withUnit(value: Value, unit: string): Value {
  if (typeof value === "number") return `${value.toExponential()} ${unit}`;
  return typeof value === "string" && /^[\d\s.,'’/+−½¼¾⅛-⅞-]+(?:e[+-]?\d+)?$/i.test(value) ? `${value} ${unit}` : value;
}

/**
 * A table's cell: a number, or text with an optional unit. `bare` is the unit that a head gives to numbers without
 * one, or its size. A length in a table may be the travel of a whole life, so it has no range.
 */
export function readQuantity(value: Value, kind: Kind, notation?: Notation, bare: number | string = 1): number {
  const plausible = kind === KINDS.length ? ANY : kind.plausible;
  if (typeof bare === "string") return read(withUnit(value, bare), kind, notation, 1, plausible);
  return read(value, kind, notation, bare, plausible);
}

function isWithin(quantity: number, { least, most }: Plausible, slack = 1): boolean {
  const size = Math.abs(quantity);
  return size === 0 || (size * slack >= least && size <= most * slack && size <= LIMITS.magnitude);
}

/** `likely` settles text that reads two ways. */
function read(
  value: Value,
  kind: Kind,
  notation: Notation | undefined,
  bareFactor: number,
  plausible: Plausible,
  likely = plausible,
): number {
  if (typeof value === "number" && isWithin(value * bareFactor, plausible)) return value * bareFactor;
  const convert = ({ value: number, unit }: NumberText): number => {
    try {
      return unit ? inOwnUnit(number, unit, kind) : number * bareFactor;
    } catch (error) {
      throw new InputError(`in ${shown(value)}, ${(error as Error).message}`);
    }
  };
  const text = numberIn(value, kind, notation, bareFactor, (reading) => isWithin(convert(reading), likely));
  const quantity = convert(text);
  const hasUnit = text.unit !== "" || bareFactor !== 1;
  if (isWithin(quantity, hasUnit && kind === KINDS.length ? ANY : plausible, hasUnit ? TRUST_IN_A_UNIT : 1))
    return quantity;
  throw implausible(value, quantity, kind, hasUnit);
}

function numberIn(
  value: Value,
  kind: Kind,
  notation: Notation | undefined,
  bareFactor: number,
  isLikely: (reading: NumberText) => boolean,
): NumberText {
  if (typeof value === "number") return { value, unit: "" };
  if (typeof value === "string") {
    requireShortText(value);
    const fraction = parseFraction(value);
    if (fraction?.unit === "" && bareFactor === 1 && (kind.unit === "mm" || kind === KINDS.ratio))
      throw new InputError(
        `${quote(value)} is a fraction without a unit. Write "${value} in" for inches, or a number.`,
      );
    const ratio = kind === KINDS.ratio || kind === KINDS.factor ? parseRatio(value) : undefined;
    const text =
      ratio ??
      (fraction && (fraction.unit || kind.unit === "mm") ? fraction : parseNumberText(value, notation, isLikely));
    if (text) return text;
  }
  throw new InputError(`${shown(value)} is not a number. Give ${wanted(kind)}.`);
}

function implausible(value: Value, quantity: number, kind: Kind, hasUnit: boolean): InputError {
  if (!(Math.abs(quantity) <= LIMITS.magnitude))
    return new InputError(`${shown(value)} is out of any physical range. Give ${wanted(kind)}.`);
  const { least, most, ifSmall, ifLarge } = kind.plausible;
  const isSmall = Math.abs(quantity) < least;
  const limit = `${isSmall ? "below" : "above"} ${`${figure(isSmall ? least : most)} ${kind.unit}`.trim()}`;
  const cause = hasUnit ? undefined : isSmall ? ifSmall : ifLarge;
  const advice = hasUnit || !kind.unit ? "Check the figure and its unit." : "Write the unit after the number.";
  return new InputError(
    [`${shown(value)} is ${limit}, which is not plausible for ${kind.noun}.`, cause, advice].filter(Boolean).join(" "),
  );
}

/** Any sign. */
export function signed(kind: Kind): Reader<number> {
  return (value, notation) => read(value, kind, notation, 1, kind.plausible);
}

/** For a quantity whose sign is only its direction. */
export function magnitude(kind: Kind): Reader<number> {
  return (value, notation) => Math.abs(read(value, kind, notation, 1, kind.plausible));
}

export function positive(kind: Kind): Reader<number> {
  return (value, notation) => {
    const quantity = read(value, kind, notation, 1, kind.plausible);
    if (quantity > 0) return quantity;
    throw new InputError(`${shown(value)} is not above 0. Give ${wanted(kind)}.`);
  };
}

/** From `least` to `most`, both included. */
export function between(kind: Kind, least: number, most = Infinity): Reader<number> {
  const bounds = most === Infinity ? kind.plausible : { least, most };
  return (value, notation) => {
    const quantity = read(value, kind, notation, 1, kind.plausible, bounds);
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
    const number = read(value, KINDS.share, notation, 1, ANY, PER_CENT);
    const bare = typeof value !== "string" || !value.includes("%");
    const fraction = bare && number > 1 && number >= leastPercent ? number / 100 : number;
    if (fraction > 0 && fraction <= 1) return fraction;
    throw new InputError(
      `${shown(value)} is out of range. Give a share above 0 and up to 1, such as 0.95, 95 or "95 %".`,
    );
  };
}
