import { ALL_IMPLEMENTED_FUNCTIONS_SET } from "@univerjs/engine-formula";
import { closest, distance } from "fastest-levenshtein";
import { customFunctions } from "../../functions";

const KINDS = {
  value: String.raw`"(?:[^"]|"")*"|#(?:N/A|[A-Z/0]+[!?])|(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?`,
  name: String.raw`(?:'(?:[^']|'')*'|[\p{L}_$])[\p{L}\p{N}_.$!]*(?:\[(?:[^\[\]]|\[[^\]]*\])*\])?`,
  open: "[({]",
  close: "[)}]",
  separator: "[,;]",
  sign: "[-+@]",
  operator: "<>|<=|>=|[*/^&=<>:]",
  suffix: "[%#]",
  stray: String.raw`\S`,
};
const TOKENS = new RegExp(`(${Object.values(KINDS).join(")|(")})`, "giu");

interface Token {
  kind: keyof typeof KINDS;
  text: string;
}

function tokenize(expression: string): Token[] {
  const kinds = Object.keys(KINDS) as Token["kind"][];
  return [...expression.matchAll(TOKENS)].map((match) => ({
    kind: kinds[match.slice(1).findIndex((group) => group !== undefined)],
    text: match[0],
  }));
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
  return expression.replace(TOKENS, (text) => replacement(nameAt(tokens, index++) ?? "") ?? text);
}

/** The names that LET and LAMBDA introduce, in capitals. */
export function declaredNames(expression: string): string[] {
  const tokens = tokenize(expression);
  const open: { callee: string; argument: number }[] = [];
  return tokens.flatMap(({ kind, text }, index) => {
    const inside = open.at(-1);
    if (kind === "open") open.push({ callee: tokens[index - 1]?.text ?? "", argument: 0 });
    if (kind === "close") open.pop();
    if (!inside) return [];
    if (kind === "separator") inside.argument++;
    const declares = inside.argument % 2 === 0 ? /^(_xlfn\.)?(LET|LAMBDA)$/i : /^(_xlfn\.)?LAMBDA$/i;
    return kind === "name" && tokens[index + 1]?.text === "," && declares.test(inside.callee) ? text.toUpperCase() : [];
  });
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
