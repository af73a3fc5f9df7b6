import { ALL_IMPLEMENTED_FUNCTIONS_SET } from "@univerjs/engine-formula";
import { closest, distance } from "fastest-levenshtein";
import { isSpace, tokensOf, tokenTypes, variablesIn, type Token as FormulaToken } from "../../files/formula-tokens";
import { customFunctions } from "../../functions";

type Kind = "value" | "name" | "open" | "close" | "separator" | "sign" | "operator" | "suffix" | "stray";

interface Token {
  kind: Kind;
  text: string;
}

const SIGNS: [RegExp, Kind][] = [
  [/^[({]$/, "open"],
  [/^[)}]$/, "close"],
  [/^[,;]$/, "separator"],
  [/^[-+@]$/, "sign"],
  [/^[%#]$/, "suffix"],
];
const VALUES: string[] = [tokenTypes.STRING, tokenTypes.NUMBER, tokenTypes.ERROR];

function classified({ type, value: text, unterminated }: FormulaToken): Token {
  if (unterminated) return { kind: "stray", text: text[0] };
  if (VALUES.includes(type)) return { kind: "value", text };
  if (type === tokenTypes.OPERATOR) return { kind: SIGNS.find(([signs]) => signs.test(text))?.[1] ?? "operator", text };
  // The library takes any character beyond ASCII for a letter, curly quotes and × too.
  const stray = /['[]/.test(text) && type !== tokenTypes.UNKNOWN ? null : /[^\p{L}\p{N}_.$!:]/u.exec(text);
  if (stray || type === tokenTypes.UNKNOWN || type === tokenTypes.FX_PREFIX)
    return { kind: "stray", text: stray?.[0] ?? text };
  return { kind: "name", text };
}

function tokenize(expression: string): Token[] {
  return tokensOf(expression)
    .filter((token) => !isSpace(token))
    .map(classified);
}

/** Univer guesses at a broken formula and often answers with a number, so it is given only well-formed ones. */
export function findSyntaxError(expression: string): string | undefined {
  const reason = findFlaw(tokenize(expression));
  return reason && `Cannot read the formula =${expression}: ${reason}.`;
}

function findFlaw(tokens: Token[]): string | undefined {
  /** What is open: an argument list, a parenthesis or an array constant, with the width of each of its rows. */
  const open: { kind: "call" | "(" | "{"; widths: number[] }[] = [];
  for (const [index, token] of tokens.entries()) {
    const { kind, text } = token;
    const previous: Token | undefined = tokens[index - 1];
    const inside = open.at(-1);
    const place = previous ? `after ${previous.text}` : "at the start";
    if (text === '"') return "a double quote is not closed";
    if (kind === "stray") return `${text} has no meaning ${place}; text goes in straight double quotes`;
    if (inside?.kind === "{" && !fitsInArray(token, previous)) return `${text} cannot stand in an array constant`;

    if (isCall(previous, token)) open.push({ kind: "call", widths: [1] });
    else if (kind === "value" || kind === "name" || kind === "open") {
      if (endsValue(previous)) return `a comma or an operator is missing ${place}; text goes in double quotes`;
      if (kind === "open") open.push({ kind: text === "{" ? "{" : "(", widths: [1] });
    } else if (kind !== "sign" && !endsValue(previous)) {
      const omitted = inside?.kind === "call" && [",", "("].includes(previous.text) && [",", ";", ")"].includes(text);
      if (!omitted) return `a value is missing ${place}`;
    }

    if (kind === "separator") {
      if (text === ";" && inside?.kind !== "{")
        return "separate arguments with commas, and write decimals with a point";
      if (!inside || inside.kind === "(") return `the comma ${place} separates nothing; write decimals with a point`;
      if (text === ";") inside.widths.push(1);
      else inside.widths[inside.widths.length - 1]++;
    }
    if (kind === "close") {
      if (!inside || (inside.kind === "{") !== (text === "}")) return `the ${text} ${place} closes nothing`;
      if (new Set(inside.widths).size > 1) return "the rows of an array constant differ in length";
      open.pop();
    }
  }
  if (open.length > 0) return `a closing ${open.at(-1)?.kind === "{" ? "}" : ")"} is missing`;
  return endsValue(tokens.at(-1)) ? undefined : "a value is missing at the end";
}

function endsValue(token: Token | undefined): boolean {
  return token !== undefined && ["value", "name", "close", "suffix"].includes(token.kind);
}

/** A parenthesis may follow a name, or the parenthesis that ends a LAMBDA. */
function isCall(callee: Token | undefined, next: Token | undefined): boolean {
  return next?.text === "(" && (callee?.kind === "name" || callee?.text === ")");
}

function fitsInArray({ kind, text }: Token, previous: Token): boolean {
  if (kind === "sign") return !endsValue(previous);
  return kind === "value" || kind === "separator" || /^(}|TRUE|FALSE)$/i.test(text);
}

/** In capitals, or undefined where the token is a function or no name. */
function nameAt(tokens: Token[], index: number): string | undefined {
  const token = tokens[index];
  return token.kind === "name" && !isCall(token, tokens[index + 1]) ? token.text.toUpperCase() : undefined;
}

/** The names that are not called, in capitals. */
export function namesIn(expression: string): string[] {
  const tokens = tokenize(expression);
  return tokens.flatMap((_, index) => nameAt(tokens, index) ?? []);
}

export function replaceNames(expression: string, replacement: (name: string) => string | undefined): string {
  const tokens = tokenize(expression);
  let index = 0;
  return tokensOf(expression)
    .map((token) => (isSpace(token) ? token.value : (replacement(nameAt(tokens, index++) ?? "") ?? token.value)))
    .join("");
}

/** The names that LET and LAMBDA introduce, in capitals. */
export function declaredNames(expression: string): string[] {
  return variablesIn(tokensOf(expression)).map(({ name }) => name);
}

export function callsOnlyOurFunctions(expression: string): boolean {
  const tokens = tokenize(expression);
  const called = tokens.filter((token, index) => isCall(token, tokens[index + 1]));
  return called.length > 0 && called.every(({ text }) => text.toUpperCase() in customFunctions);
}

const functionNames = [...Object.keys(customFunctions), ...ALL_IMPLEMENTED_FUNCTIONS_SET, "LET", "LAMBDA"].map(String);

/** Names the first function that does not exist, and the one that was probably meant. */
export function findUnknownFunction(expression: string): string | undefined {
  const tokens = tokenize(expression);
  const names = tokens.map(({ kind, text }, index) => ({
    name: kind === "name" ? text.toUpperCase().replace(/^(_XL(FN|WS)\.)+/, "") : "",
    called: isCall(tokens[index], tokens[index + 1]),
  }));
  // LET and LAMBDA can define a function, whose name then also stands without a parenthesis.
  const defined = names.filter(({ called }) => !called).map(({ name }) => name);
  const unknown = names.find(
    ({ name, called }) => name && called && !functionNames.includes(name) && !defined.includes(name),
  )?.name;
  if (!unknown) return undefined;
  const lackingPrefix = functionNames.filter((name) => name.endsWith(`.${unknown}`));
  const nearest = closest(unknown, functionNames);
  const near = distance(unknown, nearest) <= Math.max(2, unknown.length / 4) ? nearest : "";
  const suggestion = lackingPrefix.join(" or ") || near;
  return `Unknown function ${unknown}.${suggestion && ` Did you mean ${suggestion}?`}`;
}
