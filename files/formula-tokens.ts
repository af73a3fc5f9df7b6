import { tokenize, tokenTypes, type Token } from "@borgar/fx";

export { tokenTypes, type Token };

/** A formula in tokens, whose values joined give it back. Nothing inside a text, a sheet's name or a column's is split. */
export function tokensOf(formula: string): Token[] {
  return tokenize(formula, { negativeNumbers: false }).map((token) =>
    // The library reserves R and C for R1C1 references, but designers give these names to LET's values.
    token.type === tokenTypes.UNKNOWN && /^[rc]$/i.test(token.value) ? { ...token, type: tokenTypes.REF_NAMED } : token,
  );
}

export function textOf(tokens: readonly Token[]): string {
  return tokens.map(({ value }) => value).join("");
}

export function isSpace({ type }: Token): boolean {
  return type === tokenTypes.WHITESPACE || type === tokenTypes.NEWLINE;
}

/** A cell, a range or a name, which # may follow and @ may precede. */
export function isReference(token: Token | undefined): token is Token {
  return token !== undefined && /^range/.test(token.type);
}

/** What stands between the bracket at `open` and its partner at `close`, split at its own separators. */
export function bracketed(
  tokens: readonly Token[],
  open: number,
  separator = ",",
): { parts: Token[][]; close: number } {
  const parts: Token[][] = [[]];
  let [depth, close] = [0, open + 1];
  for (; close < tokens.length; close++) {
    const { value } = tokens[close];
    if (value === "(" || value === "{") depth++;
    if ((value === ")" || value === "}") && depth-- === 0) break;
    if (value === separator && depth === 0) parts.push([]);
    else parts[parts.length - 1].push(tokens[close]);
  }
  return { parts, close };
}

/** The rows of the array constant that opens at `open`, each cell as it is written. */
export function arrayAt(tokens: readonly Token[], open: number): { rows: string[][]; close: number } {
  const { parts, close } = bracketed(tokens, open, ";");
  return { rows: parts.map((row) => bracketed(row, -1).parts.map((cell) => textOf(cell).trim())), close };
}

/** A name that LET or LAMBDA declares, and the tokens that mean it. */
export interface Variable {
  name: string;
  uses: Token[];
}

export function variablesIn(tokens: readonly Token[]): Variable[] {
  return tokens.flatMap(({ type, value }, at) => {
    const declarer = type === tokenTypes.FUNCTION && /^(?:_xlfn\.)?(LET|LAMBDA)$/i.exec(value)?.[1].toUpperCase();
    if (!declarer) return [];
    const step = declarer === "LET" ? 2 : 1;
    const { parts } = bracketed(tokens, at + 1);
    return parts.slice(0, -1).flatMap((part, index) => {
      if (index % step !== 0) return [];
      const name = textOf(part).trim().toUpperCase();
      // In LET(rate, RATE(...), rate) the value cannot yet see its own name.
      const scope = [part, ...parts.slice(index + step)].flat();
      return [{ name, uses: scope.filter((token) => token.value.toUpperCase() === name) }];
    });
  });
}
