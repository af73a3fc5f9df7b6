import { axisCalculation } from "../src/axis/check";
import { axisSelectionTable } from "../src/axis/select";
import { asCatalog, asCount, asDesign, asMoves, asPartName } from "./cells/arguments";
import { WHOLE_LABELS } from "./cells/design/whole-labels";
import { checks, table } from "./cells/each";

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

/**
 * The best pairs of screw and motor for a mass and its moves, or the nearest misses.
 * @customfunction AXIS.SELECT AXIS.SELECT
 * @param design Rows of label and value, such as mass, orientation, length, mounting and life hours.
 * @param moves Rows of travel, feed, acceleration, process force and dwell, as SCREW.CYCLE takes them.
 * @param [catalog] A range with your own motors or screws, headed as SCREW.CATALOG heads its tables.
 * @param [count] The most rows to give. Default 10.
 * @example =AXIS.SELECT({"mass",80;"orientation","horizontal";"length",1100;"mounting",3;"life hours",30000}, {1000,1000,6667,15,0;-1000,1000,6667,15,5.2}) → "Screw" …
 */
export function select(design: any[][], moves: any[][], catalog?: any[][], count?: any[][]): any[][] {
  return table(
    axisSelectionTable,
    asDesign({ design }, WHOLE_LABELS),
    asMoves({ moves }),
    asCatalog({ catalog }),
    asCount.optional({ count }),
  );
}
