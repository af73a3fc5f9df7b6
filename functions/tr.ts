import { DIMENSIONS, dimensionsOf } from "../src/thread/dimensions";
import { slidingCalculation, slidingSelectionTable } from "../src/trapezoidal/check-and-select";
import { frictionCoefficient, selfLocking } from "../src/trapezoidal/friction";
import { loadAtPressure, requiredNutLength, surfacePressure } from "../src/trapezoidal/pressure";
import { maxSpeedForWear, permissiblePressure, slidingSpeed } from "../src/trapezoidal/sliding";
import { threadThrust } from "../src/trapezoidal/thrust";
import {
  threadBackEfficiency,
  threadBackTorque,
  threadEfficiency,
  threadLeadAngle,
  threadTorque,
} from "../src/trapezoidal/torque";
import { toDegrees } from "../src/units";
import {
  asCatalog,
  asCount,
  asDesign,
  asDimension,
  asFlankFactor,
  asForce,
  asFriction,
  asFrictionSource,
  asFrictionState,
  asLength,
  asLubricated,
  asMaterial,
  asOptionalSpectrum,
  asPartName,
  asPitchDiameter,
  asShare,
  asSlidingSpeed,
  asSpeed,
  asStress,
  asThread,
  asTorque,
} from "./cells/arguments";
import { SLIDING_LABELS } from "./cells/design/labels";
import { checks, each, table } from "./cells/each";
import { isGiven } from "./cells/input";

/**
 * A dimension of a sliding thread in mm, or a table of them all.
 * @customfunction TR.DIM TR.DIM
 * @param thread A designation such as "Tr24x5", "Tr 20x8 P4" or "1/2-10 ACME".
 * @param [name] d, pitch, lead, starts, d2, d3, D1, D4 or H1. Leave it out for the table.
 * @example =TR.DIM("Tr24x5", "d2") → 21.5
 * @example =TR.DIM("Tr 20x8 P4", "starts") → 2
 */
export function dim(thread: any[][], name?: any[][]): any[][] {
  if (!isGiven(name)) return table(dimensionsOf, asThread({ thread }));
  return each((thread, name) => thread[DIMENSIONS[name]], asThread({ thread }), asDimension({ name }));
}

/**
 * Lead angle at the pitch diameter, in degrees.
 * @customfunction TR.LEADANGLE TR.LEADANGLE
 * @param thread A designation such as "Tr24x5", or a part.
 * @example =TR.LEADANGLE("Tr24x5") → 4.23
 */
export function leadAngle(thread: any[][]): any[][] {
  return each((thread) => toDegrees(threadLeadAngle(thread)), asThread({ thread }));
}

/**
 * Efficiency of a sliding thread in turning torque into thrust.
 * @customfunction TR.EFFICIENCY TR.EFFICIENCY
 * @param thread A designation such as "Tr24x5", or a part.
 * @param [friction] Coefficient of friction. Default 0.1.
 * @param [flankFactor] Multiplies the friction. Default 1/cos(half the flank angle); ATLANTA and Kammerer use 1, PTS 1.07.
 * @example =TR.EFFICIENCY("Tr24x5", 0.1, 1) → 0.42
 */
export function efficiency(thread: any[][], friction?: any[][], flankFactor?: any[][]): any[][] {
  return each(
    threadEfficiency,
    asThread({ thread }),
    asFriction.optional({ friction }),
    asFlankFactor.optional({ flankFactor }),
  );
}

/**
 * Efficiency of a sliding thread in turning thrust into torque; 0 where it is self-locking at this friction.
 * @customfunction TR.BACKEFFICIENCY TR.BACKEFFICIENCY
 * @param thread A designation such as "Tr24x5", or a part.
 * @param [friction] Coefficient of friction. Default 0.1.
 * @param [flankFactor] Multiplies the friction. Default 1/cos(half the flank angle); ATLANTA and Kammerer use 1, PTS 1.07.
 * @example =TR.BACKEFFICIENCY("Tr 20x8 P4", 0.1, 1) → 0.289
 */
