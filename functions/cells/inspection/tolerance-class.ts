import { TOLERANCE_CLASSES, type ToleranceClass } from "../../../src/ballscrew/acceptance/tolerance";
import type { Grade } from "../../../src/ballscrew/acceptance/tolerance-tests";
import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { shown } from "../errors";
import { declareWithZero } from "../input";
import type { Reader } from "../quantities/quantity";

const WANTED = message("acceptanceInput.toleranceClass");
const SPELLING = /^(?:(?:tolerance\s?)?class|(?:toleranz)?klasse)?\s?(it|ct|cp|[ptc])?\s?(\d{1,2})$/;

/** The class with its type, which is T where the text says so or the class is 7 or 10. */
const readGrade: Reader<Grade> = (value) => {
  const [, letters, digits] = SPELLING.exec(String(value).toLowerCase().replace(/\s+/g, " ")) ?? [];
  const toleranceClass = TOLERANCE_CLASSES.find((each) => each === Number(digits));
  if (toleranceClass === undefined)
    throw new InputError(message("acceptanceInput.unknownClass", { value: shown(value), wanted: WANTED }));
  return { toleranceClass, type: letters === "t" || letters === "ct" || toleranceClass >= 7 ? "T" : "P" };
};

export const readToleranceClass: Reader<ToleranceClass> = (value) => readGrade(value).toleranceClass;

// A blank that desktop Excel passes as 0 becomes class 0, the strictest.
export const asToleranceClass = declareWithZero(readToleranceClass, WANTED);
export const asGrade = declareWithZero(readGrade, WANTED);
