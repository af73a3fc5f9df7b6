import { contactStiffness, nutStiffness } from "../src/ballscrew/nut-stiffness";
import { raceway } from "../src/ballscrew/raceway";
import { dynamicRating, staticRating } from "../src/ballscrew/ratings";
import { greaseQuantity } from "../src/ballscrew/running";
import { asBallDiameter, asDiameter, asForce, asLead, asLength, asPlainDiameter, asPreload } from "./cells/arguments";
import { each } from "./cells/each";
import {
  asConformity,
  asHardness,
  asMeltFactor,
  asOptionalClass,
  asStiffnessFactor,
  asStiffnessPart,
  asTurns,
  asUnloadedTurns,
} from "./cells/quantities/geometry";

/**
 * Dynamic axial load rating from a nut's geometry, in N. For a catalog part, use its printed rating.
 * @customfunction BALLSCREW.DYNAMICRATING BALLSCREW.DYNAMICRATING
 * @param pitchDiameter Diameter of the circle through the balls' centres, mm.
 * @param lead Lead, mm.
 * @param ball Ball diameter, mm.
 * @param turns Loaded turns.
 * @param [conformity] The track's radius over the ball's diameter. Default 0.53.
 * @param [meltFactor] 1 for air-melted steel (default), 1.25 degassed, 1.44 electroslag, 1.71 vacuum remelted.
 * @param [hardness] Of the tracks, HV. Default 654 or more.
 * @param [toleranceClass] ISO 3408 class. Default 5 or finer; 7 and 10 lower the rating.
 * @example =BALLSCREW.DYNAMICRATING(48.5, 20, 7.5, 4, 0.53, 1.44) → 8.9E4
 */
export function dynamicrating(
  pitchDiameter: any[][],
  lead: any[][],
  ball: any[][],
  turns: any[][],
  conformity?: any[][],
  meltFactor?: any[][],
  hardness?: any[][],
  toleranceClass?: any[][],
): any[][] {
  return each(
    (diameter, lead, ball, turns, conformity, ...factors) =>
      dynamicRating(raceway(diameter, lead, ball, turns, conformity), ...factors),
    asPlainDiameter({ pitchDiameter }),
    asLead({ lead }),
    asBallDiameter({ ball }),
    asTurns({ turns }),
    asConformity.optional({ conformity }),
    asMeltFactor.optional({ meltFactor }),
    asHardness.optional({ hardness }),
    asOptionalClass({ class: toleranceClass }),
  );
}

/**
 * Static axial load rating from a nut's geometry, in N. For a catalog part, use its printed rating.
 * @customfunction BALLSCREW.STATICRATING BALLSCREW.STATICRATING
 * @param pitchDiameter Diameter of the circle through the balls' centres, mm.
 * @param lead Lead, mm.
 * @param ball Ball diameter, mm.
 * @param turns Loaded turns.
 * @param [conformity] The track's radius over the ball's diameter. Default 0.53.
 * @param [hardness] Of the tracks, HV. Default 654 or more.
 * @param [toleranceClass] ISO 3408 class. Default 5 or finer; 7 and 10 lower the rating.
 * @example =BALLSCREW.STATICRATING(48.5, 20, 7.5, 4, 0.53) → 1.8E5
 */
export function staticrating(
  pitchDiameter: any[][],
  lead: any[][],
  ball: any[][],
  turns: any[][],
  conformity?: any[][],
  hardness?: any[][],
  toleranceClass?: any[][],
): any[][] {
  return each(
    (diameter, lead, ball, turns, conformity, ...factors) =>
      staticRating(raceway(diameter, lead, ball, turns, conformity), ...factors),
    asPlainDiameter({ pitchDiameter }),
    asLead({ lead }),
    asBallDiameter({ ball }),
    asTurns({ turns }),
    asConformity.optional({ conformity }),
    asHardness.optional({ hardness }),
    asOptionalClass({ class: toleranceClass }),
  );
}

/**
 * Axial stiffness of a preloaded ball nut from its geometry, in N/µm.
 * @customfunction BALLSCREW.NUTSTIFFNESS BALLSCREW.NUTSTIFFNESS
 * @param pitchDiameter Diameter of the circle through the balls' centres, mm.
 * @param lead Lead, mm.
 * @param ball Ball diameter, mm.
 * @param turns Turns of balls.
 * @param nutDiameter Outside diameter of the nut, mm.
 * @param preload Preload, N.
 * @param [toleranceClass] ISO 3408 class 1, 3 or 5 (default).
 * @param [conformity] The track's radius over the ball's diameter. Default 0.53.
 * @param [part] nut (default), or a step to it: body, contact, two-point, four-point, or deflection in µm.
 * @param [unloadedTurns] The part of a turn whose balls carry nothing; only whole balls then count. Default none; 0.3 gives Kammerer's figures.
 * @example =BALLSCREW.NUTSTIFFNESS(48.5, 20, 7.5, 4, 75, 4471, 5, 0.53, "contact", 0.3) → 1781
 */
export function nutstiffness(
  pitchDiameter: any[][],
  lead: any[][],
  ball: any[][],
  turns: any[][],
  nutDiameter: any[][],
  preload: any[][],
  toleranceClass?: any[][],
  conformity?: any[][],
  part?: any[][],
  unloadedTurns?: any[][],
): any[][] {
  return each(
    (diameter, lead, ball, turns, outside, preload, toleranceClass, conformity, part, unloaded) =>
      nutStiffness(raceway(diameter, lead, ball, turns, conformity), outside, preload, toleranceClass, part, unloaded),
    asPlainDiameter({ pitchDiameter }),
    asLead({ lead }),
    asBallDiameter({ ball }),
    asTurns({ turns }),
    asLength({ nutDiameter }),
    asPreload({ preload }),
    asOptionalClass({ class: toleranceClass }),
    asConformity.optional({ conformity }),
    asStiffnessPart.optional({ part }),
    asUnloadedTurns.optional({ unloadedTurns }),
  );
}

/**
 * Kammerer's stiffness c_k of the ball contacts in a preloaded nut, in N/µm.
 * @customfunction BALLSCREW.CONTACTSTIFFNESS BALLSCREW.CONTACTSTIFFNESS
 * @param load Operating load, N, taken as 2.83 times the preload.
 * @param k The maker's stiffness factor, N/µm^1.5.
 * @param turns Loaded turns.
 * @example =BALLSCREW.CONTACTSTIFFNESS(25000, 53.51, 5) → 2428
 */
export function contactstiffness(load: any[][], k: any[][], turns: any[][]): any[][] {
  return each(contactStiffness, asForce({ load }), asStiffnessFactor({ k }), asTurns({ turns }));
}

/**
 * Grease to add after each 150 km of travel, by Kammerer's rule, in cm³.
 * @customfunction BALLSCREW.GREASE BALLSCREW.GREASE
 * @param diameter Nominal diameter in mm, or a part.
 * @param nutLength Length of the nut, mm.
 * @example =BALLSCREW.GREASE(50, 98) → 4.92
 */
export function grease(diameter: any[][], nutLength: any[][]): any[][] {
  return each(greaseQuantity, asDiameter({ diameter }), asLength({ nutLength }));
}
