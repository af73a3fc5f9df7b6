import type { WholeDesign } from "../../../src/axis/design";
import { listLabel, type Labels } from "./label";
import { BALL_LABELS, SLIDING_LABELS } from "./labels";
import { MOTOR_LABELS } from "./motor-labels";

/** The screw is an argument or a result, and the mass that loads it is the one that moves. */
const NOT_FOR_AN_AXIS = ["jack", "screw", "efficiency", "movedMass"];

export const WHOLE_LABELS: Labels<WholeDesign> = {
  ...(Object.fromEntries(
    Object.entries(MOTOR_LABELS).filter(([field]) => !NOT_FOR_AN_AXIS.includes(field)),
  ) as typeof MOTOR_LABELS),
  ...BALL_LABELS,
  ...SLIDING_LABELS,
  maker: { ...BALL_LABELS.maker, names: [...BALL_LABELS.maker.names, "screw maker", "Spindelhersteller"] },
  motorMaker: listLabel("motor maker, Motorhersteller, motor manufacturer, motor brand"),
};
