import { InputError } from "../errors";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { term } from "../messages/write";
import { numberIn, type Row } from "./table";

/** The columns of a torque curve are named so, followed by the speed in min⁻¹. */
export const TORQUE_AT = "Torque at ";

const curveColumns = ({ values }: Row): string[] => Object.keys(values).filter((name) => name.startsWith(TORQUE_AT));

export function hasMotorFigures(row: Row): boolean {
  return ["Rated torque", "Peak torque", "Holding torque", ...curveColumns(row)].some((name) => numberIn(row, name));
}

/** Beside a servo's ratings, a holding torque is that of its brake. */
export function isStepper({ values }: Row): boolean {
  if (values["Step angle"] || values["Steps per turn"]) return true;
  return Boolean(values["Holding torque"]) && !values["Rated torque"] && !values["Peak torque"];
}

/** kg·m² for each N·m of rated torque. Real motors stay far below it, and a figure in kg·cm² lies far above. */
const MOST_INERTIA_PER_TORQUE = 0.02;
/** The same for a stepper's holding torque. Real ones have about 10⁻⁵, and a figure in N·cm gives a hundredth of that. */
const LEAST_INERTIA_PER_TORQUE = 1e-6;
/** A curve that was measured with more current may lie a little above the printed torque. The margin is ours. */
const MOST_CURVE_PER_TORQUE = 1.5;

function requirePlausibleStepper(row: Row): void {
  const [torque, angle, steps] = ["Holding torque", "Step angle", "Steps per turn"].map((name) => numberIn(row, name));
  if (torque && (numberIn(row, "Rotor inertia") ?? Infinity) < LEAST_INERTIA_PER_TORQUE * torque)
    throw new InputError(message("ownMotor.holdingTooLarge", { torque: quantity(torque, "N·m") }));
  if (angle && steps && Math.abs(360 / angle - steps) > 0.5)
    throw new InputError(message("ownMotor.stepsDisagree", { angle, steps }));
}

/** Refuses the figures that a forgotten unit or a swapped column gives. */
export function requirePlausibleMotor(row: Row): void {
  const ordered = [
    ["Rated torque", "Peak torque"],
    ["Rated speed", "Max speed"],
    ["Rotor inertia", "Inertia with brake"],
  ];
  for (const [lesser, greater] of ordered) {
    if ((numberIn(row, greater) ?? Infinity) < (numberIn(row, lesser) ?? 0))
      throw new InputError(message("ownCatalog.outOfOrder", { greater: term(greater), lesser: term(lesser) }));
  }
  const holding = isStepper(row) ? numberIn(row, "Holding torque") : undefined;
  const greatest = holding ?? numberIn(row, "Peak torque") ?? Infinity;
  for (const column of ["Rotor inertia", "Inertia with brake"]) {
    const inertia = numberIn(row, column) ?? 0;
    if (inertia > MOST_INERTIA_PER_TORQUE * (numberIn(row, "Rated torque") ?? greatest))
      throw new InputError(message("ownCatalog.inertiaTooLarge", { column: term(column), inertia }));
  }
  if (isStepper(row)) requirePlausibleStepper(row);
  const column = curveColumns(row).find((name) => (numberIn(row, name) ?? 0) > MOST_CURVE_PER_TORQUE * greatest);
  if (column) throw new InputError(message("ownMotor.curveTooHigh", { column, greatest: quantity(greatest, "N·m") }));
}