export function backEfficiency(thread: any[][], friction?: any[][], flankFactor?: any[][]): any[][] {
  return each(
    threadBackEfficiency,
    asThread({ thread }),
    asFriction.optional({ friction }),
    asFlankFactor.optional({ flankFactor }),
  );
}

/**
 * Torque that drives a sliding screw against a load, in N·m.
 * @customfunction TR.TORQUE TR.TORQUE
 * @param force Axial force, N.
 * @param thread A designation such as "Tr24x5", or a part.
 * @param [friction] Coefficient of friction. Default 0.1.
 * @param [bearingEfficiency] Efficiency of the screw's bearings. Default 1, the thread alone; ATLANTA uses 0.9.
 * @param [flankFactor] Multiplies the friction. Default 1/cos(half the flank angle); ATLANTA and Kammerer use 1, PTS 1.07.
 * @example =TR.TORQUE(4900, "Tr24x5", 0.1, 0.9, 1) → 10.3
 */
export function torque(
  force: any[][],
  thread: any[][],
  friction?: any[][],
  bearingEfficiency?: any[][],
  flankFactor?: any[][],
): any[][] {
  return each(
    threadTorque,
    asForce({ force }),
    asThread({ thread }),
    asFriction.optional({ friction }),
    asShare.optional({ bearingEfficiency }),
    asFlankFactor.optional({ flankFactor }),
  );
}

/**
 * Axial force that a torque gives on a sliding screw, in N.
 * @customfunction TR.THRUST TR.THRUST
 * @param torque Torque at the screw, N·m. A stepper gives less at speed than its holding torque.
 * @param thread A designation such as "Tr24x5", or a part.
 * @param [friction] Coefficient of friction. Default 0.1.
 * @param [bearingEfficiency] Efficiency of the screw's bearings. Default 1, the thread alone; ATLANTA uses 0.9.
 * @param [flankFactor] Multiplies the friction. Default 1/cos(half the flank angle); ATLANTA and Kammerer use 1, PTS 1.07.
 * @example =TR.THRUST(10.3, "Tr24x5", 0.1, 0.9, 1) → 4918
 */
export function thrust(
  torque: any[][],
  thread: any[][],
  friction?: any[][],
  bearingEfficiency?: any[][],
  flankFactor?: any[][],
): any[][] {
  return each(
    threadThrust,
    asTorque({ torque }),
    asThread({ thread }),
    asFriction.optional({ friction }),
    asShare.optional({ bearingEfficiency }),
    asFlankFactor.optional({ flankFactor }),
  );
}

/**
 * Torque from the load, in N·m. Positive: a brake must hold it. Negative: it takes that much to lower the load.
 * @customfunction TR.BACKTORQUE TR.BACKTORQUE
 * @param force Axial force, N.
 * @param thread A designation such as "Tr24x5", or a part.
 * @param [friction] Coefficient of friction. Default 0.1. Size a brake with the lowest that can occur.
 * @param [flankFactor] Multiplies the friction. Default 1/cos(half the flank angle); ATLANTA and Kammerer use 1, PTS 1.07.
 * @example =TR.BACKTORQUE(6400, "Sq32x8 P4", 0.08) → 0.466
 */
export function backTorque(force: any[][], thread: any[][], friction?: any[][], flankFactor?: any[][]): any[][] {
  return each(
    threadBackTorque,
    asForce({ force }),
    asThread({ thread }),
    asFriction.optional({ friction }),
    asFlankFactor.optional({ flankFactor }),
  );
}

/**
 * Coefficient of friction of a nut on a steel screw, as the makers give it.
 * @customfunction TR.FRICTION TR.FRICTION
 * @param material Nut material: Rg7, CuSn12, grey iron, steel or plastic.
 * @param [state] static or moving. Default static, or moving where the source has no other.
 * @param [lubricated] TRUE (default), or FALSE for dry.
 * @param [source] guide (the DIN 103 guide, default), PTS, Kammerer or ATLANTA.
 * @example =TR.FRICTION("Rg7", "moving") → 0.05
 * @example =TR.FRICTION("grey iron", "moving", FALSE, "Kammerer") → 0.18
 */
