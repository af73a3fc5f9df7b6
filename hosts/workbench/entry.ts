import { CellValueType, getNumfmtParseValueFilter, type ICellData } from "@univerjs/core";
import { toUniverFormula } from "../univer/formula";

const readsTwoWays = [
  // 1,500 is 1500 in English and 1.5 in German.
  /^[+-]?[1-9]\d{0,2},\d{3}$/,
  // The grid's decimal mark is the point, so 3.175 is a decimal. But who types 7.500 may well mean 7500.
  /^[+-]?[1-9]\d{0,2}\.\d\d0$/,
];
const decimalComma = /^[+-]?\d+,\d+$/;

/** Univer makes numbers of much else: 7,5% becomes 75 %, 1:4 and 5 A become times, and 6-10 becomes a date. */
const safeForUniver = [
  /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*%?$/i,
  /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/,
  /^\d{4}-\d\d-\d\d$/,
];

/**
 * The cell for text that Univer would misread when it is typed or pasted, or undefined where Univer reads it well.
 * What is in doubt stays text, which a function either reads or refuses with a message.
 */
export function readEntry(entry: string): ICellData | undefined {
  if (entry.startsWith("=")) {
    const formula = toUniverFormula(entry);
    return formula === entry ? undefined : { f: formula, v: null };
  }
  const text = entry.trim();
  const asText = { v: text, t: CellValueType.STRING };
  if (readsTwoWays.some((pattern) => pattern.test(text))) return asText;
  if (decimalComma.test(text)) return { v: Number(text.replace(",", ".")), t: CellValueType.NUMBER };
  if (safeForUniver.some((pattern) => pattern.test(text))) return undefined;
  return getNumfmtParseValueFilter(text) ? asText : undefined;
}
