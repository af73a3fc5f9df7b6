import { jackCalculation, jackSelectionTable, liftSystemCalculation } from "../src/jack/check-and-select";
import { asCatalog, asCount, asDesign, asOptionalSpectrum } from "./cells/arguments";
import { JACK_LABELS } from "./cells/design/jack-labels";
import { checks, table } from "./cells/each";
import { asJack } from "./cells/parts/jacks";

/**
 * Checks a ball-screw jack against a design, and shows the working of every check.
 * @customfunction JACK.CHECK JACK.CHECK
 * @param jack A jack such as "MA 50 BS 40x10 Mod.A RV", or its whole order code.
 * @param design Rows of label and value, such as force, feed, length, mounting and life hours.
 * @param [spectrum] A load spectrum with feeds, in place of the design's force.
 * @param [catalog] A range that lists the jacks allowed, in a column Part.
 * @example =JACK.CHECK("MA 50 BS 40x10 Mod.A RV", {"force",7000;"feed",10;"length",1000;"mounting",1}) → "Check" …
 */
export function check(jack: any[][], design: any[][], spectrum?: any[][], catalog?: any[][]): any[][] {
  return checks(
    jackCalculation,
    asJack({ jack }),
    asDesign({ design }, JACK_LABELS),
    asOptionalSpectrum({ spectrum }),
    asCatalog({ catalog }),
  );
}

/**
 * The smallest of Servomech's jacks that pass JACK.CHECK, or the nearest misses.
 * @customfunction JACK.SELECT JACK.SELECT
 * @param design Rows of label and value. The labels family, model, ratio and lead narrow the choice; jacks makes it a lift system.
 * @param [spectrum] A load spectrum with feeds, in place of the design's force.
 * @param [catalog] A range that lists the jacks allowed, in a column Part.
 * @param [count] The most rows to give. Default 10.
 * @example =JACK.SELECT({"force",7000;"feed",10;"length",1000;"mounting","Euler I"}) → "Part" …
 * @example =LEFT(INDEX(JACK.SELECT({"force",7000;"feed",10;"length",1000;"mounting","Euler I"}), 2, 4), 2) → "40"
 */
export function select(design: any[][], spectrum?: any[][], catalog?: any[][], count?: any[][]): any[][] {
  return table(
    jackSelectionTable,
    asDesign({ design }, JACK_LABELS),
    asOptionalSpectrum({ spectrum }),
    asCatalog({ catalog }),
    asCount.optional({ count }),
  );
}

/**
 * Checks a lift of 2 to 8 jacks on one motor: the most loaded jack, the torque in each shaft, and the motor's power, starting torque and brake.
 * @customfunction JACK.SYSTEM JACK.SYSTEM
 * @param jack A jack such as "MA 50 BS 40x10 Mod.A RV", or its whole order code.
 * @param design Rows of label and value: the whole lift's force or mass, jacks, feed, and optionally layout and load share.
 * @param [spectrum] The whole lift's load spectrum with feeds, in place of the design's force.
 * @example =JACK.SYSTEM("MA 50 BS 40x10 Mod.A RV", {"force",100000;"jacks",4;"input speed",1500}) → "Check" …
 */
export function system(jack: any[][], design: any[][], spectrum?: any[][]): any[][] {
  return checks(
    liftSystemCalculation,
    asJack({ jack }),
    asDesign({ design }, JACK_LABELS),
    asOptionalSpectrum({ spectrum }),
  );
}