export function friction(material: any[][], state?: any[][], lubricated?: any[][], source?: any[][]): any[][] {
  return each(
    frictionCoefficient,
    asMaterial({ material }),
    asFrictionState.optional({ state }),
    asLubricated.optional({ lubricated }),
    asFrictionSource.optional({ source }),
  );
}

/**
 * Whether friction stops a moving load (dynamic), only holds one at rest (static), or neither (none). It never replaces a brake.
 * @customfunction TR.SELFLOCKING TR.SELFLOCKING
 * @param thread A designation such as "Tr24x5", or a part.
 * @param [material] Nut material. Default the part's, else Rg7.
 * @param [lubricated] TRUE (default), or FALSE for dry.
 * @example =TR.SELFLOCKING("Tr70x10", "Rg7") → "dynamic"
 */
export function selflocking(thread: any[][], material?: any[][], lubricated?: any[][]): any[][] {
  return each(
    (thread, material, lubricated) => selfLocking(thread, material ?? thread.nutMaterial, lubricated),
    asThread({ thread }),
    asMaterial.optional({ material }),
    asLubricated.optional({ lubricated }),
  );
}

/**
 * Surface pressure on the flanks of a trapezoidal nut, in N/mm².
 * @customfunction TR.PTR TR.PTR
 * @param force Axial force, N.
 * @param nutLength Bearing length of the nut, mm.
 * @param thread A designation such as "Tr24x5", a part, or the pitch diameter in mm.
 * @param [bearingShare] Share of the flank that bears. Default 1, as ATLANTA and Kammerer; PTS counts 0.7.
 * @example =TR.PTR(6800, 40, "Tr24x5") → 5.03
 */
export function ptr(force: any[][], nutLength: any[][], thread: any[][], bearingShare?: any[][]): any[][] {
  return each(
    surfacePressure,
    asForce({ force }),
    asLength({ nutLength }),
    asPitchDiameter({ thread }),
    asShare.optional({ bearingShare }),
  );
}

/**
 * Nut length that keeps to a surface pressure, in mm.
 * @customfunction TR.NUTLENGTH TR.NUTLENGTH
 * @param force Axial force, N.
 * @param pressure Permissible surface pressure, N/mm².
 * @param thread A designation such as "Tr24x5", a part, or the pitch diameter in mm.
 * @param [bearingShare] Share of the flank that bears. Default 1, as ATLANTA and Kammerer; PTS counts 0.7.
 * @example =TR.NUTLENGTH(6800, 5, "Tr24x5") → 40
 */
export function nutLength(force: any[][], pressure: any[][], thread: any[][], bearingShare?: any[][]): any[][] {
  return each(
    requiredNutLength,
    asForce({ force }),
    asStress({ pressure }),
    asPitchDiameter({ thread }),
    asShare.optional({ bearingShare }),
  );
}

/**
 * Axial force at which a nut reaches a surface pressure, in N.
 * @customfunction TR.MAXLOAD TR.MAXLOAD
 * @param pressure Permissible surface pressure, N/mm².
 * @param nutLength Bearing length of the nut, mm.
 * @param thread A designation such as "Tr24x5", a part, or the pitch diameter in mm.
 * @param [bearingShare] Share of the flank that bears. Default 1, as ATLANTA and Kammerer; PTS counts 0.7.
 * @example =TR.MAXLOAD(5, 40, "Tr24x5") → 6754
 */
export function maxLoad(pressure: any[][], nutLength: any[][], thread: any[][], bearingShare?: any[][]): any[][] {
  return each(
    loadAtPressure,
    asStress({ pressure }),
    asLength({ nutLength }),
    asPitchDiameter({ thread }),
    asShare.optional({ bearingShare }),
  );
}

/**
 * Sliding speed on the flanks, in m/min.
 * @customfunction TR.SLIDINGSPEED TR.SLIDINGSPEED
 * @param speed Screw speed, min⁻¹.
 * @param thread A designation such as "Tr24x5", a part, or the pitch diameter in mm.
 * @example =TR.SLIDINGSPEED(888, "Tr24x5") → 60.0
 */
