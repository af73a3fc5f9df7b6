import { customFunctions } from "../functions";

const QUOTED = String.raw`'(?:[^']|'')*'`;
const WORD = String.raw`[\p{L}\p{N}_.\\]+`;
const BOOK = String.raw`(?:${QUOTED}|\[\d+\]|${WORD})!`;

/** Text, sheet names and column names are matched too, so that nothing inside them is taken for a call. */
const PARTS = new RegExp(
  [
    String.raw`"(?:[^"]|"")*"`,
    String.raw`(?:${BOOK})?(${WORD})(?=\()`,
    QUOTED,
    String.raw`\[(?:[^\[\]']|'.)*\]`,
    WORD,
  ].join("|"),
  "gu",
);

/** Excel stores an add-in's function as _xldudf_ and its name, with an underscore or a dot after the prefix. */
function ourName(written: string | undefined): string | undefined {
  const stored = /^_xldudf_+(.+)/i.exec(written ?? "")?.[1].replace(/_/g, ".");
  const name = (stored ?? written ?? "").toUpperCase();
  return Object.hasOwn(customFunctions, name) ? name : undefined;
}

/** The formula with each call of our functions under the name that users type. All else stays as it is. */
export function plainFormula(formula: string): string {
  return formula.replace(PARTS, (part: string, called?: string) => ourName(called) ?? part);
}

/** Whether the formula calls one of our functions, under any spelling. */
export function callsOurFunctions(formula: string): boolean {
  return [...formula.matchAll(PARTS)].some(([, called]) => ourName(called));
}
