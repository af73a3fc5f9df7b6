import { CellValueType, type ICellData } from "@univerjs/core";
import { toUniverFormula } from "../univer/formula";

/** 1,500 is 1500 in English and 1.5 in German. */
const commaEitherWay = /^[+-]?[1-9]\d{0,2},\d{3}$/;
/** The grid's decimal mark is the point, so 3.175 is a decimal. But who types 7.500 may well mean 7500. */
const pointEitherWay = /^[+-]?[1-9]\d{0,2}\.\d\d0$/;
/** A ratio, a fraction or a span, such as 1:4, 1/2 or 6-10, which Univer takes for a time or a date. */
const pairOfNumbers = /^\d+\s*[:/-]\s*\d+$/;
const decimalComma = /^[+-]?\d+,\d+$/;

/**
 * The cell for text that Univer would misread when it is typed or pasted, or undefined where Univer reads it well.
 * A number that reads two ways stays text, so that a function refuses it with a message.
 */
export function readEntry(entry: string): ICellData | undefined {
  const text = entry.trim();
  if (entry.startsWith("=")) {
    const formula = toUniverFormula(entry);
    return formula === entry ? undefined : { f: formula, v: null };
  }
  if ([commaEitherWay, pointEitherWay, pairOfNumbers].some((pattern) => pattern.test(text))) {
    return { v: text, t: CellValueType.STRING };
  }
  if (decimalComma.test(text)) return { v: Number(text.replace(",", ".")), t: CellValueType.NUMBER };
  return undefined;
}
