import { customFunctions } from "../functions";
import { tokensOf, tokenTypes, type Token } from "./formula-tokens";

/** How Excel stores one of our functions: TR.PTR as _xldudf_TR_PTR. */
export function storedName(name: string): string {
  return `_xldudf_${name.replace(/\./g, "_")}`;
}

/** The name that users type, if the token calls one of our functions. Files have a dot or an underscore within it. */
export function ourName({ type, value }: Token): string | undefined {
  if (type !== tokenTypes.FUNCTION) return undefined;
  const name = (/^_xldudf_+(.+)/i.exec(value)?.[1].replace(/_/g, ".") ?? value).toUpperCase();
  return Object.hasOwn(customFunctions, name) ? name : undefined;
}

/** The formula with each call of our functions under the name that users type. All else stays as it is. */
export function plainFormula(formula: string): string {
  const written: string[] = [];
  for (const token of tokensOf(formula)) {
    const name = ourName(token);
    // Excel may put the add-in's file before the name, as 'Book'! or [1]!.
    if (name && written.at(-1) === "!") written.splice(written.at(-2) === "]" ? written.lastIndexOf("[") : -2);
    written.push(name ?? token.value);
  }
  return written.join("");
}

/** Whether the formula calls one of our functions, under any spelling. */
export function callsOurFunctions(formula: string): boolean {
  return tokensOf(formula).some(ourName);
}
