import { InputError } from "../../../src/errors";
import { joined, message, sentences, type Text } from "../../../src/messages/message";
import { quantity as quantityOf } from "../../../src/messages/quantity";
import { quote } from "../../../src/wording";
import { shown, type Value } from "../errors";
import { LIMITS, requireShortText } from "../limits";
import {
  parseFeetAndInches,
  parseFraction,
  parseNumberText,
  parseRatio,
  type Notation,
  type NumberText,
} from "./number-text";
import { isInchPound } from "./unit-grammar";
import { isTon, kindOfUnit, KINDS, leadOfOne, sizeOf, type Kind, type Plausible } from "./units";

/** Turns a cell's value into a typed one, or throws a message that its caller puts the cell's name before. */
export type Reader<T> = (value: Value, notation?: Notation) => T;

const ANY: Plausible = { least: 0, most: Infinity };
const PER_CENT: Plausible = { least: 0, most: 100 };

/** A written unit answers the question that a bare number raises, so it is believed this many times further. */
const TRUST_IN_A_UNIT = 10;

function unitName({ unit }: Kind): Text {
  if (unit === "degrees") return message("reading.degrees");
  return unit === "revolutions" ? message("reading.revolutions") : unit;
}

/** In the unit of a bare number, whichever units the reader prefers. */
function inBareUnit(value: number, kind: Kind): Text {
  return joined([value, unitName(kind)], " ");
}

function inReadersUnit(value: number, kind: Kind): Text {
  const { unit } = kind;
  return unit === "HV" || unit === "degrees" || unit === "revolutions"
    ? inBareUnit(value, kind)
    : quantityOf(value, unit);
}

function wanted(kind: Kind, typedUnit = ""): Text {
  const { noun } = kind;
  if (!kind.unit) return noun;
  return isInchPound(typedUnit)
    ? message("reading.withUnit", { noun, units: kind.inchUnits })
    : message("reading.inUnit", { noun, unit: unitName(kind) });
}

/** The size of a unit in the kind's own. */
export function unitFactor(unit: string, kind: Kind): number {
  const factor = sizeOf(unit, kind);
  if (factor !== undefined) return factor;
  if (isTon(unit) && sizeOf("t", kind)) throw new InputError(message("reading.tonTwoWays", { unit: quote(unit) }));
  if (leadOfOne(unit) && sizeOf("mm/rev", kind))
    throw new InputError(message("reading.threadsPerInch", { unit: quote(unit), wanted: wanted(kind, unit) }));
  const other = kindOfUnit(unit);
  const values = { unit: quote(unit), wanted: wanted(kind, unit) };
  throw new InputError(
    other
      ? message("reading.unitOfOther", { ...values, other: other.noun })
      : message("reading.unknownUnitFor", values),
  );
}

/** A number of some unit in the kind's own. Unlike a factor, this serves for TPI too. */
export function inOwnUnit(number: number, unit: string, kind: Kind): number {
  const lead = kind === KINDS.lead ? leadOfOne(unit) : undefined;
  if (lead && number === 0) throw new InputError(message("reading.zeroLead", { unit: quote(unit) }));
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
      if (!(error instanceof InputError)) throw error;
      throw new InputError(message("reading.inValue", { value: shown(value), fault: error.text }));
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
      throw new InputError(message("reading.bareFraction", { value: shown(value), fraction: value }));
    const ratio = kind === KINDS.ratio || kind === KINDS.factor ? parseRatio(value) : undefined;
    const text =
      ratio ??
      parseFeetAndInches(value) ??
      (fraction && (fraction.unit || kind.unit === "mm") ? fraction : parseNumberText(value, notation, isLikely));
    if (text) return text;
  }
  throw new InputError(message("reading.notANumber", { value: shown(value), wanted: wanted(kind) }));
}

function implausible(value: Value, quantity: number, kind: Kind, hasUnit: boolean): InputError {
  if (!(Math.abs(quantity) <= LIMITS.magnitude))
    return new InputError(message("reading.unphysical", { value: shown(value), wanted: wanted(kind) }));
  const { least, most, ifSmall, ifLarge } = kind.plausible;
  const isSmall = Math.abs(quantity) < least;
  const limit = (hasUnit ? inReadersUnit : inBareUnit)(isSmall ? least : most, kind);
  const values = { value: shown(value), limit, noun: kind.noun };
  const cause = hasUnit ? undefined : isSmall ? ifSmall : ifLarge;
  const advice = hasUnit || !kind.unit ? message("reading.checkUnit") : message("reading.writeUnit");
  return new InputError(sentences(message(isSmall ? "reading.tooSmall" : "reading.tooLarge", values), cause, advice));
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
    throw new InputError(message("reading.notPositive", { value: shown(value), wanted: wanted(kind) }));
  };
}

/** From `least` to `most`, both included. */
export function between(kind: Kind, least: number, most = Infinity): Reader<number> {
  const bounds = most === Infinity ? kind.plausible : { least, most };
  return (value, notation) => {
    const quantity = read(value, kind, notation, 1, kind.plausible, bounds);
    if (quantity >= least && quantity <= most) return quantity;
    const values = { value: shown(value), noun: kind.noun };
    throw new InputError(
      most === Infinity
        ? message("reading.belowLeast", { ...values, least: inReadersUnit(least, kind) })
        : message("reading.outOfRange", { ...values, least, most: inBareUnit(most, kind) }),
    );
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
    throw new InputError(message("reading.noShare", { value: shown(value) }));
  };
}
