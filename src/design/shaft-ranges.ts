import { message, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import type { Mounting } from "../shaft/mounting";
import { area, equivalentStress } from "../shaft/section";
import type { Megapascals, Millimetres, NewtonMetres, Newtons } from "../units";
import type { AxisDesign } from "./design";

/** °C. Kammerer's usual range for ball screws. That steel keeps its figures within it is our judgement. */
const STEEL_TEMPERATURE = { least: -20, most: 120 };

/** Of the axial load. Steinmeyer's bound for a nut, which we take for the screw too. */
const NEGLIGIBLE_SIDE_LOAD = 0.05;

/** The greatest bending moment over F·L, with the nut at its worst place. */
const MOMENT_FACTOR: Record<Mounting, number> = {
  "fixed-free": 1,
  "pinned-pinned": 1 / 4,
  "fixed-pinned": 1 / (3 * Math.sqrt(3)),
  "fixed-fixed": 4 / 27,
};

export function outsideSteelTemperature({ temperature }: AxisDesign): Text | false {
  const { least, most } = STEEL_TEMPERATURE;
  return (
    temperature !== undefined &&
    (temperature < least || temperature > most) &&
    message("shaftRange.temperature", { least: quantity(least, "°C"), most: quantity(most, "°C") })
  );
}

export function sideLoadMatters({ sideLoad = 0 }: AxisDesign, axial: Newtons): Text | false {
  return (
    sideLoad > NEGLIGIBLE_SIDE_LOAD * axial &&
    message("shaftRange.sideLoad", { share: quantity(100 * NEGLIGIBLE_SIDE_LOAD, "%") })
  );
}

export interface LoadedCore {
  root: Millimetres;
  force: Newtons;
  torque: NewtonMetres;
  limit: Megapascals;
  design: AxisDesign;
}

/** On a long screw, even a small side load bends the core beyond its limit. */
export function bendingMatters({ root, force, torque, limit, design }: LoadedCore): Text | false {
  const { sideLoad, length, mounting } = design;
  if (!sideLoad) return false;
  if (length === undefined || mounting === undefined) return sideLoadMatters(design, force);
  const bending = (32 * MOMENT_FACTOR[mounting] * sideLoad * length) / (Math.PI * root ** 3);
  const stress = equivalentStress(root, force + bending * area(root), torque);
  return stress > limit && message("shaftRange.bending", { stress: quantity(stress, "N/mm²") });
}

/** At one end of its travel, the nut is at least a stroke away from the thrust bearing. */
export function bucklingLengthBelowStroke({ bucklingLength }: AxisDesign, stroke?: Millimetres): Text | false {
  return (
    bucklingLength !== undefined &&
    stroke !== undefined &&
    bucklingLength < stroke &&
    message("shaftRange.bucklingLength", { stroke: quantity(stroke, "mm") })
  );
}
