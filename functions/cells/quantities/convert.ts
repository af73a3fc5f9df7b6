import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { quote } from "../../../src/wording";
import { shown } from "../errors";
import { inOwnUnit, unitFactor } from "./quantity";
import { kindOfUnit, KINDS, leadOfOne, sizeOf, type Kind } from "./units";

const DIFFERENCE = /^(?:[Δ∆]|delta) ?/i;

/** Here a lone C or F can only be a temperature. */
function spelled(unit: string): string {
  return unit
    .trim()
    .replace(DIFFERENCE, "")
    .replace(/^[CF]$/i, "°$&");
}

/** Absolute zero on the unit's own scale. */
function absoluteZero(unit: string): number {
  if (sizeOf(unit, KINDS.temperature) !== 1) return -459.67;
  return /^\W*k/i.test(unit.normalize("NFKC")) ? 0 : -273.15;
}

function measures(unit: string, kind: Kind): boolean {
  return sizeOf(unit, kind) !== undefined || (kind === KINDS.lead && leadOfOne(unit) !== undefined);
}

/** A value in another unit. A temperature is a point on its scale, unless either unit starts with Δ. */
export function convert(value: number, from: string, to: string): number {
  const [source, target] = [spelled(from), spelled(to)];
  const kind = Object.values(KINDS).find((one) => measures(source, one) && measures(target, one)) ?? kindOfUnit(source);
  if (!kind) throw new InputError(message("reading.unknownUnit", { unit: quote(from) }));
  if (kind === KINDS.temperature && !DIFFERENCE.test(from.trim()) && !DIFFERENCE.test(to.trim())) {
    const kelvins = (value - absoluteZero(source)) * unitFactor(source, kind);
    if (kelvins < 0) throw new InputError(message("reading.belowAbsoluteZero", { value: shown(value), unit: from }));
    return Number((kelvins / unitFactor(target, kind) + absoluteZero(target)).toFixed(10));
  }
  const own = inOwnUnit(value, source, kind);
  return kind === KINDS.lead && leadOfOne(target) ? inOwnUnit(own, target, kind) : own / unitFactor(target, kind);
}