export function slidingspeed(speed: any[][], thread: any[][]): any[][] {
  return each(slidingSpeed, asSpeed({ speed }), asPitchDiameter({ thread }));
}

/**
 * Speed at which a nut reaches the pv limit of its material, in min⁻¹.
 * @customfunction TR.MAXSPEED TR.MAXSPEED
 * @param thread A designation such as "Tr24x5", a part, or the pitch diameter in mm.
 * @param material Nut material: Rg7, CuSn12, grey iron or plastic.
 * @param [pressure] Surface pressure, N/mm². Default 5.
 * @example =TR.MAXSPEED("Tr24x5", "Rg7") → 888
 */
export function maxSpeed(thread: any[][], material: any[][], pressure?: any[][]): any[][] {
  return each(maxSpeedForWear, asPitchDiameter({ thread }), asMaterial({ material }), asStress.optional({ pressure }));
}

/**
 * Permissible surface pressure at a sliding speed, from Kammerer's table, in N/mm².
 * @customfunction TR.MAXPRESSURE TR.MAXPRESSURE
 * @param material Nut material: Rg7, CuSn12, CuAl, steel, grey iron, cast steel or plastic.
 * @param slidingSpeed Sliding speed, m/min.
 * @example =TR.MAXPRESSURE("CuSn12", "1.5 m/s") → 10.0
 */
export function maxPressure(material: any[][], slidingSpeed: any[][]): any[][] {
  return each(permissiblePressure, asMaterial({ material }), asSlidingSpeed({ slidingSpeed }));
}

/**
 * Checks a trapezoidal screw and nut against a design, and shows the working of every check.
 * @customfunction TR.CHECK TR.CHECK
 * @param part A nut such as "ATLANTA 87 30 005", or a thread with nut length and nut material in the design.
 * @param design Rows of label and value, such as force, feed, length and mounting.
 * @param [spectrum] A load spectrum, in place of the design's force.
 * @param [catalog] A range with your own parts, headed as SCREW.CATALOG heads its tables.
 * @example =TR.CHECK("87 30 005", {"mass",500;"feed",58;"length",1000;"mounting",2;"maker","ATLANTA"}) → "Check" …
 * @example =VLOOKUP("Overall", TR.CHECK("87 30 005", {"mass",500;"feed",58;"length",1000;"mounting",2;"maker","ATLANTA"}), 6, FALSE) → "OK"
 */
export function check(part: any[][], design: any[][], spectrum?: any[][], catalog?: any[][]): any[][] {
  return checks(
    slidingCalculation,
    asPartName({ part }),
    asDesign({ design }, SLIDING_LABELS),
    asOptionalSpectrum({ spectrum }),
    asCatalog({ catalog }),
  );
}

/**
 * The smallest of every maker's trapezoidal nuts that pass TR.CHECK, or the nearest misses.
 * @customfunction TR.SELECT TR.SELECT
 * @param design Rows of label and value. The labels maker, family, lead and hand narrow the choice.
 * @param [spectrum] A load spectrum, in place of the design's force.
 * @param [catalog] A range with your own parts, headed as SCREW.CATALOG heads its tables.
 * @param [count] The most rows to give. Default 10.
 * @example =TR.SELECT({"mass",500;"feed",58;"length",1000;"mounting",2;"maker","ATLANTA"}) → "Part" …
 * @example =INDEX(TR.SELECT({"mass",500;"feed",58;"length",1000;"mounting",2;"maker","ATLANTA"}), 2, 4) → "85 30 100"
 */
export function select(design: any[][], spectrum?: any[][], catalog?: any[][], count?: any[][]): any[][] {
  return table(
    slidingSelectionTable,
    asDesign({ design }, SLIDING_LABELS),
    asOptionalSpectrum({ spectrum }),
    asCatalog({ catalog }),
    asCount.optional({ count }),
  );
}
