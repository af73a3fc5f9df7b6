import { message } from "../src/messages/message";
import * as drive from "../src/shaft/drive";
import { moveTime as timeOfMove } from "../src/spectrum/move-profile";
import { asDesign, asFeed, asLead, asShare, asTorque } from "./cells/arguments";
import { TRACE_LABELS } from "./cells/design/trace-labels";
import { each, table } from "./cells/each";
import { declare, declareWithZero, whole } from "./cells/input";
import { readText } from "./cells/parts/parts";
import { convert as convertUnit } from "./cells/quantities/convert";
import { positive, signed } from "./cells/quantities/quantity";
import { KINDS } from "./cells/quantities/units";
import { spectrumOfTrace } from "./cells/spectrum/drive-trace";

const asFigure = declareWithZero(signed(KINDS.factor), message("argument.figure"));
const asTravel = declareWithZero(signed(KINDS.length), message("argument.length"));
const asAcceleration = declare(positive(KINDS.acceleration), message("argument.rampRate"));
const asJerk = declare(positive(KINDS.jerk), message("argument.jerk"));
const asUnit = declare(readText, message("argument.unit"));

/**
 * Axial force that a torque gives on any screw, in N.
 * @customfunction SCREW.THRUST SCREW.THRUST
 * @param torque Torque at the screw, N·m. A stepper gives less at speed than its holding torque.
 * @param lead Lead in mm, a thread or a part.
 * @param efficiency Efficiency of the screw and its bearings together.
 * @example =SCREW.THRUST(5.8, 5, 0.81) → 5904
 * @example =SCREW.THRUST("425 oz-in", "0.2 in", 0.9) → 3341
 */
export function thrust(torque: any[][], lead: any[][], efficiency: any[][]): any[][] {
  return each(drive.thrust, asTorque({ torque }), asLead({ lead }), asShare({ efficiency }));
}

/**
 * A load spectrum from a drive's record of torque or current.
 * @customfunction SCREW.TRACE SCREW.TRACE
 * @param trace Columns under a header: time; torque or current; and speed, feed or position.
 * @param design Rows of label and value: lead and efficiency, or screw. Where known: gear ratio, torque constant, inertia, friction torque, sample time.
 * @example =SCREW.TRACE({"Time","Speed","Torque";0,1200,4;1,1200,1;3,0,0}, {"lead",10;"efficiency",0.9}) → "Force [N]" …
 * @example =INDEX(SCREW.TRACE({"Time","Speed","Torque";0,1200,4;1,1200,1;3,0,0}, {"lead",10;"efficiency",0.9}), 2, 1) → 2262
 */
export function trace(trace: any[][], design: any[][]): any[][] {
  return table(
    spectrumOfTrace,
    whole({ trace }, (range) => range),
    asDesign({ design }, TRACE_LABELS),
  );
}

/**
 * A value in another unit.
 * @customfunction SCREW.CONVERT SCREW.CONVERT
 * @param value A number without its unit.
 * @param from Its unit, such as "N·m", "N" or "mm/s".
 * @param to The unit wanted, such as "oz-in", "lbf" or "ipm".
 * @example =SCREW.CONVERT(3, "N·m", "oz-in") → 424.8
 */
export function convert(value: any[][], from: any[][], to: any[][]): any[][] {
  return each(convertUnit, asFigure({ value }), asUnit({ from }), asUnit({ to }));
}

/**
 * Time of a move from rest to rest, in s.
 * @customfunction SCREW.MOVETIME SCREW.MOVETIME
 * @param travel Travel, mm.
 * @param feed Linear speed, mm/s.
 * @param acceleration Acceleration and deceleration, mm/s².
 * @param [jerk] Jerk of an S-curve, mm/s³. Leave it out for straight ramps.
 * @example =SCREW.MOVETIME(1000, 500, 5000, 50000) → 2.2
 */
export function moveTime(travel: any[][], feed: any[][], acceleration: any[][], jerk?: any[][]): any[][] {
  return each(
    timeOfMove,
    asTravel({ travel }),
    asFeed({ feed }),
    asAcceleration({ acceleration }),
    asJerk.optional({ jerk }),
  );
}
