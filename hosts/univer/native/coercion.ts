import { numfmt } from "@univerjs/core";
import { isError, type Cell } from "../../../functions/cells/cell";
import { VALUE } from "./native";

const NUMBER = /^([+-]?)\$?((?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(e[+-]?\d+)? *(%?)$/i;

/** Whether and how Excel reads a date in a text depends on the region, so we read none. */
const TIME = /^\d+:\d/;

/** The number that an English Excel reads in a text, if any. */
export function numberInText(text: string): number | undefined {
  const trimmed = text.trim();
  const match = NUMBER.exec(trimmed.replace(/^\(([^+-].*)\)$/, "-$1"));
  if (match) {
    const [, sign, digits, exponent = "", percent] = match;
    return Number(sign + digits.replace(/,/g, "") + exponent) / (percent ? 100 : 1);
  }
  if (!TIME.test(trimmed)) return undefined;
  const serial = numfmt.parseTime(trimmed)?.v;
  return typeof serial === "number" ? serial : undefined;
}

/** Each of these throws the cell's own error, or #VALUE! where the cell cannot be read so. */
export function toNumber(cell: Cell | undefined): number {
  if (isError(cell)) throw cell;
  const number = typeof cell === "string" ? numberInText(cell) : Number(cell ?? 0);
  if (number === undefined) throw VALUE;
  return number;
}

export function toText(cell: Cell | undefined): string {
  if (isError(cell)) throw cell;
  if (typeof cell === "number") return String(Number(cell.toPrecision(15))).toUpperCase();
  return typeof cell === "boolean" ? String(cell).toUpperCase() : (cell ?? "");
}

export function toLogical(cell: Cell | undefined): boolean {
  if (isError(cell)) throw cell;
  if (typeof cell !== "string") return Boolean(cell);
  if (!/^(true|false)$/i.test(cell)) throw VALUE;
  return /^t/i.test(cell);
}

const TEXT_ORDER = new Intl.Collator("en", { sensitivity: "accent" });

/** Numbers that differ by more than this share differ within the 15 digits that Excel compares. */
const CLEARLY_APART = 1e-13;

const ORDER = ["number", "string", "boolean"];

/** Excel's order: numbers, then texts in any case, then logicals. A blank is the other's 0, "" or FALSE. */
export function compare(one: Cell | undefined, other: Cell | undefined): number {
  if (isError(one)) throw one;
  if (isError(other)) throw other;
  const blankBeside = (cell: typeof one): number | string | boolean =>
    typeof cell === "string" ? "" : typeof cell === "boolean" ? false : 0;
  const [first, second] = [one ?? blankBeside(other), other ?? blankBeside(one)];
  if (typeof first !== typeof second) return ORDER.indexOf(typeof first) - ORDER.indexOf(typeof second);
  if (typeof first === "string") return TEXT_ORDER.compare(first, second as string);
  const difference = Number(first) - Number(second);
  if (difference === 0 || Math.abs(difference) > CLEARLY_APART * Math.abs(Number(first))) return Math.sign(difference);
  return Math.sign(Number(Number(first).toPrecision(15)) - Number(Number(second).toPrecision(15)));
}
