import { InputError } from "../../../src/errors";
import { message, oneOf } from "../../../src/messages/message";
import { quantity } from "../../../src/messages/quantity";
import type { NewtonMetres } from "../../../src/units";
import type { Range } from "../cell";
import { choice } from "../design/choices";
import { LANGUAGE_LABEL } from "../design/labels";
import { located, valueOf } from "../errors";
import { declare, isBlank, whole, type Input, type Named } from "../input";
import { notationOf } from "../quantities/number-text";
import { magnitude, positive, signed } from "../quantities/quantity";
import { isUnit, KINDS } from "../quantities/units";

/** Every filled cell is a reading. Its sign is only the direction of rotation. */
function readTorques(range: Range): NewtonMetres[] {
  const notation = notationOf(() => range.flat(), isUnit);
  const read = magnitude(KINDS.torque);
  const torques = range.flatMap((row, rowIndex) =>
    row.flatMap((cell, columnIndex) => {
      try {
        const value = valueOf(cell);
        return isBlank(value) ? [] : [read(value, notation)];
      } catch (error) {
        throw located(error, message("tablePlace.cell", { row: rowIndex + 1, column: columnIndex + 1 }));
      }
    }),
  );
  if (torques.length === 0) throw new InputError(message("acceptanceInput.noTorques"));
  return torques;
}

export function asTorques(argument: Named): Input<NewtonMetres[]> {
  return whole(argument, readTorques);
}

export const asCompensation = declare((value, notation) => {
  const compensation = signed(KINDS.deviation)(value, notation);
  if (compensation === 0 || Math.abs(compensation) >= 1) return compensation;
  throw new InputError(message("acceptanceInput.tinyCompensation", { compensation: quantity(compensation, "µm") }));
}, message("acceptanceInput.compensation"));

export const asScrewType = declare(
  choice({ P: ["positioning", "type P", "Typ P", "Positionierung"], T: ["transport", "type T", "Typ T"] }),
  oneOf(["P", "T"]),
);
export const asDeflection = declare(positive(KINDS.deviation), message("acceptanceInput.deflection"));
export const asNominalTorque = declare(positive(KINDS.torque), message("acceptanceInput.torque"));
export const asWantedStiffness = declare(positive(KINDS.stiffness), message("acceptanceInput.stiffness"));
export const asTestPreload = declare(positive(KINDS.force), message("acceptanceInput.preload"));
export const asLanguage = declare(LANGUAGE_LABEL.read, oneOf(["en", "de"]));
