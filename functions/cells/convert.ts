import { InputError } from "../../src/errors";
import { quote } from "../../src/wording";
import { unitFactor } from "./quantity";
import { kindOfUnit } from "./units";

/** A value in another unit. */
export function convert(value: number, from: string, to: string): number {
  const kind = kindOfUnit(from);
  if (!kind) throw new InputError(`${quote(from)} is not a known unit.`);
  return (value * unitFactor(from, kind)) / unitFactor(to, kind);
}
