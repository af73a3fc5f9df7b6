import { LOGIC } from "./logic";
import { LOOKUPS } from "./lookups";
import { MATH } from "./math";
import { OPERATORS } from "./operators";
import { SUMS } from "./sums";
import { TEXT } from "./text";

const GROUPS = [OPERATORS, LOGIC, LOOKUPS, MATH, SUMS, TEXT];

export const NATIVE_EXECUTORS = GROUPS.flatMap(({ executors }) => executors);

/** The native functions that a verdict may rest on. */
export const PROVEN: ReadonlySet<string> = new Set(GROUPS.flatMap(({ proven }) => proven));

/** Those of our own making that take one value for each argument. */
export const SCALAR_NATIVES = NATIVE_EXECUTORS.filter(([made]) => "isScalar" in made && made.isScalar).map(
  ([, name]) => name,
);
