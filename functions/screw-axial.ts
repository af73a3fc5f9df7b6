import { message } from "../src/messages/message";
import * as axial from "../src/shaft/axial";
import { asLength, asMounting, asShaft } from "./cells/arguments";
import { each } from "./cells/each";
import { declare } from "./cells/input";
import { asSafety, asSprings, asTemperatureChange, asTemperatureRise } from "./cells/quantities/axial";
import { positive } from "./cells/quantities/quantity";
import { KINDS } from "./cells/quantities/units";

const asStiffness = declare(positive(KINDS.stiffness), message("argument.springRate"));
const asMass = declare(positive(KINDS.mass), message("argument.movedMass"));

/**
 * Axial stiffness of a screw with the nut in its worst position, in N/µm.
 * @customfunction SCREW.STIFFNESS SCREW.STIFFNESS
 * @param diameter Diameter of the section that bears, mm; or a thread or part, for its root.
 * @param length Length between the bearings, mm.
 * @param mounting With fixed-fixed both ends take the thrust; with any other, one does.
 * @example =SCREW.STIFFNESS(43.2, 2065, "fixed-fixed") → 596
 */
export function stiffness(diameter: any[][], length: any[][], mounting: any[][]): any[][] {
  return each(
    (screw, length, mounting) => axial.axialStiffness(screw.rootDiameter, length, mounting),
    asShaft({ diameter }),
    asLength({ length }),
    asMounting({ mounting }),
  );
}

/**
 * Stiffness of springs in series, in N/µm.
 * @customfunction SCREW.SERIESSTIFFNESS SCREW.SERIESSTIFFNESS
 * @param stiffnesses A range with one stiffness a cell, N/µm.
 * @example =SCREW.SERIESSTIFFNESS({1700;325}) → 273
 */
export function seriesStiffness(stiffnesses: any[][]): any[][] {
  return each(axial.seriesStiffness, asSprings({ stiffnesses }));
}

/**
 * Thermal growth of a steel screw, in mm.
 * @customfunction SCREW.EXPANSION SCREW.EXPANSION
 * @param length Length, mm.
 * @param temperatureRise Temperature rise, K.
 * @example =SCREW.EXPANSION(2250, 5) → 0.12
 */
export function expansion(length: any[][], temperatureRise: any[][]): any[][] {
  return each(axial.expansion, asLength({ length }), asTemperatureChange({ temperatureRise }));
}

/**
 * Force that stretches a screw between two fixed bearings by its thermal growth, in N. The bearings must take it.
 * @customfunction SCREW.STRETCHFORCE SCREW.STRETCHFORCE
 * @param diameter Mean diameter in mm, or a thread or part.
 * @param temperatureRise Temperature rise, K. Kammerer asks to be consulted above 5.
 * @param [safety] Multiplies the force. Default 1.
 * @example =SCREW.STRETCHFORCE(44.4, 5, 1.5) → 26824
 */
export function stretchForce(diameter: any[][], temperatureRise: any[][], safety?: any[][]): any[][] {
  return each(
    (screw, rise, safety) => axial.stretchForce(screw.meanDiameter, rise, safety),
    asShaft({ diameter }),
    asTemperatureRise({ temperatureRise }),
    asSafety.optional({ safety }),
  );
}

/**
 * Axial natural frequency of a mass on its screw, in Hz.
 * @customfunction SCREW.FREQUENCY SCREW.FREQUENCY
 * @param stiffness Stiffness of screw, nut and bearings in series, N/µm.
 * @param mass Moved mass, kg.
 * @example =SCREW.FREQUENCY(121.1, 500) → 78.3
 */
export function frequency(stiffness: any[][], mass: any[][]): any[][] {
  return each(axial.naturalFrequency, asStiffness({ stiffness }), asMass({ mass }));
}
