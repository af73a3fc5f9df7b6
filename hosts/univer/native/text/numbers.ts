import { numfmt } from "@univerjs/core";
import { isError, type Cell } from "../../../../functions/cells/cell";
import { numberInText, toLogical, toNumber, toText } from "../coercion";
import { scalar, VALUE, type Native } from "../native";

/** The number in a text, which may also be a time or an amount of money, as English Excel reads them. */
export function valueOfText(text: string): number | undefined {
  const plain = numberInText(text);
  // A comma that does not part thousands is a decimal comma, which the parser would drop.
  if (plain !== undefined || !/\d/.test(text) || /\d,(?!\d{3}(?!\d))\d/.test(text)) return plain;
  // Whether the day or the month comes first depends on the user's region, which the file does not tell.
  if (/^\s*(0?[1-9]|1[0-2])[-/.](?!\1\b)(0?[1-9]|1[0-2])[-/.](\d\d|\d{4})\b/.test(text)) throw VALUE;
  if (/^\s*\d+[-/]\d+\s*$/.test(text)) return undefined;
  const value = numfmt.parseValue(text.trim())?.v;
  return typeof value === "number" ? value : undefined;
}

const MOST_DECIMALS = 127;

/** Rounds the decimal figure, so that 1.005 gives 1.01. */
function fixed(number: number, decimals: number, grouped: boolean): Cell {
  if (decimals > MOST_DECIMALS) return VALUE;
  const [digits, exponent] = Math.abs(number).toExponential(14).split("e");
  const units = Math.round(Number(`${digits}e${Number(exponent) + decimals}`));
  const figure = Math.sign(number) * Number(`${BigInt(units)}e${-decimals}`);
  return numfmt.format((grouped ? "#,##0" : "0") + (decimals > 0 ? `.${"0".repeat(decimals)}` : ""), figure || 0);
}

/** What the formatter gives for a number that lies outside the calendar. */
const NO_DATE = "\0";

function formatted(cell: Cell | undefined, format: Cell | undefined): Cell {
  if (isError(cell)) return cell;
  if (typeof format === "boolean") return VALUE;
  const pattern = toText(format);
  if (typeof cell === "boolean") return toText(cell);
  const value = typeof cell === "string" ? (valueOfText(cell) ?? cell) : Number((cell ?? 0).toPrecision(15));
  if (pattern === "") return typeof value === "string" ? value : "";
  try {
    const text = numfmt.format(pattern, value, { nbsp: false, throws: true, dateSpanLarge: false, overflow: NO_DATE });
    return text === NO_DATE ? VALUE : text;
  } catch {
    return VALUE;
  }
}

export const NUMBERS_AS_TEXT: Record<string, Native> = {
  VALUE: scalar(1, 1, (cell) => {
    if (typeof cell === "boolean") return VALUE;
    return typeof cell === "string" ? (valueOfText(cell) ?? VALUE) : toNumber(cell);
  }),
  TEXT: scalar(2, 2, formatted),
  FIXED: scalar(1, 3, (number, decimals = 2, noCommas) =>
    fixed(toNumber(number), Math.trunc(toNumber(decimals)), !toLogical(noCommas)),
  ),
};
