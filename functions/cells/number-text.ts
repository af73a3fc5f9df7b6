import { InputError } from "../../src/errors";
import { quote } from "../../src/wording";
import type { Cell } from "./cell";
import { LIMITS } from "./limits";

export type DecimalMark = "." | ",";

/** Says which decimal mark the rest of a table uses. It is asked only about text that reads two ways. */
export type Notation = () => DecimalMark | undefined;

export interface NumberText {
  value: number;
  /** What follows the number, or "" */
  unit: string;
}

/** Sign, digits with marks between them, exponent, unit. A space or an apostrophe can only group three digits. */
const PARTS = /^([+-]?) ?(\d{1,3}(?:[ '’]\d{3})+(?!\d)(?:[.,]\d+)?|\d+(?:[.,]\d+)*|[.,]\d+)(e[+-]?\d+)?( ?)(.*)$/i;
const TWO_WAYS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const READS_WITH: Record<DecimalMark, RegExp> = {
  ".": /^(?:\d*|[1-9]\d{0,2}(?:,\d{3})+|\d{1,3}(?:[ '’]\d{3})+)(?:\.\d+)?$/,
  ",": /^(?:\d*|[1-9]\d{0,2}(?:\.\d{3})+|\d{1,3}(?:[ '’]\d{3})+)(?:,\d+)?$/,
};

function split(text: string): RegExpExecArray | null {
  return PARTS.exec(text.replace(/\s+/g, " ").replace(/^[−–]/, "-"));
}

/** The decimal marks under which the digits are well formed. Before an exponent, a lone mark is the decimal one. */
function possibleMarks(digits: string, exponent: string | undefined): DecimalMark[] {
  if (exponent && TWO_WAYS.test(digits)) return [digits.includes(".") ? "." : ","];
  return ([".", ","] as const).filter((mark) => READS_WITH[mark].test(digits));
}

/** Reads "4,9 kN", "1.234,5", "12 500" or "1e3" the same in every locale. Other text gives undefined. */
export function parseNumberText(text: string, notation?: Notation): NumberText | undefined {
  const parts = split(text);
  if (!parts) return undefined;
  const [, sign, digits, exponent, gap, unit] = parts;
  const marks = possibleMarks(digits, exponent);
  if (marks.length === 0) return undefined;
  const mark = marks.length === 2 && TWO_WAYS.test(digits) ? notation?.() : marks[0];
  if (!mark) {
    const [whole, rest] = digits.split(/[.,]/);
    const small = Number(`${whole}.${rest}`);
    throw new InputError(
      `${quote(text)} reads two ways, as ${whole}${rest} or as ${small}. ` +
        `Enter a number, or write ${whole}${rest} or ${digits}0.`,
    );
  }
  if (!gap && digits.endsWith("1") && /^\/(?:min|s)$/i.test(unit)) {
    throw new InputError(
      `${quote(text)} reads two ways: its last 1 may belong to the unit. Put a space before the unit.`,
    );
  }
  const [whole, fraction = "0"] = digits.split(mark);
  return { value: Number(`${sign}${whole.replace(/\D/g, "")}.${fraction}${exponent ?? ""}`), unit };
}

/** Whether the text starts like a number, well formed or not. */
export function startsWithNumber(text: string): boolean {
  return /^[+−–-]? ?[.,]?\d/.test(text);
}

/**
 * The notation that a table's unmistakable numbers share. `isUnit` keeps text such as the phase name "1.2 Lifting"
 * from having a say.
 */
export function notationOf(cells: () => Iterable<Cell>, isUnit: (text: string) => boolean): Notation {
  let marks: Set<DecimalMark> | undefined;
  return () => {
    if (!marks) {
      marks = new Set();
      for (const cell of cells()) {
        const parts = typeof cell === "string" && cell.length <= LIMITS.textLength && split(cell.trim());
        if (!parts || (parts[5] && !isUnit(parts[5]))) continue;
        const possible = possibleMarks(parts[2], parts[3]);
        if (possible.length === 1) marks.add(possible[0]);
      }
    }
    return marks.size === 1 ? [...marks][0] : undefined;
  };
}

/** Whether the text is a number with at most a unit after it. A word that is no known unit counts as a bad one. */
export function isQuantityText(text: string, isUnit: (text: string) => boolean): boolean {
  const unit = split(text)?.[5];
  return unit !== undefined && (!/\d/.test(unit) || isUnit(unit));
}
