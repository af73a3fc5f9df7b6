import type { Load } from "../../src/ballscrew/mean-load";
import type { Catalog } from "../../src/catalog/catalog";
import type { Move } from "../../src/spectrum/moves";
import type { Spectrum } from "../../src/spectrum/spectrum";
import * as choices from "./design/choices";
import type { Labels } from "./design/label";
import { readDesign } from "./design/read";
import { declare, unpack, whole, wholeIfGiven, type Input, type Named } from "./input";
import { readText } from "./parts/parts";
import * as screws from "./parts/screws";
import { readCatalog } from "./parts/user-catalog";
import { between, magnitude, positive, share, signed } from "./quantities/quantity";
import { KINDS } from "./quantities/units";
import { readMoves } from "./spectrum/moves";
import { readSpectrum } from "./spectrum/read";

export const asForce = declare(magnitude(KINDS.force), 'a force in N, or "0 N" for a real zero');
export const asSignedForce = declare(signed(KINDS.force), "a force in N");
export const asPreload = declare(between(KINDS.force, 0), "a preload in N");
export const asNut = declare(screws.readRatedNut, "a dynamic load rating in N, or a ball nut");
export const asLength = declare(positive(KINDS.length), "a length in mm");
export const asSpan = declare(positive(KINDS.span), "a length in mm");
export const asBallDiameter = declare(positive(KINDS.ballDiameter), "a ball diameter in mm");
export const asPlainDiameter = declare(positive(KINDS.diameter), "a diameter in mm");
export const asStress = declare(positive(KINDS.stress), "a pressure or stress in N/mm²");
export const asSpeed = declare(magnitude(KINDS.speed), 'a speed in min⁻¹, or "0 rpm" for a real zero');
export const asSignedSpeed = declare(signed(KINDS.speed), 'a speed in min⁻¹, or "0 rpm" for a real zero');
export const asFeed = declare(signed(KINDS.feed), 'a feed in mm/s, or "0 mm/s" for a real zero');
export const asSlidingSpeed = declare(
  magnitude(KINDS.slidingSpeed),
  'a sliding speed in m/min, or "0 m/min" for a real zero',
);
export const asTorque = declare(signed(KINDS.torque), 'a torque in N·m, or "0 Nm" for a real zero');
export const asRevolutions = declare(positive(KINDS.revolutions), "a life in revolutions");

export const asCount = declare((value) => Math.floor(between(KINDS.factor, 1)(value)), "a number of rows");
export const asShare = declare(share(10), "a share such as 0.9");
export const asShock = declare(between(KINDS.factor, 1, 10), "a shock factor");
export const asFriction = declare(between(KINDS.factor, 0, 1), "a coefficient of friction");
export const asFlankFactor = declare(between(KINDS.factor, 1, 2), "a flank factor");
export const asFrictionAngle = declare(between(KINDS.angle, 0, 45), "a friction angle in degrees");
export const asSpeedFactor = declare(between(KINDS.factor, 1000), "speed times diameter, such as 60000");

export const asThread = declare(screws.readThread, 'a thread such as "Tr24x5"');
export const asPitchDiameter = declare(
  screws.readPitchDiameter,
  'a thread such as "Tr24x5", or its pitch diameter in mm',
);
export const asShaft = declare(screws.readShaft, 'a thread such as "Tr24x5", or a root diameter in mm');
export const asDiameter = declare(screws.readNominalDiameter, "a diameter in mm");
export const asBallReturn = declare(screws.readBallReturn, "a nominal diameter in mm, or a ball nut");
export const asPartName = declare(readText, 'a part such as "ATLANTA 84 32 332"');
export const asText = declare(readText, "a text");
export const asLead = declare(screws.readLead, "a lead in mm");

export const asDimension = declare(choices.readDimension, "a dimension such as d2");
export const asMounting = declare(choices.readMounting, "fixed-free, pinned-pinned, fixed-pinned or fixed-fixed");
export const asMaterial = declare(choices.readMaterial, "a nut material such as Rg7, CuSn12, grey iron or plastic");
export const asFrictionState = declare(choices.readFrictionState, "static or moving");
export const asFrictionSource = declare(choices.readFrictionSource, "guide, PTS, Kammerer or ATLANTA");
export const asLubricated = declare(choices.readLubricated, "TRUE or FALSE");
export const asLoadMethod = declare(choices.readLoadMethod, "magnitude, iso, worse or servomech");
export const asSpeedMethod = declare(choices.readSpeedMethod, "beam, kammerer or servomech");

export function asSpectrum(argument: Named): Input<Spectrum> {
  return whole(argument, readSpectrum);
}

/** Two or more columns are a spectrum. One column is one load a row. */
export function asLoad(argument: Named): Input<Load> {
  const [, range] = unpack(argument);
  return range[0].length > 1 ? asSpectrum(argument) : asForce(argument);
}

/** Not given is `undefined`, which means the built-in parts. */
export function asCatalog(argument: Named): Input<Catalog | undefined> {
  return wholeIfGiven(argument, readCatalog);
}

export function asOptionalSpectrum(argument: Named): Input<Spectrum | undefined> {
  return wholeIfGiven(argument, readSpectrum);
}

export function asDesign<Design>(argument: Named, labels: Labels<Design>): Input<Design> {
  return whole(argument, (range) => readDesign(range, labels));
}

export function asMoves(argument: Named): Input<Move[]> {
  return whole(argument, readMoves);
}
