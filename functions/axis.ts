import { axisCalculation } from "../src/axis/check";
import { asCatalog, asDesign, asMoves, asPartName } from "./cells/arguments";
import { WHOLE_LABELS } from "./cells/design/whole-labels";
import { checks } from "./cells/each";

/**
 * Checks a screw, its bearings and its motor against a mass and its moves, in one table.
 * @customfunction AXIS.CHECK AXIS.CHECK
 * @param screw A ball nut or a sliding nut, such as "THK WTF 2040-2".
 * @param motor A motor, such as "SGM7A-30A".
 * @param design Rows of label and value, such as mass, orientation, length, mounting and life hours.
 * @param moves Rows of travel, feed, acceleration, process force and dwell, as SCREW.CYCLE takes them.
 * @param [catalog] A range with your own motors or screws, headed as SCREW.CATALOG heads its tables.
 * @example =AXIS.CHECK("THK WTF 2040-2", "SGM7A-30A", {"mass",80;"orientation","horizontal";"length",1100;"mounting",3;"life hours",30000}, {1000,1000,6667,15,0;-1000,1000,6667,15,5.2}) → "Check" …
 */
export function check(screw: any[][], motor: any[][], design: any[][], moves: any[][], catalog?: any[][]): any[][] {
  return checks(
    axisCalculation,
    asPartName({ screw }),
    asPartName({ motor }),
    asDesign({ design }, WHOLE_LABELS),
    asMoves({ moves }),
    asCatalog({ catalog }),
  );
}
