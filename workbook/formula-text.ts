import type { Range } from "../functions/cells/cell";

/** A text, a quoted sheet name, a word, or any other one character. */
const TOKEN = /"(?:[^"]|"")*"|'(?:[^']|'')*'|[\p{L}\p{N}_.]+|[^]/gu;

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

/** The first call whose name `names` accepts, with its arguments as they are written. */
export function callIn(formula: string, names: RegExp): { name: string; written: string[] } | undefined {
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

/** The value of a literal or of an array constant. Anything else takes a spreadsheet, and gives `undefined`. */
export function constantOf(text: string): Range | undefined {
  const rows = /^\{[^]*\}$/.test(text)
    ? split(text.slice(1, -1).match(TOKEN) ?? [], ";").map((row) => split(row, ",").map((cell) => cell.join("").trim()))
    : [[text]];
  const values = rows.map((row) => row.map(literalOf));
  return values.flat().includes(undefined) ? undefined : (values as Range);
}
