import type { Newtons } from "../units";
import { CONTACT_ANGLE, trackCurvatures, type Raceway } from "./raceway";

// These follow ISO 3408-5 from memory. The standard's text was not read; the tests hold them against Kammerer's figures.

/** By how the steel was made. It raises the dynamic rating only. */
export const MELT_FACTORS = { air: 1, degassed: 1.25, electroslag: 1.44, vacuum: 1.71 };

/** HV. Harder tracks earn no credit. */
const FULL_HARDNESS = 654;

function hardnessRatio(hardness = FULL_HARDNESS): number {
  return Math.min(hardness / FULL_HARDNESS, 1);
}

/** Coarser classes share the load less evenly among the balls. */
function classFactor(toleranceClass = 5): number {
  return toleranceClass <= 5 ? 1 : toleranceClass <= 7 ? 0.9 : 0.7;
}

/** C0 = k0 · z · i · D² · sin a · cos φ, with k0 = 27.74 / (D · √((2/D − 1/(f·D)) · (2/D + the screw's curvature))). */
export function staticRating(track: Raceway, hardness?: number, toleranceClass?: number): Newtons {
  const { ball, turns, conformity, leadAngle, ballsPerTurn } = track;
  const k0 =
    27.74 / (ball * Math.sqrt((2 / ball - 1 / (conformity * ball)) * (2 / ball + trackCurvatures(track).screw)));
  const basic = k0 * ballsPerTurn * turns * ball ** 2 * Math.sin(CONTACT_ANGLE) * Math.cos(leadAngle);
  return basic * hardnessRatio(hardness) ** 3 * classFactor(toleranceClass);
}

/** C = i^0.86 · C_s · (1 + (C_s/C_n)^(10/3))^−0.3, from the ratings of one turn of the screw and of the nut. */
export function dynamicRating(
  track: Raceway,
  meltFactor = MELT_FACTORS.air,
  hardness?: number,
  toleranceClass?: number,
): Newtons {
  const { pitchDiameter, ball, turns, conformity, leadAngle, ballsPerTurn } = track;
  const gamma = (ball * Math.cos(CONTACT_ANGLE)) / pitchDiameter;
  const shape = (gamma ** 0.3 * (1 - gamma) ** 1.39) / Math.cbrt(1 + gamma);
  const geometry = 93.2 * (1 - Math.sin(CONTACT_ANGLE) / 3) * shape * (1 - 1 / (2 * conformity)) ** -0.41;
  const angles = Math.cos(CONTACT_ANGLE) ** 0.86 * Math.tan(CONTACT_ANGLE) * Math.cos(leadAngle) ** 1.3;
  const screwTurn = geometry * angles * ballsPerTurn ** (2 / 3) * ball ** 1.8;
  const screwOverNut = ((1 - gamma) / (1 + gamma)) ** 1.723;
  const basic = turns ** 0.86 * screwTurn * (1 + screwOverNut ** (10 / 3)) ** -0.3;
  return basic * meltFactor * hardnessRatio(hardness) ** 2 * classFactor(toleranceClass);
}
