import type { Row } from "../catalog/table";
import type { Newtons, Share } from "../units";

/** Under Hertzian contact, one flank of a preloaded nut lifts off at 2^1.5 ≈ 2.83 times the preload. */
const LIFT_OFF_RATIO = 2 ** 1.5;

/** As a share of Ca: the preload at which Kammerer and THK print the stiffness of their preloaded nuts. */
export const DOUBLE_NUT_PRELOAD = 0.1;

/** As a share of Ca, of a nut that is made with a preload: a double one, or a single one with offset tracks. */
export function builtInPreload({ values }: Row): Share {
  return /double|preloaded/.test(String(values["Nut type"])) ? DOUBLE_NUT_PRELOAD : 0;
}

export function liftOffLoad(preload: Newtons): Newtons {
  return LIFT_OFF_RATIO * preload;
}

/** Kammerer's rule: lift off at the load that lasts 20 million revolutions, so F_pr = C / (∛20 · 2.83). */
export function recommendedPreload(rating: Newtons): Newtons {
  return rating / (Math.cbrt(20) * LIFT_OFF_RATIO);
}

/** The load on the flank that the force presses: F_pr · (1 + F/F_lim)^1.5 until the other lifts off, then F. */
export function loadedFlank(magnitude: Newtons, preload: Newtons): Newtons {
  const limit = liftOffLoad(preload);
  if (magnitude >= limit) return magnitude;
  const ratio = 1 + magnitude / limit;
  return preload * ratio * Math.sqrt(ratio);
}
