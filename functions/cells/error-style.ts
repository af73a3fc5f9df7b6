import type { Language } from "../../src/messages/catalogs";
import type { Style } from "../../src/messages/write";
import { displayStyle } from "../display-language";
import { CellError, isError, type Range } from "./cell";
import type { Input } from "./input";

function styleOf(input: Input<unknown>): Style | undefined {
  if (input.name !== "language") return input.style?.();
  const language = input.at(0, 0);
  return typeof language === "string" ? { language: language as Language } : undefined;
}

/** Writes a result's errors as the call's design or language argument asks, or else in the host's language. */
export function withErrorsWorded(result: Range, inputs: readonly Input<unknown>[]): Range {
  if (!result.some((row) => row.some(isError))) return result;
  const style: Style = Object.assign(displayStyle(), ...inputs.map(styleOf));
  if (style.language === "en" && style.units !== "inch") return result;
  // One error may fill a whole column.
  const worded = new Map<CellError, CellError>();
  const word = (error: CellError): CellError => {
    const written = worded.get(error) ?? new CellError(error.code, error.text, style);
    worded.set(error, written);
    return written;
  };
  return result.map((row) => row.map((cell) => (isError(cell) ? word(cell) : cell)));
}
