import { InputError, LookupError } from "../errors";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { seriesStiffness } from "../shaft/axial";
import { YOUNGS_MODULUS } from "../shaft/steel";
import type { Millimetres, Newtons, NewtonsPerMicrometre } from "../units";
import { CONTACT_ANGLE, trackCurvatures, type Raceway } from "./raceway";

// These follow ISO 3408-4 from memory. The standard's text was not read; the tests hold them against Kammerer's figures.

/** `nut` is the figure to design with; the others are the steps to it. `deflection` is in µm. */
export type StiffnessPart = "nut" | "body" | "contact" | "two-point" | "four-point" | "deflection";

/** The part of a turn whose balls carry nothing in Kammerer's nuts, as its stiffness tables imply. */
export const KAMMERER_UNLOADED_TURNS = 0.3;

/** Of steel on steel, in Hertz's formula for the approach of a ball. */
const MATERIAL_CONSTANT = 0.4643;

function accuracyFactor(toleranceClass = 5): number {
  if (toleranceClass > 5) throw new LookupError(message("nutGeometry.classTooCoarse", { toleranceClass }));
  return toleranceClass <= 1 ? 0.6 : toleranceClass <= 3 ? 0.55 : 0.5;
}

/** R_n/s: the preloaded nut as a thick cylinder that the balls spread. */
function bodyStiffness({ pitchDiameter, ball, turns, lead }: Raceway, nutDiameter: Millimetres): NewtonsPerMicrometre {
  if (nutDiameter <= pitchDiameter + ball) {
    throw new InputError(
      message("nutGeometry.noWall", {
        given: quantity(nutDiameter, "mm"),
        least: quantity(pitchDiameter + ball, "mm"),
      }),
    );
  }
  const [outer, inner] = [nutDiameter ** 2, (pitchDiameter + ball * Math.cos(CONTACT_ANGLE)) ** 2];
  return (
    (4 * Math.PI * turns * lead * YOUNGS_MODULUS * Math.tan(CONTACT_ANGLE) ** 2) /
    (1000 * ((outer + inner) / (outer - inner) + 1))
  );
}

/** Y·∛S of one Hertzian contact, where S sums its curvatures. */
function contactCompliance({ ball, conformity }: Raceway, trackCurvature: number): number {
  const groove = 1 / (conformity * ball);
  const sum = 4 / ball - groove + trackCurvature;
  const sine = Math.sqrt(1 - ((groove + trackCurvature) / sum) ** 2);
  return 1.282 * (-0.154 * sine ** 0.25 + 1.348 * sine ** 0.5 - 0.194 * sine) * Math.cbrt(sum);
}

/** Where part of a turn is unloaded, only the whole balls that remain count. */
function loadedBalls({ ballsPerTurn, turns }: Raceway, unloadedTurns?: number): number {
  if (!unloadedTurns) return ballsPerTurn;
  const balls = Math.floor(ballsPerTurn * (1 - unloadedTurns / turns));
  if (balls < 1) throw new InputError(message("nutGeometry.noBallLoaded", { unloadedTurns }));
  return balls;
}

/** k of one turn, N/µm^1.5. */
function stiffnessFactor(track: Raceway, unloadedTurns?: number): number {
  const { screw, nut } = trackCurvatures(track);
  const compliance = contactCompliance(track, screw) + contactCompliance(track, nut);
  const direction = (Math.sin(CONTACT_ANGLE) * Math.cos(track.leadAngle)) ** 2.5;
  return (loadedBalls(track, unloadedTurns) * direction) / (MATERIAL_CONSTANT ** 3 * compliance ** 1.5);
}

/** Kammerer's c_k = 2·∛(F·(k·i)²), for a load of 2.83 times the preload. */
export function contactStiffness(load: Newtons, factor: number, turns: number): NewtonsPerMicrometre {
  return 2 * Math.cbrt(load * (factor * turns) ** 2);
}

/** R = f_ar / (1/R_b/t + 2/R_n/s), with R_b/t = 2^1.5·∛(F_pr·(k·i)²): a single nut preloaded by oversize balls. */
export function nutStiffness(
  track: Raceway,
  nutDiameter: Millimetres,
  preload: Newtons,
  toleranceClass?: number,
  part: StiffnessPart = "nut",
  unloadedTurns?: number,
): number {
  if (preload === 0) throw new InputError(message("nutGeometry.noPreload"));
  const body = bodyStiffness(track, nutDiameter);
  const factor = stiffnessFactor(track, unloadedTurns) * track.turns;
  const contact = 2 ** 1.5 * Math.cbrt(preload * factor ** 2);
  const fourPoint = seriesStiffness([contact, body / 2]);
  if (part === "nut") return accuracyFactor(toleranceClass) * fourPoint;
  return {
    body,
    contact,
    "two-point": seriesStiffness([contact, body]),
    "four-point": fourPoint,
    deflection: (preload / factor) ** (2 / 3),
  }[part];
}
