import { BUILT_IN } from "../src/catalog/catalog";
import { findTable, listTable, listTables } from "../src/catalog/listing";
import { propertiesOf, propertyOf } from "../src/catalog/properties";
import { bucklingLoad } from "../src/shaft/buckling";
import { criticalSpeed, permissibleSpeed } from "../src/shaft/critical-speed";
import * as drive from "../src/shaft/drive";
import { sag as sagUnderOwnWeight } from "../src/shaft/sag";
import * as section from "../src/shaft/section";
import { cycleTable } from "../src/spectrum/moves";
import {
  asCatalog,
  asDesign,
  asDiameter,
  asFeed,
  asForce,
  asLead,
  asMounting,
  asMoves,
  asPartName,
  asShaft,
  asShare,
  asSignedForce,
  asSignedSpeed,
  asSpan,
  asSpeedMethod,
  asStress,
  asText,
  asTorque,
} from "./cells/arguments";
import { CARRIAGE_LABELS } from "./cells/design/labels";
import { each, table } from "./cells/each";
import { isGiven } from "./cells/input";

/**
 * Screw speed for a feed, in min⁻¹.
 * @customfunction SCREW.SPEED SCREW.SPEED
 * @param feed Linear speed, mm/s.
 * @param lead Lead in mm, a thread or a part.
 * @example =SCREW.SPEED(58, 5) → 696
 */
export function speed(feed: any[][], lead: any[][]): any[][] {
  return each(drive.speedForFeed, asFeed({ feed }), asLead({ lead }));
}

/**
 * Feed at a screw speed, in mm/s.
 * @customfunction SCREW.FEED SCREW.FEED
 * @param speed Screw speed, min⁻¹.
 * @param lead Lead in mm, a thread or a part.
 * @example =SCREW.FEED(888, "Tr24x5") → 74
 */
export function feed(speed: any[][], lead: any[][]): any[][] {
  return each(drive.feedAtSpeed, asSignedSpeed({ speed }), asLead({ lead }));
}

/**
 * Power of a torque at a speed, in kW.
 * @customfunction SCREW.POWER SCREW.POWER
 * @param torque Torque, N·m.
 * @param speed Speed, min⁻¹.
 * @example =SCREW.POWER(10.3, 696) → 0.75
 */
export function power(torque: any[][], speed: any[][]): any[][] {
  return each(drive.power, asTorque({ torque }), asSignedSpeed({ speed }));
}

/**
 * Torque that drives any screw against a load, in N·m.
 * @customfunction SCREW.TORQUE SCREW.TORQUE
 * @param force Axial force, N.
 * @param lead Lead in mm, a thread or a part.
 * @param efficiency Efficiency of the screw and its bearings together.
 * @example =SCREW.TORQUE(5890, 5, 0.81) → 5.8
 */
export function torque(force: any[][], lead: any[][], efficiency: any[][]): any[][] {
  return each(drive.drivingTorque, asForce({ force }), asLead({ lead }), asShare({ efficiency }));
}

/**
 * Torque with which a load turns any screw, and which a brake must hold, in N·m.
 * @customfunction SCREW.BACKTORQUE SCREW.BACKTORQUE
 * @param force Axial force, N.
 * @param lead Lead in mm, a thread or a part.
 * @param efficiency Efficiency in turning thrust into torque.
 * @example =SCREW.BACKTORQUE(5890, 5, 0.7) → 3.28
 */
export function backTorque(force: any[][], lead: any[][], efficiency: any[][]): any[][] {
  return each(drive.backTorque, asForce({ force }), asLead({ lead }), asShare({ efficiency }));
}

/**
 * Critical buckling load without a safety factor, in N: Euler, or Johnson for a short screw.
 * @customfunction SCREW.BUCKLING SCREW.BUCKLING
 * @param screw A thread, a part, or the root diameter in mm.
 * @param length Unsupported length, mm.
 * @param mounting fixed-free, pinned-pinned, fixed-pinned or fixed-fixed, or Euler's case 1 to 4.
 * @param [yieldStrength] Yield strength, N/mm². Default 235, or 400 for a ball screw from a catalog.
 * @example =SCREW.BUCKLING(20, 1000, "pinned-pinned") → 16278
 */
export function buckling(screw: any[][], length: any[][], mounting: any[][], yieldStrength?: any[][]): any[][] {
  return each(
    (screw, length, mounting, strength) =>
      bucklingLoad(screw.rootDiameter, length, mounting, strength ?? screw.yieldStrength),
    asShaft({ screw }),
    asSpan({ length }),
    asMounting({ mounting }),
    asStress.optional({ yieldStrength }),
  );
}

/**
 * Speed of the first bending resonance without a margin, in min⁻¹.
 * @customfunction SCREW.CRITICALSPEED SCREW.CRITICALSPEED
 * @param screw A thread, a part, or the root diameter in mm.
 * @param length Unsupported length, mm.
 * @param mounting fixed-free, pinned-pinned, fixed-pinned or fixed-fixed, or Euler's case 1 to 4.
 * @param [compression] Compressive force as a positive number, N. It lowers the resonance; tension (negative) gets no credit.
 * @example =SCREW.CRITICALSPEED(20, 1000, "pinned-pinned") → 2437
 */
export function criticalspeed(screw: any[][], length: any[][], mounting: any[][], compression?: any[][]): any[][] {
  return each(
    (screw, length, mounting, compression) => criticalSpeed(screw.rootDiameter, length, mounting, compression),
    asShaft({ screw }),
    asSpan({ length }),
    asMounting({ mounting }),
    asSignedForce.optional({ compression }),
  );
}

