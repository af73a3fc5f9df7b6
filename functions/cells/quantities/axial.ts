import { InputError } from "../../../src/errors";
import type { NewtonsPerMicrometre } from "../../../src/units";
import { located, valueOf } from "../errors";
import { declare, isBlank, whole, type Input, type Named } from "../input";
import { between, positive, signed } from "./quantity";
import { KINDS } from "./units";

export const asSafety = declare(between(KINDS.factor, 1), "a safety factor");
export const asTemperatureChange = declare(signed(KINDS.temperature), "a temperature rise in K");
export const asTemperatureRise = declare(positive(KINDS.temperature), "a temperature rise in K");

/** Every cell is one spring. Leaving a blank one out would overstate the rest, so it is an error. */
export function asSprings(argument: Named): Input<NewtonsPerMicrometre[]> {
  return whole(argument, (range) =>
    range.flat().map((cell, index) => {
      try {
        const value = valueOf(cell);
        if (isBlank(value))
          throw new InputError("it is blank or 0. Give a stiffness in N/µm, or leave the cell out of the range.");
        return positive(KINDS.stiffness)(value);
      } catch (error) {
        throw located(error, `cell ${index + 1}`);
      }
    }),
  );
}
