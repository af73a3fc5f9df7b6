import { notationOf, parseNumberText, type DecimalMark } from "../../functions/cells/quantities/number-text";
import { isUnit } from "../../functions/cells/quantities/units";

const [PLUS, COMMA, MINUS, POINT, ZERO] = [..."+,-.0"].map((character) => character.charCodeAt(0));

/** Up to here, digits and their power of ten are exact, so one division rounds as `Number` does. */
const EXACT_DIGITS = 15;
const POWERS = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
const EXPONENT = /^e[+-]?\d$|^e[+-]?0\d$|^e-\d\d$/i;

/**
 * Reads the numbers of one file. Without a `mark`, text such as "1.200" is taken for a decimal on trial, and the
 * reader notes what the other numbers say about that.
 */
export class NumberReader {
  /** The decimal marks of the numbers that read one way only */
  readonly proven = { ".": false, ",": false };
  /** The marks that were taken on trial */
  readonly tried = { ".": false, ",": false };

  /** `null` takes nothing on trial, and leaves such text to be refused. */
  constructor(private readonly mark?: DecimalMark | null) {}

  /** The fast way for a sign, digits, a mark and an exponent. Any other text gives NaN. */
  plain(text: string): number {
    const first = text.charCodeAt(0);
    const start = first === MINUS || first === PLUS ? 1 : 0;
    let digits = 0;
    let markAt = -1;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
      else if (markAt < 0 && (code === POINT || code === COMMA)) markAt = end;
      else break;
    }
    const hasExponent = end < text.length;
    if (end === start || markAt === end - 1 || (hasExponent && !EXPONENT.test(text.slice(end)))) return NaN;
    if ((markAt < 0 ? end : markAt) > EXACT_DIGITS) return NaN;
    const decimals = markAt < 0 ? 0 : end - markAt - 1;
    if (markAt >= 0) {
      const mark = text.charCodeAt(markAt) === POINT ? "." : ",";
      const whole = markAt - start;
      const twoWays = decimals === 3 && whole >= 1 && whole <= 3 && text.charCodeAt(start) !== ZERO && !hasExponent;
      if (twoWays && this.mark !== undefined && this.mark !== mark) return NaN;
      const seen = twoWays ? this.tried : this.proven;
      if (mark === ".") seen["."] = true;
      else seen[","] = true;
    }
    if (hasExponent || end - start > EXACT_DIGITS) return Number(text.replace(",", "."));
    return (first === MINUS ? 0 - digits : digits) / POWERS[decimals];
  }

  /** Any text, rewritten to read one way if it is a number that reads two. */
  settled(text: string): string {
    const proof = notationOf(() => [text], isUnit)();
    if (proof) this.proven[proof] = true;
    const own = /[.,]/.exec(text)?.[0] as DecimalMark | undefined;
    if (proof || !own || this.mark === null) return text;
    try {
      parseNumberText(text.trim());
      return text;
    } catch {
      this.tried[own] = true;
    }
    try {
      const number = parseNumberText(text.trim(), () => this.mark ?? own);
      return number ? `${number.value.toExponential()} ${number.unit}` : text;
    } catch {
      return text; // Its fault is not the mark. Reading the row says so, with the cell's place.
    }
  }

  /** After the last row: the mark to read the file again with, `null` if it proves none, or nothing if all is well. */
  correction(): DecimalMark | null | undefined {
    const { proven, tried } = this;
    if (this.mark !== undefined || !(tried["."] || tried[","])) return undefined;
    if (proven["."] === proven[","]) return null;
    if (proven["."]) return tried[","] ? "." : undefined;
    return tried["."] ? "," : undefined;
  }
}
