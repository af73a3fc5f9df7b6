import { ourName } from "../files/formula-names";
import { arrayAt, bracketed, textOf, tokensOf, tokenTypes } from "../files/formula-tokens";
import type { Range } from "../functions/cells/cell";

export interface WrittenCall {
  name: string;
  /** The arguments as they are written */
  written: string[];
}

/** The calls of our functions whose name `names` accepts, from left to right. */
export function callsIn(formula: string, names: RegExp): WrittenCall[] {
  const tokens = tokensOf(formula);
  return tokens.flatMap((token, at) => {
    const name = ourName(token);
    if (!name || name.search(names) < 0) return [];
    return [{ name, written: bracketed(tokens, at + 1).parts.map((part) => textOf(part).trim()) }];
  });
}

export function callIn(formula: string, names: RegExp): WrittenCall | undefined {
  return callsIn(formula, names)[0];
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
