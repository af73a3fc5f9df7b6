import * as AXIS from "./axis";
import * as BALLSCREW from "./ballscrew";
import * as BALLSCREW_ACCEPTANCE from "./ballscrew-acceptance";
import * as BALLSCREW_GEOMETRY from "./ballscrew-geometry";
import * as BALLSCREW_TOLERANCE from "./ballscrew-tolerance";
import type { CustomFunction } from "./cells/cell";
import * as JACK from "./jack";
import * as JACK_DESIGN from "./jack-design";
import * as JACK_ORDER from "./jack-order";
import * as MOTOR from "./motor";
import * as SCREW from "./screw";
import * as SCREW_AXIAL from "./screw-axial";
import * as SCREW_DRIVE from "./screw-drive";
import * as TR from "./tr";

export const prefixes = {
  AXIS,
  BALLSCREW: { ...BALLSCREW, ...BALLSCREW_ACCEPTANCE, ...BALLSCREW_GEOMETRY, ...BALLSCREW_TOLERANCE },
  JACK: { ...JACK, ...JACK_DESIGN, ...JACK_ORDER },
  MOTOR,
  SCREW: { ...SCREW, ...SCREW_AXIAL, ...SCREW_DRIVE },
  TR,
};

/** Every custom function by the name that users type: the export `ptr` of tr.ts is TR.PTR. */
export const customFunctions: Readonly<Record<string, CustomFunction>> = Object.fromEntries(
  Object.entries(prefixes).flatMap(([prefix, exported]) =>
    Object.entries(exported).map(([name, run]) => [`${prefix}.${name.toUpperCase()}`, run as CustomFunction]),
  ),
);
