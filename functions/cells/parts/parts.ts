import { BUILT_IN } from "../../../src/catalog/catalog";
import type { Part } from "../../../src/catalog/part";
import { goesByWords } from "../../../src/catalog/part-names";
import type { PartType } from "../../../src/catalog/parts-table";
import { tradeSizeOf, type TradeSize } from "../../../src/catalog/trade-size";
import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { shown, type Value } from "../errors";
import { requireShortText } from "../limits";
import { isQuantityText } from "../quantities/number-text";
import type { Reader } from "../quantities/quantity";
import { isUnit } from "../quantities/units";

/** Text, or a number that a sheet made of an order code. */
export const readText: Reader<string> = (value) => {
  if (typeof value !== "string" && typeof value !== "number")
    throw new InputError(message("reading.notAName", { value: shown(value) }));
  requireShortText(String(value));
  return String(value);
};

/** ATLANTA's codes lose their spaces when typed as a number. No rating or length in these units is near 8 million. */
function isOrderCode(value: Value): boolean {
  const number = typeof value === "string" && /^\d{7}$/.test(value) ? Number(value) : value;
  return typeof number === "number" && number >= 8e6 && number < 9e6 && BUILT_IN.has(String(number));
}

/** Whether the value is meant as a part. Text without a digit, or a number with a unit, is a bad quantity instead. */
function namesPart(value: Value): boolean {
  if (isOrderCode(value)) return true;
  if (typeof value !== "string") return false;
  requireShortText(value);
  return !isQuantityText(value, isUnit) && (/\d/.test(value) || BUILT_IN.has(value));
}

/** Lets a part of these types stand in for what `read` reads. */
export function orPart<T>(read: Reader<T>, types: readonly PartType[], fromPart: (part: Part) => T): Reader<T> {
  return (value, notation) =>
    namesPart(value) ? fromPart(BUILT_IN.find(String(value), types)) : read(value, notation);
}

/** The size that a value gives, unless it names one part. A sheet makes a number of 1605. */
export function sizeIn(value: Value, types: readonly PartType[]): TradeSize | undefined {
  if (typeof value === "number") return value > 1000 ? tradeSizeOf(String(value)) : undefined;
  if (typeof value !== "string") return undefined;
  requireShortText(value);
  const size = tradeSizeOf(value);
  if (!size || /^\d+$/.test(value)) return size;
  // "Rexroth 16x5" fits several parts, and still gives a lead.
  const isPart =
    BUILT_IN.matches(value, types).length === 1 || (size.kind === "other" && BUILT_IN.matches(value).some(goesByWords));
  return isPart ? undefined : size;
}
