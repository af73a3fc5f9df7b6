import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { quote } from "../../../src/wording";
import type { Cell } from "../cell";
import { shown } from "../errors";
import { LIMITS } from "../limits";
import { isInchPound, plainSigns } from "./unit-grammar";
import { isUnit as isKnownUnit, KINDS, sizeOf } from "./units";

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
/** "×10^-4" or "×10⁻⁴". Without the raised power, "16x10" is a size. */
const POWER_OF_TEN = /^([+-]?[\d.,]+) ?[x×*·⋅] ?10( ?\^ ?(?:[+−-]?\d+|\([+−-]?\d+\))|[⁺⁻]?[⁰¹²³⁴-⁹]+)/i;
const FRACTION = /^([−-])?(?:(\d{1,3})[ -])?([1-9]\d?)[/⁄]([1-9]\d{0,2})(?!\d) ?(.*)$/;
const TWO_WAYS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const READS_WITH: Record<DecimalMark, RegExp> = {
  ".": /^(?:\d*|[1-9]\d{0,2}(?:,\d{3})+|\d{1,3}(?:[ '’]\d{3})+)(?:\.\d+)?$/,
  ",": /^(?:\d*|[1-9]\d{0,2}(?:\.\d{3})+|\d{1,3}(?:[ '’]\d{3})+)(?:,\d+)?$/,
};

function split(text: string): RegExpExecArray | null {
  const plain = text.replace(/\s+/g, " ").replace(/^[−–]/, "-");
  return PARTS.exec(
    plain.replace(POWER_OF_TEN, (_, digits, power) => `${digits}e${plainSigns(power).replace(/[ ^()]/g, "")}`),
  );
}

/** "1/4 in", '1-1/4"' or "1½". What follows must be a unit, so that "1/2-10" and a date are no fractions. */
export function parseFraction(text: string): NumberText | undefined {
  if (!/[/⁄¼-¾⅐-⅞]/.test(text)) return undefined;
  const parts = FRACTION.exec(
    text.replace(/[ -]?([¼-¾⅐-⅞])/, (_, sign: string) => ` ${sign.normalize("NFKC")}`).trim(),
  );
  if (!parts) return undefined;
  const [, sign, whole, above, below, unit] = parts;
  if (Number(above) >= Number(below) || (unit && !isKnownUnit(unit))) return undefined;
  return { value: (sign ? -1 : 1) * (Number(whole ?? 0) + Number(above) / Number(below)), unit };
}

/** "3 ft 4 in" or 3'-4 1/2", in inches. */
export function parseFeetAndInches(text: string): NumberText | undefined {
  const [, feet, rest] =
    /^(\d{1,3}) ?(?:ft\.?|feet|foot|['’′])[ -]*(\d.*?) ?(?:in\.?|inch(?:es)?|["”″]|'')$/i.exec(text) ?? [];
  const inches = rest === undefined ? undefined : (parseFraction(rest) ?? parseNumberText(rest));
  // Swiss digits are grouped by an apostrophe, so 1'200 in is no foot and 200 inches.
  return inches?.unit === "" && inches.value < 12 && !/^\d{3}/.test(rest)
    ? { value: 12 * Number(feet) + inches.value, unit: "in" }
    : undefined;
}

/** "2:1" or "i = 2". Makers write a reduction as both 5:1 and 1:5, so the smaller figure cannot come first. */
export function parseRatio(text: string): NumberText | undefined {
  const parts = /^(?:i ?= ?)?([\d.,]+) ?(?::|to) ?([\d.,]+)$|^i ?= ?([\d.,]+)$/i.exec(text);
  if (!parts) return undefined;
  const isLikely = ({ value }: NumberText): boolean => value < 1000;
  const [first, second] = [parts[1] ?? parts[3], parts[2] ?? "1"].map((side) =>
    parseNumberText(side, undefined, isLikely),
  );
  if (!first?.value || !second?.value || first.unit || second.unit) return undefined;
  if (parts[2] && first.value < second.value) {
    throw new InputError(message("reading.ratioTwoWays", { text: quote(text), reduction: `${parts[2]}:${parts[1]}` }));
  }
  return { value: first.value / second.value, unit: "" };
}

/**
 * Those who write inches and pounds write a decimal point. "1,125 in" and "2.000 lbs" stay open: they are also how
 * someone with a decimal comma writes an ordinary size and an ordinary load.
 */
function markOfUnit(digits: string, unit: string): DecimalMark | undefined {
  if (!isKnownUnit(unit) || !isInchPound(unit)) return undefined;
  return sizeOf(unit, digits.includes(",") ? KINDS.length : KINDS.force) ? undefined : ".";
}

/** The decimal marks under which the digits are well formed. Before an exponent, a lone mark is the decimal one. */
function possibleMarks(digits: string, exponent: string | undefined): DecimalMark[] {
  if (exponent && TWO_WAYS.test(digits)) return [digits.includes(".") ? "." : ","];
  return ([".", ","] as const).filter((mark) => READS_WITH[mark].test(digits));
}

/**
 * Reads "4,9 kN", "1.234,5", "12 500" or "1e3" the same in every locale. Other text gives undefined.
 * Text that reads two ways is settled by its unit, then by its table, and then if only one reading `isLikely`.
 */
export function parseNumberText(
  text: string,
  notation?: Notation,
  isLikely?: (reading: NumberText) => boolean,
): NumberText | undefined {
  const fraction = parseFraction(text);
  if (fraction?.unit) return fraction;
  const parts = split(text);
  if (!parts) return undefined;
  const [, sign, digits, exponent, gap, unit] = parts;
  const marks = possibleMarks(digits, exponent);
  if (marks.length === 0) return undefined;
  const readWith = (mark: DecimalMark): NumberText => {
    const [whole, decimals = "0"] = digits.split(mark);
    return { value: Number(`${sign}${whole.replace(/\D/g, "")}.${decimals}${exponent ?? ""}`), unit };
  };
  const onlyLikely = (): DecimalMark | undefined => {
    const likely = marks.filter((mark) => isLikely?.(readWith(mark)));
    return likely.length === 1 ? likely[0] : undefined;
  };
  const isOpen = marks.length === 2 && TWO_WAYS.test(digits);
  const mark = isOpen ? (markOfUnit(digits, unit) ?? notation?.() ?? onlyLikely()) : marks[0];
  if (!mark) {
    const [whole, rest] = digits.split(/[.,]/);
    const small = Number(`${whole}.${rest}`);
    throw new InputError(
      message("reading.numberTwoWays", {
        text: quote(text),
        large: whole + rest,
        small: shown(small),
        padded: `${digits}0`,
      }),
    );
  }
  if (!gap && digits.endsWith("1") && /^\/(?:min|s)$/i.test(unit)) {
    throw new InputError(message("reading.oneOfUnit", { text: quote(text) }));
  }
  return readWith(mark);
}

/** Whether the text starts like a number, well formed or not. */
export function startsWithNumber(text: string): boolean {
  return /^[+−–-]? ?(?:[.,]?\d|[¼-¾⅐-⅞])/.test(text);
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
  if (parseFraction(text)) return true;
  const unit = split(text)?.[5];
  return unit !== undefined && (!/\d/.test(unit) || isUnit(unit));
}