/**
 * Permissible speed against whirling, 80 % of the critical speed, in min⁻¹.
 * @customfunction SCREW.MAXSPEED SCREW.MAXSPEED
 * @param screw A thread, a part, or the root diameter in mm (the mean diameter for method kammerer).
 * @param length Unsupported length, mm.
 * @param mounting fixed-free, pinned-pinned, fixed-pinned or fixed-fixed, or Euler's case 1 to 4.
 * @param [compression] Compressive force as a positive number, N. It lowers the speed; tension (negative) gets no credit.
 * @param [method] beam (default), kammerer or servomech.
 * @example =SCREW.MAXSPEED(20, 1000, "pinned-pinned") → 1950
 */
export function maxSpeed(
  screw: any[][],
  length: any[][],
  mounting: any[][],
  compression?: any[][],
  method?: any[][],
): any[][] {
  return each(
    permissibleSpeed,
    asShaft({ screw }),
    asSpan({ length }),
    asMounting({ mounting }),
    asSignedForce.optional({ compression }),
    asSpeedMethod.optional({ method }),
  );
}

/**
 * Sag of a horizontal screw under its own weight, in mm.
 * @customfunction SCREW.SAG SCREW.SAG
 * @param screw A thread, a part, or the root diameter in mm.
 * @param length Unsupported length, mm.
 * @param mounting fixed-free, pinned-pinned, fixed-pinned or fixed-fixed, or Euler's case 1 to 4.
 * @example =SCREW.SAG(20, 1500, "pinned-pinned") → 0.967
 */
export function sag(screw: any[][], length: any[][], mounting: any[][]): any[][] {
  return each(sagUnderOwnWeight, asShaft({ screw }), asSpan({ length }), asMounting({ mounting }));
}

/**
 * Permissible static tensile load on the root section, in N.
 * @customfunction SCREW.TENSILELOAD SCREW.TENSILELOAD
 * @param screw A thread, a part, or the root diameter in mm.
 * @param [stress] Permissible stress, N/mm². Default 120, as ATLANTA.
 * @example =SCREW.TENSILELOAD(17.5) → 28863
 */
export function tensileLoad(screw: any[][], stress?: any[][]): any[][] {
  return each(
    (screw, stress) => section.tensileLoad(screw.rootDiameter, stress),
    asShaft({ screw }),
    asStress.optional({ stress }),
  );
}

/**
 * Moment of inertia of a screw as a solid steel cylinder, in kg·m².
 * @customfunction SCREW.INERTIA SCREW.INERTIA
 * @param diameter Diameter in mm, or a thread or part for its nominal diameter.
 * @param length Whole length of the screw, mm.
 * @example =SCREW.INERTIA(40, 1000) → 0.00197
 */
export function inertia(diameter: any[][], length: any[][]): any[][] {
  return each(section.inertia, asDiameter({ diameter }), asSpan({ length }));
}

/**
 * A catalog table with its misprints noted, or the list of tables.
 * @customfunction SCREW.CATALOG SCREW.CATALOG
 * @param [name] A table such as "Kammerer EFM", or "ball nuts" for all makers. Leave it out for the list.
 * @param [filter] Words that a row must hold, such as "32x5".
 * @example =SCREW.CATALOG("Kammerer EFM", "50x10") → "Part" …
 * @example =INDEX(SCREW.CATALOG("Kammerer EFM", "50x10"), 2, 1) → "Kammerer EFM 50x10-7.5-5"
 */
export function catalog(name?: any[][], filter?: any[][]): any[][] {
  return table(
    (name, filter) => (name === undefined ? listTables(filter) : listTable(findTable(name), filter)),
    asText.optional({ name }),
    asText.optional({ filter }),
  );
}

/**
 * A property of a part, or a table of them all with any misprints.
 * @customfunction SCREW.PART SCREW.PART
 * @param part An id such as "ATLANTA 84 32 332", or any shorter spelling that names one part.
 * @param [property] A column of its table, such as "Ca" or "root diameter", or "Notes". Leave it out for all.
 * @param [catalog] A range with your own parts, headed as SCREW.CATALOG heads its tables.
 * @example =SCREW.PART("ATLANTA 84 32 332", "Ca") → 24000
 */
export function part(part: any[][], property?: any[][], catalog?: any[][]): any[][] {
  const [name, parts] = [asPartName({ part }), asCatalog({ catalog })];
  if (!isGiven(property)) return table((name, parts = BUILT_IN) => propertiesOf(parts.find(name)), name, parts);
  return each(
    (name, property, parts = BUILT_IN) => propertyOf(parts.find(name), property),
    name,
    asText({ property }),
    parts,
  );
}

/**
 * A load spectrum from moves, with their ramps and dwells.
 * @customfunction SCREW.CYCLE SCREW.CYCLE
 * @param moves Rows of travel (positive is up), feed, acceleration in mm/s², process force and dwell. A header may also name time, acceleration time, deceleration, jerk and mass.
 * @param design Rows of label and value: mass, orientation (vertical, horizontal or degrees), guide friction, counterweight.
 * @example =SCREW.CYCLE({700,100,1000,0,30}, {"mass",600;"inclination",90}) → "Phase" …
 * @example =INDEX(SCREW.CYCLE({700,100,1000,0,30}, {"mass",600;"inclination",90}), 2, 2) → 6484
 */
export function cycle(moves: any[][], design: any[][]): any[][] {
  return table(cycleTable, asMoves({ moves }), asDesign({ design }, CARRIAGE_LABELS));
}
