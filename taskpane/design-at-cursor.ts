import type { Range } from "../functions/cells/cell";
import { PaneError, type Place, type Workbook } from "./workbook";

export interface Call {
  /** Such as BALLSCREW.CHECK */
  name: string;
  place: Place;
  /** null: left out */
  args: (Range | null)[];
}

const DESIGN_CALLS = /^(TR\.CHECK|BALLSCREW\.CHECK|JACK\.CHECK|JACK\.SYSTEM|MOTOR\.CHECK|BALLSCREW\.INSPECT)$/;

/** A text, a quoted sheet name, a word, or any other one character. */
const TOKEN = /"(?:[^"]|"")*"|'(?:[^']|'')*'|[\p{L}\p{N}_.]+|[^]/gu;
const REFERENCE = /^(?:(?:'(?:[^']|'')+'|[\p{L}\p{N}_.]+)!)?[\p{L}\p{N}_.$\\]+(?::[A-Z\d$]+|#)?$/iu;

/** Splits at the separators outside all brackets, and stops at a bracket that closes nothing. */
function split(tokens: string[], separator: string): string[][] {
  const parts: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (/^[({[]$/.test(token)) depth += 1;
    if (/^[)}\]]$/.test(token) && depth-- === 0) break;
    if (token === separator && depth === 0) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts;
}

function callIn(formula: string, names: RegExp): { name: string; written: string[] } | undefined {
  const tokens = formula.match(TOKEN) ?? [];
  // Excel stores an add-in's function as _xldudf_NAMESPACE_NAME.
  const plain = (token: string): string =>
    /^_xldudf_/i.test(token) ? token.slice(8).replace(/_/g, ".").toUpperCase() : token.toUpperCase();
  const at = tokens.findIndex(
    (token, index) => tokens[index + 1] === "(" && /^\w/.test(token) && plain(token).search(names) >= 0,
  );
  if (at < 0) return undefined;
  return { name: plain(tokens[at]), written: split(tokens.slice(at + 2), ",").map((part) => part.join("").trim()) };
}

function literalOf(text: string): string | number | boolean | undefined {
  if (/^"(?:[^"]|"")*"$/.test(text)) return text.slice(1, -1).replace(/""/g, '"');
  if (/^(true|false)$/i.test(text)) return /^t/i.test(text);
  const [, digits, percent] = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(%?)$/i.exec(text) ?? [];
  return digits === undefined ? undefined : Number(digits) / (percent ? 100 : 1);
}

function constantOf(text: string): Range | undefined {
  const rows = /^\{[^]*\}$/.test(text)
    ? split(text.slice(1, -1).match(TOKEN) ?? [], ";").map((row) => split(row, ",").map((cell) => cell.join("").trim()))
    : [[text]];
  const values = rows.map((row) => row.map(literalOf));
  return values.flat().includes(undefined) ? undefined : (values as Range);
}

/** Such as "F12". */
export function addressOf({ row, column }: Place): string {
  const letters = (index: number): string =>
    (index >= 26 ? letters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
  return `${letters(column)}${row + 1}`;
}

async function argumentOf(written: string, name: string, place: Place, workbook: Workbook): Promise<Range | null> {
  if (written === "") return null;
  const constant = constantOf(written);
  if (constant) return constant;
  if (REFERENCE.test(written)) return workbook.readRange(written, place.sheet);
  const shown = written.length > 40 ? `${written.slice(0, 40)}…` : written;
  throw new PaneError([
    `${name} in ${addressOf(place)} has the expression ${shown} as an argument. Put that into cells of its own, and refer to them.`,
    `${name} in ${addressOf(place)} hat den Ausdruck ${shown} als Argument. Setzen Sie ihn in eigene Zellen und verweisen Sie darauf.`,
  ]);
}

/** The call nearest to the cursor on the active sheet, with the values of its arguments. `names` tests a call's name. */
export async function callAtCursor(workbook: Workbook, names = DESIGN_CALLS): Promise<Call | undefined> {
  const cursor = await workbook.cursor();
  const calls = (await workbook.readFormulas(cursor.sheet)).flatMap(({ row, column, formula }) => {
    const call = callIn(formula, names);
    const distance = Math.hypot(row - cursor.row, column - cursor.column);
    return call ? [{ ...call, place: { sheet: cursor.sheet, row, column }, distance }] : [];
  });
  if (calls.length === 0) return undefined;
  const { name, place, written } = calls.reduce((nearest, call) => (call.distance < nearest.distance ? call : nearest));
  return { name, place, args: await Promise.all(written.map((one) => argumentOf(one, name, place, workbook))) };
}
