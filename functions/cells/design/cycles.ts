import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { shown } from "../errors";
import { LIMITS, requireShortText } from "../limits";
import { parseNumberText, type Notation, type NumberText } from "../quantities/number-text";
import { positive, type Reader } from "../quantities/quantity";
import { KINDS } from "../quantities/units";

/** Single strokes are not among these: they would be half as many cycles. */
const CYCLES = /\s*(?:(?:load |duty )?cycles?|double strokes?|Zyklen|Zyklus|Lastspielen?|Doppelhüben?)$/i;
const REVOLUTIONS = /\s*(?:revolutions?|revs?\.?|turns|Umdrehungen)$/i;

/** "Billion" is left out, since it is a thousand times more in German. */
const MULTIPLES: [RegExp, number][] = [
  [/^$/, 1],
  [/^(?:k|thousands?|Tsd\.?|Tausend)$/i, 1e3],
  [/^(?:M|mio\.?|mill?\.?|millions?|Millionen|[x×*·]? ?10(?:\^6|⁶))$/i, 1e6],
  [/^(?:bn|Mrd\.?|Milliarden?)$/i, 1e9],
];

function countIn(text: string, counted: RegExp, notation?: Notation): number {
  requireShortText(text);
  const figures = text.replace(counted, "").replace(/^10(?=\^|[⁴-⁹])/, "1×10");
  // A plain count has no decimals, so the mark in "500,000" groups digits whatever the table's notation.
  const isThousands = ({ value }: NumberText): boolean => value >= 1000;
  const number = /\d$/.test(figures)
    ? parseNumberText(figures, undefined, isThousands)
    : parseNumberText(figures, notation);
  const multiple = number && MULTIPLES.find(([name]) => name.test(number.unit));
  return number && multiple ? number.value * multiple[1] : NaN;
}

/** 2000000, "2e6", "2 million" or "500,000 cycles". */
export const readCycles: Reader<number> = (value, notation) => {
  const count = typeof value === "number" ? value : countIn(String(value), CYCLES, notation);
  if (count >= 1 && count <= LIMITS.magnitude) return count;
  throw new InputError(message("designValue.noCycles", { value: shown(value) }));
};

/** As any quantity, or "10 million revolutions". */
export const readRevolutions: Reader<number> = (value, notation) => {
  // A life is often a distance, so "8 m" are no millions.
  const hasWord = typeof value === "string" && /\d\s*(?!(?:m|mil)$)\p{L}/u.test(value);
  const count = hasWord ? countIn(value, REVOLUTIONS, notation) : NaN;
  return positive(KINDS.revolutions)(Number.isNaN(count) ? value : count, notation);
};
