import { TOLERANCE_CLASSES, type ToleranceClass } from "../../../src/ballscrew/acceptance/tolerance";
import type { Grade } from "../../../src/ballscrew/acceptance/tolerance-tests";
import { InputError } from "../../../src/errors";
import { shown } from "../errors";
import { declareWithZero } from "../input";
import type { Reader } from "../quantities/quantity";

const WANTED = 'a tolerance class: 0, 1, 3, 5, 7 or 10, also written as "IT5", "P5" or "T7"';
const SPELLING = /^(?:(?:tolerance\s?)?class|(?:toleranz)?klasse)?\s?(it|ct|cp|[ptc])?\s?(\d{1,2})$/;

/** The class with its type, which is T where the text says so or the class is 7 or 10. */
const readGrade: Reader<Grade> = (value) => {
  const [, letters, digits] = SPELLING.exec(String(value).toLowerCase().replace(/\s+/g, " ")) ?? [];
  const toleranceClass = TOLERANCE_CLASSES.find((each) => each === Number(digits));
  if (toleranceClass === undefined) throw new InputError(`${shown(value)} is not known. Give ${WANTED}.`);
  return { toleranceClass, type: letters === "t" || letters === "ct" || toleranceClass >= 7 ? "T" : "P" };
};

export const readToleranceClass: Reader<ToleranceClass> = (value) => readGrade(value).toleranceClass;

// A blank that desktop Excel passes as 0 becomes class 0, the strictest.
export const asToleranceClass = declareWithZero(readToleranceClass, WANTED);
export const asGrade = declareWithZero(readGrade, WANTED);
