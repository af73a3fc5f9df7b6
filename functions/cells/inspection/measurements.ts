import { InputError } from "../../../src/errors";
import type { NewtonMetres } from "../../../src/units";
import { figure } from "../../../src/wording";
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
        throw located(error, `row ${rowIndex + 1}, column ${columnIndex + 1} of its range`);
      }
    }),
  );
  if (torques.length === 0) throw new InputError("it is empty. Give the measured torques in N·m.");
  return torques;
}

export function asTorques(argument: Named): Input<NewtonMetres[]> {
  return whole(argument, readTorques);
}

export const asCompensation = declare((value, notation) => {
  const compensation = signed(KINDS.deviation)(value, notation);
  if (compensation === 0 || Math.abs(compensation) >= 1) return compensation;
  throw new InputError(`${figure(compensation)} µm is too small to be meant. Give µm, or text such as "-0.03 mm".`);
}, "a travel compensation in µm");

export const asScrewType = declare(
  choice({ P: ["positioning", "type P", "Typ P", "Positionierung"], T: ["transport", "type T", "Typ T"] }),
  "P or T",
);
export const asDeflection = declare(positive(KINDS.deviation), "a deflection in µm");
export const asNominalTorque = declare(positive(KINDS.torque), "a torque in N·m");
export const asWantedStiffness = declare(positive(KINDS.stiffness), "a stiffness in N/µm");
export const asTestPreload = declare(positive(KINDS.force), "a preload in N");
export const asLanguage = declare(LANGUAGE_LABEL.read, "en or de");
