import type { Load } from "../../src/ballscrew/mean-load";
import type { Catalog } from "../../src/catalog/catalog";
import { message } from "../../src/messages/message";
import type { Move } from "../../src/spectrum/moves";
import type { Spectrum } from "../../src/spectrum/spectrum";
import * as choices from "./design/choices";
import { readRevolutions } from "./design/cycles";
import type { Labels } from "./design/label";
import { readDesign } from "./design/read";
import { styleOfDesign } from "./design/style";
import { declare, unpack, whole, wholeIfGiven, type Input, type Named } from "./input";
import { readText } from "./parts/parts";
import * as screws from "./parts/screws";
import { readCatalog } from "./parts/user-catalog";
import { between, magnitude, positive, share, signed } from "./quantities/quantity";
import { KINDS } from "./quantities/units";
import { readVoltage } from "./quantities/voltage";
import { readMoves } from "./spectrum/moves";
import { readSpectrum } from "./spectrum/read";

export const asForce = declare(magnitude(KINDS.force), message("argument.force"));
export const asSignedForce = declare(signed(KINDS.force), message("argument.signedForce"));
export const asPreload = declare(between(KINDS.force, 0), message("argument.preload"));
export const asNut = declare(screws.readRatedNut, message("argument.nut"));
export const asLength = declare(positive(KINDS.length), message("argument.length"));
export const asSpan = declare(positive(KINDS.span), message("argument.length"));
export const asBallDiameter = declare(positive(KINDS.ballDiameter), message("argument.ballDiameter"));
export const asPlainDiameter = declare(positive(KINDS.diameter), message("argument.plainDiameter"));
export const asStress = declare(positive(KINDS.stress), message("argument.stress"));
export const asSpeed = declare(magnitude(KINDS.speed), message("argument.speed"));
export const asSignedSpeed = declare(signed(KINDS.speed), message("argument.speed"));
export const asFeed = declare(signed(KINDS.feed), message("argument.feed"));
export const asSlidingSpeed = declare(magnitude(KINDS.slidingSpeed), message("argument.slidingSpeed"));
export const asTorque = declare(signed(KINDS.torque), message("argument.torque"));
export const asVoltage = declare(readVoltage, message("torqueAtSpeed.voltage"));
export const asRevolutions = declare(readRevolutions, message("argument.revolutions"));

export const asCount = declare((value) => Math.floor(between(KINDS.factor, 1)(value)), message("argument.count"));
export const asShare = declare(share(10), message("argument.share"));
export const asShock = declare(between(KINDS.factor, 1, 10), message("argument.shock"));
export const asFriction = declare(between(KINDS.factor, 0, 1), message("argument.friction"));
export const asFlankFactor = declare(between(KINDS.factor, 1, 2), message("argument.flankFactor"));
export const asFrictionAngle = declare(between(KINDS.angle, 0, 45), message("argument.frictionAngle"));
export const asSpeedFactor = declare(between(KINDS.factor, 1000), message("argument.speedFactor"));

export const asThread = declare(screws.readThread, message("argument.thread"));
export const asPitchDiameter = declare(screws.readPitchDiameter, message("argument.pitchDiameter"));
export const asShaft = declare(screws.readShaft, message("argument.shaft"));
export const asDiameter = declare(screws.readNominalDiameter, message("argument.plainDiameter"));
export const asBallReturn = declare(screws.readBallReturn, message("argument.ballReturn"));
export const asPartName = declare(readText, message("argument.partName"));
export const asText = declare(readText, message("argument.text"));
export const asLead = declare(screws.readLead, message("argument.lead"));

export const asDimension = declare(choices.readDimension, message("argument.dimension"));
export const asMounting = declare(choices.readMounting, message("argument.mounting"));
export const asMaterial = declare(choices.readMaterial, message("argument.material"));
export const asFrictionState = declare(choices.readFrictionState, message("argument.frictionState"));
export const asFrictionSource = declare(choices.readFrictionSource, message("argument.frictionSource"));
export const asLubricated = declare(choices.readLubricated, message("argument.lubricated"));
export const asLoadMethod = declare(choices.readLoadMethod, message("argument.loadMethod"));
export const asSpeedMethod = declare(choices.readSpeedMethod, message("argument.speedMethod"));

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
  return { ...whole(argument, (range) => readDesign(range, labels)), style: () => styleOfDesign(unpack(argument)[1]) };
}

export function asMoves(argument: Named): Input<Move[]> {
  return whole(argument, readMoves);
}
