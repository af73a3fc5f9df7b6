import * as BALLSCREW from "./ballscrew";
import type { CustomFunction } from "./cells/cell";
import * as SCREW from "./screw";
import * as TR from "./tr";

const prefixes = { BALLSCREW, SCREW, TR };

/** Every custom function by the name that users type: the export `ptr` of tr.ts is TR.PTR. */
export const customFunctions: Readonly<Record<string, CustomFunction>> = Object.fromEntries(
  Object.entries(prefixes).flatMap(([prefix, exported]) =>
    Object.entries(exported).map(([name, run]) => [`${prefix}.${name.toUpperCase()}`, run as CustomFunction]),
  ),
);
