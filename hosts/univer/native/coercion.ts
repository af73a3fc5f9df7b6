import { isError, type Cell } from "../../../functions/cells/cell";
import { VALUE } from "./native";

/** The number that Excel reads in a text, if any. */
export function numberInText(text: string): number | undefined {
  const [, digits, percent] = /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(%?)\s*$/i.exec(text) ?? [];
  return digits === undefined ? undefined : Number(digits) / (percent ? 100 : 1);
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

const ORDER = ["number", "string", "boolean"];

/** Excel's order: numbers, then texts in any case, then logicals. A blank is the other's 0, "" or FALSE. */
export function compare(one: Cell | undefined, other: Cell | undefined): number {
  if (isError(one)) throw one;
  if (isError(other)) throw other;
  const blankBeside = (cell: typeof one): number | string | boolean =>
    typeof cell === "string" ? "" : typeof cell === "boolean" ? false : 0;
  const [first, second] = [one ?? blankBeside(other), other ?? blankBeside(one)];
  if (typeof first !== typeof second) return ORDER.indexOf(typeof first) - ORDER.indexOf(typeof second);
  if (typeof first === "string") return first.localeCompare(second as string, "en", { sensitivity: "accent" });
  return Math.sign(Number(Number(first).toPrecision(15)) - Number(Number(second).toPrecision(15)));
}
