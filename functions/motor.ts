import { motorCalculation, motorSelectionTable, motorTorque } from "../src/motor/check-and-select";
import { rmsTorque } from "../src/motor/rms";
import { asCatalog, asCount, asDesign, asOptionalSpectrum, asPartName, asSpeed, asVoltage } from "./cells/arguments";
import { MOTOR_LABELS } from "./cells/design/motor-labels";
import { checks, each, table } from "./cells/each";
import { asTorqueCycle } from "./cells/spectrum/torque-cycle";

/**
 * Root mean square of a motor's torque over a cycle, in N·m.
 * @customfunction MOTOR.RMS MOTOR.RMS
 * @param cycle Rows of torque in N·m and time in s, pauses included; or a record with timestamps under a header.
 * @example =MOTOR.RMS({4.73,0.15;0.12,0.85;-4.49,0.15;0,2.6}) → 1.31
 */
export function rms(cycle: any[][]): any[][] {
  return each(rmsTorque, asTorqueCycle({ cycle }));
}

/**
 * The peak torque that a motor gives at a speed, in N·m: from your curve, or else from its winding and the supply.
 * @customfunction MOTOR.TORQUE MOTOR.TORQUE
 * @param motor A motor with its winding, such as "BM 82 L 400 V".
 * @param speed Speed of the motor, min⁻¹.
 * @param [voltage] The drive's supply, V. Default: the winding's own.
 * @param [catalog] A range with your own motors or screws, headed as SCREW.CATALOG heads its tables.
 * @example =MOTOR.TORQUE("BM 102 L8 400 V", 1000) → 30
 */
export function torque(motor: any[][], speed: any[][], voltage?: any[][], catalog?: any[][]): any[][] {
  return each(
    motorTorque,
    asPartName({ motor }),
    asSpeed({ speed }),
    asVoltage.optional({ voltage }),
    asCatalog({ catalog }),
  );
}

/**
 * Checks a servomotor on a jack or a screw against a design, and shows the working of every check.
 * @customfunction MOTOR.CHECK MOTOR.CHECK
 * @param part A motor with its winding, such as "BM 82 L 400 V".
 * @param design Rows of label and value, such as jack or screw, mass, feed, acceleration and length.
 * @param [spectrum] A load spectrum, in place of the design's force. SCREW.CYCLE makes one from moves.
 * @param [catalog] A range with your own motors or screws, headed as SCREW.CATALOG heads its tables.
 * @example =MOTOR.CHECK("BM 102 S 400 V", {"screw","84 32 332";"mass",200;"feed",100;"stroke",500;"acceleration",1000;"length",800}) → "Check" …
 */
export function check(part: any[][], design: any[][], spectrum?: any[][], catalog?: any[][]): any[][] {
  return checks(
    motorCalculation,
    asPartName({ part }),
    asDesign({ design }, MOTOR_LABELS),
    asOptionalSpectrum({ spectrum }),
    asCatalog({ catalog }),
  );
}

/**
 * The smallest servomotors that pass MOTOR.CHECK, or the nearest misses.
 * @customfunction MOTOR.SELECT MOTOR.SELECT
 * @param design Rows of label and value, such as jack or screw, mass, feed, acceleration and length.
 * @param [spectrum] A load spectrum, in place of the design's force. SCREW.CYCLE makes one from moves.
 * @param [catalog] A range with your own motors or screws, headed as SCREW.CATALOG heads its tables.
 * @param [count] The most rows to give. Default 10.
 * @example =MOTOR.SELECT({"screw","84 32 332";"mass",200;"feed",100;"stroke",500;"acceleration",1000;"length",800}) → "Part" …
 */
export function select(design: any[][], spectrum?: any[][], catalog?: any[][], count?: any[][]): any[][] {
  return table(
    motorSelectionTable,
    asDesign({ design }, MOTOR_LABELS),
    asOptionalSpectrum({ spectrum }),
    asCatalog({ catalog }),
    asCount.optional({ count }),
  );
}
