import { InputError, LookupError } from "../../errors";
import { message, type Text } from "../../messages/message";
import {
  dragTorqueTolerance,
  isTransport,
  meanTravelTolerance,
  travelVariationTolerance,
  v2piTolerance,
  v300Tolerance,
  type ScrewType,
} from "./tolerance";
import { overhungRunOutTolerance, parallelismTolerance, straightnessTolerance } from "./tolerance-run-out";
import { bandOf, limitIn, type ToleranceClass } from "./tolerance-table";

// prettier-ignore
export const TOLERANCE_TESTS = [
  "ep", "E1.1", "E1.2", "E2", "E3", "E4", "E5", "E6.1", "E6.2", "E7.1", "E7.2", "E8.1", "E8.2", "E9", "E10", "E11", "E12",
] as const;

export type ToleranceTest = (typeof TOLERANCE_TESTS)[number];

/** A class with its type, as in T5. */
export interface Grade {
  toleranceClass: ToleranceClass;
  type: ScrewType;
}

const TRAVEL = message("acceptanceInput.usefulTravel");
const DIAMETER = message("acceptanceInput.diameter");
const POSITIONING_ONLY: readonly ToleranceTest[] = ["E1.1", "E2", "E4"];

/** The limit of any test: µm, or per cent for E12. Sizes that a test does not use are ignored. */
export function toleranceOf(
  test: ToleranceTest,
  { toleranceClass, type }: Grade,
  size?: number,
  size2?: number,
  size3?: number,
): number {
  const need = (value: number | undefined, meaning: Text, name = "size"): number => {
    if (value === undefined) throw new InputError(message("acceptanceInput.noSize", { name, test, meaning }));
    return value;
  };
  if (POSITIONING_ONLY.includes(test) && isTransport(toleranceClass, type)) {
    throw new LookupError(message("isoTolerance.positioningOnly", { test, toleranceClass }));
  }
  switch (test) {
    case "ep":
    case "E1.1":
      return meanTravelTolerance(toleranceClass, need(size, TRAVEL), type);
    case "E1.2":
      return meanTravelTolerance(toleranceClass, need(size, TRAVEL), "T");
    case "E2":
      return travelVariationTolerance(toleranceClass, need(size, TRAVEL));
    case "E3":
      return v300Tolerance(toleranceClass);
    case "E4":
      return v2piTolerance(toleranceClass);
    case "E5":
      return straightnessTolerance(toleranceClass, need(size, DIAMETER), size2);
    case "E6.1":
    case "E7.1":
      return overhungRunOutTolerance(test, toleranceClass, need(size, DIAMETER), size2);
    case "E6.2":
    case "E7.2":
    case "E8.1":
    case "E8.2":
      return limitIn(bandOf(test, need(size, DIAMETER)), toleranceClass);
    case "E9":
      return limitIn(bandOf(test, need(size, message("acceptanceInput.flangeDiameter"))), toleranceClass);
    case "E10":
      return limitIn(bandOf(test, need(size, message("acceptanceInput.nutDiameter"))), toleranceClass);
    case "E11":
      return parallelismTolerance(toleranceClass, size);
    case "E12":
      return dragTorqueTolerance(
        toleranceClass,
        need(size, message("acceptanceInput.dragTorque")),
        need(size2, TRAVEL, "size2"),
        need(size3, DIAMETER, "size3"),
      );
  }
}
