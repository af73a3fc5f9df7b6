import { bracketed, tokensOf, tokenTypes, variablesIn, type Token } from "../../files/formula-tokens";
import { customFunctions } from "../../functions";
import { unlistedIn } from "../xlsx/recalculate/doubts";
import { findUnknownFunction } from "./syntax";

function nameOf({ type, value }: Token): string | undefined {
  return type === tokenTypes.FUNCTION ? value.toUpperCase().replace(/^(_XL(FN|WS)\.)+/, "") : undefined;
}

function isOurs(token: Token): boolean {
  return Object.hasOwn(customFunctions, nameOf(token) ?? "");
}

/** A formula's native functions that are not known to agree with Excel, and whether a call of ours rests on one. */
export function unprovenIn(formula: string): { names: string[]; feedsOurs: boolean } {
  if (findUnknownFunction(formula)) return { names: [], feedsOurs: false };
  const tokens = tokensOf(formula);
  const variables = new Set(variablesIn(tokens).flatMap(({ uses }) => uses));
  const unlistedAmong = (some: Token[]): string[] =>
    unlistedIn({ natives: some.flatMap((one) => (isOurs(one) || variables.has(one) ? [] : (nameOf(one) ?? []))) });
  const names = unlistedAmong(tokens);
  const given = tokens.flatMap((token, at) => (isOurs(token) ? bracketed(tokens, at + 1).parts.flat() : []));
  // A variable may carry the result of any function in the formula.
  const feedsOurs = (given.some((token) => variables.has(token)) ? names : unlistedAmong(given)).length > 0;
  return { names, feedsOurs };
}
