import { ballCalculation, ballSelectionTable } from "../src/ballscrew/check-and-select";
import * as fatigue from "../src/ballscrew/life";
import { meanLoad } from "../src/ballscrew/mean-load";
import { dynamicRatingOf, nutLife, nutLifeHours, nutLifeKilometres, nutLoadForLife } from "../src/ballscrew/nut-life";
import { liftOffLoad, recommendedPreload } from "../src/ballscrew/preload";
import { ballReturnSpeed, ballScrewBackEfficiency, ballScrewEfficiency } from "../src/ballscrew/running";
import { meanSpeed } from "../src/spectrum/spectrum";
import {
  asBallReturn,
  asCatalog,
  asCount,
  asDesign,
  asDiameter,
  asFrictionAngle,
  asLead,
  asLoad,
  asLoadMethod,
  asNut,
  asOptionalSpectrum,
  asPartName,
  asPreload,
  asRevolutions,
  asShare,
  asShock,
  asSpectrum,
  asSpeed,
  asSpeedFactor,
} from "./cells/arguments";
import { BALL_LABELS } from "./cells/design/labels";
import { checks, each, table } from "./cells/each";

/**
 * Equivalent dynamic load of a spectrum, in N.
 * @customfunction BALLSCREW.MEANLOAD BALLSCREW.MEANLOAD
 * @param spectrum Rows of force, speed and time; or any columns under a header.
 * @param [preload] Preload of the nut, N. Default none.
 * @param [method] For reversing loads and preload: magnitude (default), iso, worse or servomech.
 * @example =BALLSCREW.MEANLOAD({7500,1200,25;25000,60,40;18000,150,35}) → 12897
 */
export function meanload(spectrum: any[][], preload?: any[][], method?: any[][]): any[][] {
  return each(meanLoad, asSpectrum({ spectrum }), asPreload.optional({ preload }), asLoadMethod.optional({ method }));
}

/**
 * Mean speed of a spectrum, pauses included, in min⁻¹.
 * @customfunction BALLSCREW.MEANSPEED BALLSCREW.MEANSPEED
 * @param spectrum Rows of force, speed and time; or any columns under a header.
 * @param [lead] Lead in mm. Needed where the spectrum gives feeds.
 * @example =BALLSCREW.MEANSPEED({7500,1200,25;25000,60,40;18000,150,35}) → 376.5
 */
export function meanspeed(spectrum: any[][], lead?: any[][]): any[][] {
  return each(meanSpeed, asSpectrum({ spectrum }), asLead.optional({ lead }));
}

/**
 * Nominal fatigue life of a ball screw, in revolutions.
 * @customfunction BALLSCREW.LIFE BALLSCREW.LIFE
 * @param rating Dynamic load rating Ca in N, a ball nut such as "ATLANTA 84 32 332", or "1600 lbf per million inches, lead 0.25 in".
 * @param load Axial force in N, one a row; or a spectrum of two or more columns.
 * @param [shock] Shock factor: 1 (default) for none, up to 1.3 light, 1.8 medium, 3 heavy.
 * @param [reliability] From 90 % (default) to 99 %.
 * @param [preload] Preload of the nut, N. Default none, or 10 % of Ca for a part that is a double nut.
 * @param [method] For reversing loads and preload: magnitude (default), iso, worse or servomech.
 * @example =BALLSCREW.LIFE(20000, 10000) → 8000000
 */
export function life(
  rating: any[][],
  load: any[][],
  shock?: any[][],
  reliability?: any[][],
  preload?: any[][],
  method?: any[][],
): any[][] {
  return each(
    nutLife,
    asNut({ rating }),
    asLoad({ load }),
    asShock.optional({ shock }),
    asShare.optional({ reliability }),
    asPreload.optional({ preload }),
    asLoadMethod.optional({ method }),
  );
}

/**
 * Nominal fatigue life of a ball screw, in hours.
 * @customfunction BALLSCREW.LIFEHOURS BALLSCREW.LIFEHOURS
 * @param rating Dynamic load rating Ca in N, a ball nut such as "ATLANTA 84 32 332", or "1600 lbf per million inches, lead 0.25 in".
 * @param load Axial force in N, one a row; or a spectrum of two or more columns.
 * @param [speed] Mean speed, min⁻¹. Leave it out where the spectrum has speeds.
 * @param [shock] Shock factor: 1 (default) for none, up to 1.3 light, 1.8 medium, 3 heavy.
 * @param [reliability] From 90 % (default) to 99 %.
 * @param [preload] Preload of the nut, N. Default none, or 10 % of Ca for a part that is a double nut.
 * @param [method] For reversing loads and preload: magnitude (default), iso, worse or servomech.
 * @example =BALLSCREW.LIFEHOURS(6000, 1000, 100) → 36000
 */
