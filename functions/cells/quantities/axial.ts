import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import type { NewtonsPerMicrometre } from "../../../src/units";
import { located, valueOf } from "../errors";
import { declare, isBlank, whole, type Input, type Named } from "../input";
import { between, positive, signed } from "./quantity";
import { KINDS } from "./units";

export const asSafety = declare(between(KINDS.factor, 1), message("argument.safety"));
export const asTemperatureChange = declare(signed(KINDS.temperature), message("argument.temperatureChange"));
export const asTemperatureRise = declare(positive(KINDS.temperature), message("argument.temperatureChange"));

/** Every cell is one spring. Leaving a blank one out would overstate the rest, so it is an error. */
export function asSprings(argument: Named): Input<NewtonsPerMicrometre[]> {
  return whole(argument, (range) =>
    range.flat().map((cell, index) => {
      try {
        const value = valueOf(cell);
        if (isBlank(value)) throw new InputError(message("cell.blankSpring"));
        return positive(KINDS.stiffness)(value);
      } catch (error) {
        throw located(error, message("cell.numbered", { number: index + 1 }));
      }
    }),
  );
}
