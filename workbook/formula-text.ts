import { ourName } from "../files/formula-names";
import { arrayAt, bracketed, textOf, tokensOf, tokenTypes } from "../files/formula-tokens";
import type { Range } from "../functions/cells/cell";

/** The first call of one of our functions whose name `names` accepts, with its arguments as they are written. */
export function callIn(formula: string, names: RegExp): { name: string; written: string[] } | undefined {
  const tokens = tokensOf(formula);
  for (const [at, token] of tokens.entries()) {
    const name = ourName(token);
    if (name && name.search(names) >= 0)
      return { name, written: bracketed(tokens, at + 1).parts.map((part) => textOf(part).trim()) };
  }
  return undefined;
}

function literalOf(text: string): string | number | boolean | undefined {
  const [first, ...more] = tokensOf(text);
  if (first?.type === tokenTypes.STRING && more.length === 0) return text.slice(1, -1).replace(/""/g, '"');
  if (/^(true|false)$/i.test(text)) return /^t/i.test(text);
  const [, digits, percent] = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(%?)$/i.exec(text) ?? [];
  return digits === undefined ? undefined : Number(digits) / (percent ? 100 : 1);
}

/** The value of a literal or of an array constant. Anything else takes a spreadsheet, and gives `undefined`. */
export function constantOf(text: string): Range | undefined {
  const tokens = tokensOf(text);
  const array = tokens[0]?.value === "{" ? arrayAt(tokens, 0) : undefined;
  const rows = array?.close === tokens.length - 1 ? array.rows : [[text]];
  const values = rows.map((row) => row.map(literalOf));
  return values.flat().includes(undefined) ? undefined : (values as Range);
}
