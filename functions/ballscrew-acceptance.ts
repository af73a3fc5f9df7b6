import { dragTorqueCalculation } from "../src/ballscrew/acceptance/drag-torque";
import { inspectionCalculation } from "../src/ballscrew/acceptance/inspection";
import { measuredStiffnessCalculation } from "../src/ballscrew/acceptance/measured-stiffness";
import { asDiameter, asLead, asLength } from "./cells/arguments";
import { checks } from "./cells/each";
import {
  asCompensation,
  asDeflection,
  asLanguage,
  asNominalTorque,
  asScrewType,
  asTestPreload,
  asTorques,
  asWantedStiffness,
} from "./cells/inspection/measurements";
import { asGrade, asToleranceClass } from "./cells/inspection/tolerance-class";
import { asTravel } from "./cells/inspection/travel";

/**
 * Judges a ball screw's measured travel by ISO 3408-3, and names the best class that it meets.
 * @customfunction BALLSCREW.INSPECT BALLSCREW.INSPECT
 * @param measurements Rows of nominal and actual travel in mm, or of nominal travel and deviation in µm.
 * @param toleranceClass The class ordered: 0, 1, 3, 5, 7 or 10.
 * @param [type] P for positioning or T for transport. Default P; classes 7 and 10 are always T.
 * @param [compensation] Travel compensation over the measured length, µm. Default 0.
 * @param [lead] Lead, mm. It sets how many points are needed. Default: as many as for the finest lead.
 * @param [language] Of the working: en or de. Default en.
 * @example =BALLSCREW.INSPECT({0,0;100,99.999;200,199.996;300,299.994}, 5, "P", 0, 10) → "Check" …
 * @example =VLOOKUP("ep", BALLSCREW.INSPECT({0,0;100,99.999;200,199.996;300,299.994}, 5), 2, FALSE) → -6.3
 */
export function inspect(
  measurements: any[][],
  toleranceClass: any[][],
  type?: any[][],
  compensation?: any[][],
  lead?: any[][],
  language?: any[][],
): any[][] {
  return checks(
    (points, grade, type, compensation, lead, language) => {
      // "T5" names its type. A 7 does not, so its best class is still sought among positioning screws.
      const named = grade.type === "T" && grade.toleranceClass < 7 ? grade.type : undefined;
      return inspectionCalculation(points, { ...grade, type: type ?? named, compensation, lead }, language);
    },
    asTravel({ measurements }),
    asGrade({ class: toleranceClass }),
    asScrewType.optional({ type }),
    asCompensation.optional({ compensation }),
    asLead.optional({ lead }),
    asLanguage.optional({ language }),
  );
}

/**
 * Judges the measured drag torque of a preloaded ball nut by ISO 3408-3, test E12.
 * @customfunction BALLSCREW.DRAGTORQUE BALLSCREW.DRAGTORQUE
 * @param torques Readings along the travel in both directions, N·m, without a header.
 * @param nominalTorque Nominal drag torque, N·m.
 * @param toleranceClass The class ordered: 0, 1, 3, 5, 7 or 10.
 * @param usefulTravel Useful travel, mm.
 * @param diameter Nominal diameter, mm.
 * @param [language] Of the working: en or de. Default en.
 * @example =BALLSCREW.DRAGTORQUE({1.9;2.3;2.1;1.8}, 2, 3, 1200, 40) → "Check" …
 */
export function dragTorque(
  torques: any[][],
  nominalTorque: any[][],
  toleranceClass: any[][],
  usefulTravel: any[][],
  diameter: any[][],
  language?: any[][],
): any[][] {
  return checks(
    dragTorqueCalculation,
    asTorques({ torques }),
    asNominalTorque({ nominalTorque }),
    asToleranceClass({ class: toleranceClass }),
    asLength({ usefulTravel }),
    asDiameter({ diameter }),
    asLanguage.optional({ language }),
  );
}

/**
 * Axial stiffness of a preloaded ball nut from its measured deflections, by ISO 3408-3, test E13.
 * @customfunction BALLSCREW.MEASUREDSTIFFNESS BALLSCREW.MEASUREDSTIFFNESS
 * @param preload Preload of the nut, N.
 * @param deflection1 Deflection from push to pull under ±0.5 times the preload, µm.
 * @param deflection2 Deflection from push to pull under ±2 times the preload, µm.
 * @param [stiffness] The least stiffness agreed, N/µm. Without it the verdict is OPEN.
 * @param [language] Of the working: en or de. Default en.
 * @example =BALLSCREW.MEASUREDSTIFFNESS(4000, 5, 21, 700) → "Check" …
 */
export function measuredStiffness(
  preload: any[][],
  deflection1: any[][],
  deflection2: any[][],
  stiffness?: any[][],
  language?: any[][],
): any[][] {
  return checks(
    measuredStiffnessCalculation,
    asTestPreload({ preload }),
    asDeflection({ deflection1 }),
    asDeflection({ deflection2 }),
    asWantedStiffness.optional({ stiffness }),
    asLanguage.optional({ language }),
  );
}