export function lifeHours(
  rating: any[][],
  load: any[][],
  speed?: any[][],
  shock?: any[][],
  reliability?: any[][],
  preload?: any[][],
  method?: any[][],
): any[][] {
  return each(
    nutLifeHours,
    asNut({ rating }),
    asLoad({ load }),
    asSpeed.optional({ speed }),
    asShock.optional({ shock }),
    asShare.optional({ reliability }),
    asPreload.optional({ preload }),
    asLoadMethod.optional({ method }),
  );
}

/**
 * Nominal fatigue life of a ball screw, in km of travel.
 * @customfunction BALLSCREW.LIFEKM BALLSCREW.LIFEKM
 * @param rating Dynamic load rating Ca in N, a ball nut such as "ATLANTA 84 32 332", or "1600 lbf per million inches, lead 0.25 in".
 * @param load Axial force in N, one a row; or a spectrum of two or more columns.
 * @param [lead] Lead, mm. Leave it out where the rating is a part.
 * @param [shock] Shock factor: 1 (default) for none, up to 1.3 light, 1.8 medium, 3 heavy.
 * @param [reliability] From 90 % (default) to 99 %.
 * @param [preload] Preload of the nut, N. Default none, or 10 % of Ca for a part that is a double nut.
 * @param [method] For reversing loads and preload: magnitude (default), iso, worse or servomech.
 * @example =BALLSCREW.LIFEKM(24000, 4960, 5) → 566
 */
export function lifeKm(
  rating: any[][],
  load: any[][],
  lead?: any[][],
  shock?: any[][],
  reliability?: any[][],
  preload?: any[][],
  method?: any[][],
): any[][] {
  return each(
    nutLifeKilometres,
    asNut({ rating }),
    asLoad({ load }),
    asLead.optional({ lead }),
    asShock.optional({ shock }),
    asShare.optional({ reliability }),
    asPreload.optional({ preload }),
    asLoadMethod.optional({ method }),
  );
}

/**
 * Dynamic load rating that a wanted life needs, in N.
 * @customfunction BALLSCREW.REQUIREDRATING BALLSCREW.REQUIREDRATING
 * @param revolutions Wanted life, revolutions.
 * @param load Axial force in N, one a row; or a spectrum of two or more columns.
 * @param [shock] Shock factor: 1 (default) for none, up to 1.3 light, 1.8 medium, 3 heavy.
 * @param [reliability] From 90 % (default) to 99 %.
 * @example =BALLSCREW.REQUIREDRATING(8000000, 10000) → 20000
 */
export function requiredRating(revolutions: any[][], load: any[][], shock?: any[][], reliability?: any[][]): any[][] {
  return each(
    (life, load, shock, reliability) => fatigue.requiredRating(life, meanLoad(load), shock, reliability),
    asRevolutions({ revolutions }),
    asLoad({ load }),
    asShock.optional({ shock }),
    asShare.optional({ reliability }),
  );
}

/**
 * Mean load at which a ball screw reaches a wanted life, in N.
 * @customfunction BALLSCREW.MAXLOAD BALLSCREW.MAXLOAD
 * @param rating Dynamic load rating Ca in N, a ball nut such as "ATLANTA 84 32 332", or "1600 lbf per million inches, lead 0.25 in".
 * @param revolutions Wanted life, revolutions.
 * @param [shock] Shock factor: 1 (default) for none, up to 1.3 light, 1.8 medium, 3 heavy.
 * @param [reliability] From 90 % (default) to 99 %.
 * @example =BALLSCREW.MAXLOAD(20000, 8000000) → 10000
 */
export function maxLoad(rating: any[][], revolutions: any[][], shock?: any[][], reliability?: any[][]): any[][] {
  return each(
    nutLoadForLife,
    asNut({ rating }),
    asRevolutions({ revolutions }),
    asShock.optional({ shock }),
    asShare.optional({ reliability }),
  );
}

/**
 * Efficiency of a ball screw in turning torque into thrust.
 * @customfunction BALLSCREW.EFFICIENCY BALLSCREW.EFFICIENCY
 * @param diameter Nominal or ball-circle diameter in mm, or a part.
 * @param lead Lead in mm, or a part.
 * @param [frictionAngle] Friction angle, degrees. Default 0.35.
 * @example =BALLSCREW.EFFICIENCY(40, 10) → 0.93
 */
export function efficiency(diameter: any[][], lead: any[][], frictionAngle?: any[][]): any[][] {
  return each(
    ballScrewEfficiency,
    asDiameter({ diameter }),
    asLead({ lead }),
    asFrictionAngle.optional({ frictionAngle }),
  );
}

