import { toText } from "../coercion";
import { NA, scalar, type Native } from "../native";
import { shifted } from "./decimal";
import { toStrictNumber } from "./numeric";
import { BINARY_PREFIXES, PREFIXES, UNITS, type Unit } from "./units";

/** The prefix stays apart as a power of ten, so that metric conversions are exact. */
type PrefixedUnit = Unit & { exponent: number };

/** Case counts, and a unit's own name goes first: "min" is the minute. */
function unitNamed(name: string): PrefixedUnit {
  const plain = UNITS.get(name);
  if (plain) return { ...plain, exponent: 0 };
  const after = (prefix: string): Unit | undefined =>
    name.startsWith(prefix) ? UNITS.get(name.slice(prefix.length)) : undefined;
  for (const [prefix, exponent] of Object.entries(PREFIXES)) {
    const unit = after(prefix);
    if (unit?.prefixPower) return { ...unit, exponent: exponent * unit.prefixPower };
  }
  for (const [prefix, exponent] of Object.entries(BINARY_PREFIXES)) {
    const unit = after(prefix);
    if (unit?.kind === "information") return { ...unit, size: unit.size * 2 ** exponent, exponent: 0 };
  }
  throw NA;
}

function convert(number: number, from: PrefixedUnit, to: PrefixedUnit): number {
  if (from.kind !== to.kind) throw NA;
  const [fromFreezing, toFreezing] = [from.freezing ?? 0, to.freezing ?? 0];
  if (fromFreezing === toFreezing) {
    return shifted(from.size === to.size ? number : (number * from.size) / to.size, from.exponent - to.exponent);
  }
  const celsius = (shifted(number, from.exponent) - fromFreezing) * from.size;
  return shifted(celsius / to.size + toFreezing, -to.exponent);
}

export const CONVERT: Native = scalar(3, 3, (cell, from, to) => {
  const [number, fromName, toName] = [toStrictNumber(cell), toText(from), toText(to)];
  return convert(number, unitNamed(fromName), unitNamed(toName));
});
