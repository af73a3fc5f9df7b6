import { toleranceOf } from "../src/ballscrew/acceptance/tolerance-tests";
import { asLength } from "./cells/arguments";
import { each } from "./cells/each";
import { asGrade } from "./cells/inspection/tolerance-class";
import { asTestSize, asToleranceTest } from "./cells/inspection/tolerance-test";

/**
 * Acceptance limit of ISO 3408-3, in µm; for the drag torque (E12) in per cent.
 * @customfunction BALLSCREW.TOLERANCE BALLSCREW.TOLERANCE
 * @param test ep, vup, v300, v2pi, or a test from E1.1 to E12.
 * @param toleranceClass 0, 1, 3, 5, 7 or 10. "T5" is a transport screw of class 5.
 * @param [size] In mm: useful travel (ep, vup), nominal diameter (E5 to E8), flange (E9), nut diameter (E10), length (E11). E12: drag torque, N·m.
 * @param [size2] In mm: thread length (E5), distance of the gauge (E6.1, E7.1), useful travel (E12).
 * @param [size3] Nominal diameter in mm, for E12.
 * @example =BALLSCREW.TOLERANCE("ep", 5, 1500) → 55
 */
export function tolerance(
  test: any[][],
  toleranceClass: any[][],
  size?: any[][],
  size2?: any[][],
  size3?: any[][],
): any[][] {
  return each(
    (name, grade, sizeFor, second, third) => toleranceOf(name, grade, sizeFor?.(name), second, third),
    asToleranceTest({ test }),
    asGrade({ toleranceClass }),
    asTestSize.optional({ size }),
    asLength.optional({ size2 }),
    asLength.optional({ size3 }),
  );
}
