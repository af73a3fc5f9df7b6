import type { Argument } from "../cells/cell";
import { setDisplayLanguage } from "../display-language";
import { customFunctions } from "../index";
import { calculate, toExcel } from "./call";

/** This copy shares no module with functions.js, so it is told the language. */
export function answer(name: string, args: Argument[], language: string | undefined): unknown[][] {
  setDisplayLanguage(language);
  return toExcel(calculate(customFunctions[name], args));
}