/**
 * Efficiency of a ball screw in turning thrust into torque.
 * @customfunction BALLSCREW.BACKEFFICIENCY BALLSCREW.BACKEFFICIENCY
 * @param diameter Nominal or ball-circle diameter in mm, or a part.
 * @param lead Lead in mm, or a part.
 * @param [frictionAngle] Friction angle, degrees. Default 0.35.
 * @example =BALLSCREW.BACKEFFICIENCY(40, 10) → 0.923
 */
export function backEfficiency(diameter: any[][], lead: any[][], frictionAngle?: any[][]): any[][] {
  return each(
    ballScrewBackEfficiency,
    asDiameter({ diameter }),
    asLead({ lead }),
    asFrictionAngle.optional({ frictionAngle }),
  );
}

/**
 * Speed limit of the ball return, in min⁻¹. Check whirling separately, with SCREW.MAXSPEED.
 * @customfunction BALLSCREW.MAXSPEED BALLSCREW.MAXSPEED
 * @param diameter Nominal diameter in mm, or a ball nut, whose printed limit then holds.
 * @param [speedFactor] Speed times diameter. Default 60000, for grease; oil allows 90000.
 * @example =BALLSCREW.MAXSPEED(50, 90000) → 1800
 */
export function maxSpeed(diameter: any[][], speedFactor?: any[][]): any[][] {
  return each(ballReturnSpeed, asBallReturn({ diameter }), asSpeedFactor.optional({ speedFactor }));
}

/**
 * Preload by Kammerer's rule, the dynamic rating over 7.68, in N.
 * @customfunction BALLSCREW.PRELOAD BALLSCREW.PRELOAD
 * @param rating Dynamic load rating Ca in N, a ball nut such as "ATLANTA 84 32 332", or "1600 lbf per million inches, lead 0.25 in".
 * @example =BALLSCREW.PRELOAD(7680) → 1000
 */
export function preload(rating: any[][]): any[][] {
  return each((nut) => recommendedPreload(dynamicRatingOf(nut)), asNut({ rating }));
}

/**
 * Load at which one flank of a preloaded nut lifts off, in N.
 * @customfunction BALLSCREW.LIFTOFF BALLSCREW.LIFTOFF
 * @param preload Preload of the nut, N.
 * @example =BALLSCREW.LIFTOFF(1000) → 2828
 */
export function liftOff(preload: any[][]): any[][] {
  return each(liftOffLoad, asPreload({ preload }));
}

/**
 * Checks a ball screw, its nut and its end bearing against a design, and shows the working of every check.
 * @customfunction BALLSCREW.CHECK BALLSCREW.CHECK
 * @param part A ball nut such as "ATLANTA 84 32 332".
 * @param design Rows of label and value, such as force, feed, length and mounting.
 * @param [spectrum] A load spectrum, in place of the design's force.
 * @param [catalog] A range with your own parts, headed as SCREW.CATALOG heads its tables.
 * @example =BALLSCREW.CHECK("84 32 332", {"force",4960;"feed",100;"length",1000;"mounting",2;"life km",336;"maker","ATLANTA"}) → "Check" …
 * @example =VLOOKUP("Overall", BALLSCREW.CHECK("84 32 332", {"force",4960;"feed",100;"length",1000;"mounting",2;"life km",336;"maker","ATLANTA"}), 6, FALSE) → "OK"
 */
export function check(part: any[][], design: any[][], spectrum?: any[][], catalog?: any[][]): any[][] {
  return checks(
    ballCalculation,
    asPartName({ part }),
    asDesign({ design }, BALL_LABELS),
    asOptionalSpectrum({ spectrum }),
    asCatalog({ catalog }),
  );
}

/**
 * The smallest of every maker's ball nuts that pass BALLSCREW.CHECK, or the nearest misses.
 * @customfunction BALLSCREW.SELECT BALLSCREW.SELECT
 * @param design Rows of label and value. The labels maker, family, lead and hand narrow the choice.
 * @param [spectrum] A load spectrum, in place of the design's force.
 * @param [catalog] A range with your own parts, headed as SCREW.CATALOG heads its tables.
 * @param [count] The most rows to give. Default 10.
 * @example =BALLSCREW.SELECT({"force",4960;"feed",100;"length",1000;"mounting",2;"life km",336;"maker","ATLANTA"}) → "Part" …
 * @example =INDEX(BALLSCREW.SELECT({"force",4960;"feed",100;"length",1000;"mounting",2;"life km",336;"maker","ATLANTA"}), 2, 4) → "83 32 100"
 */
export function select(design: any[][], spectrum?: any[][], catalog?: any[][], count?: any[][]): any[][] {
  return table(
    ballSelectionTable,
    asDesign({ design }, BALL_LABELS),
    asOptionalSpectrum({ spectrum }),
    asCatalog({ catalog }),
    asCount.optional({ count }),
  );
}
