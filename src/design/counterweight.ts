import { InputError } from "../errors";
import { message, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { GRAVITY, type Degrees, type Kilograms } from "../units";

/** A counterweight hangs on a rope that pulls the mass up its incline, so it needs both. */
export function requireHanging(counterweight: Kilograms, mass?: Kilograms, inclination?: Degrees): void {
  if (!counterweight) return;
  if (mass === undefined) throw new InputError(message("counterweight.noMass"));
  if (inclination === 0) throw new InputError(message("counterweight.horizontal"));
}

/** What a working says of a counterweight. `weight` is the part of the mass that pulls down the incline. */
export function counterweightRemarks(counterweight: Kilograms, weight: Kilograms): (Text | false)[] {
  return [
    counterweight > weight && message("counterweight.overBalanced"),
    counterweight > 0 && message("counterweight.hangs", { weight: quantity(weight * GRAVITY, "N") }),
  ];
}
