import { MOTORS, THK_AXIS, THK_MOVES, THK_SCREW } from "../functions/axis/axis-rig";
import { block } from "../functions/design/design-tables";
import { holdWorkings } from "./hold";

holdWorkings(
  ["src/ballscrew/precision-checks.ts"],
  [{}, { frequency: 57, accuracy: 100, "temperature rise": 5, "tolerance class": 3 }].map((labels) => [
    "AXIS.CHECK",
    THK_SCREW,
    "Round",
    block({ ...THK_AXIS, ...labels }),
    THK_MOVES,
    MOTORS,
  ]),
);
