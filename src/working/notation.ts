/**
 * The notation of formulas: + − · / and brackets, powers as ² or ^(1/3), √(…) and ∛(…), the functions below with
 * commas between their arguments, and π. A symbol is a word with its subscript and prime: F_k, d₃, η′, L₁₀.
 */
import { quantity, type Quantity } from "../messages/quantity";
import type { Equation } from "./working";

export const FUNCTIONS = ["sin", "cos", "tan", "atan", "min", "max", "abs", "exp", "ln"];

/** Captures a symbol, function name or π in its first group, or a number in its second. */
export const WORD = /(\p{L}[\p{L}\d_₀-₉′]*)|(\d+(?:\.\d+)?)/gu;

export function sidesOf({ formula }: Equation): [symbol: string, expression: string] {
  const [symbol, expression] = formula.split(" = ");
  return [symbol, expression];
}

/** The quantity that a symbol stands for, or nothing for π and a function. */
export function quantityOf({ formula, quantities }: Equation, symbol: string): Quantity | undefined {
  const given = Object.hasOwn(quantities, symbol) ? quantities[symbol] : undefined;
  if (given !== undefined) return typeof given === "number" ? quantity(given, "") : given;
  if (symbol === "π" || FUNCTIONS.includes(symbol)) return undefined;
  throw new Error(`${formula} has no quantity ${symbol}`);
}

/** A quantity as it is put into the right side. */
export function putIn(equation: Equation, symbol: string): Quantity | undefined {
  const given = quantityOf(equation, symbol);
  return given && equation.empirical ? quantity(given.value, "") : given;
}
