import type { Check } from "./check";
import type { AxisDesign } from "./design";
import type { Duty } from "./duty";
import { lengthRows } from "./length";
import { overPeopleRows } from "./over-people";
import { sagRows } from "./sag";
import type { Screw } from "./screw";

/** The rows that any screw may have. Those that do not apply are left out. */
export function screwRows(screw: Screw, design: AxisDesign, duty: Duty): Check[] {
  return [
    ...lengthRows(screw, design, duty.longestStroke),
    ...sagRows(screw, design),
    ...overPeopleRows(screw, design, duty),
  ];
}
