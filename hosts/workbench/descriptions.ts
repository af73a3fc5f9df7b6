import { BooleanNumber } from "@univerjs/core";
import { FunctionType, type IFunctionInfo } from "@univerjs/engine-formula";
import help from "../../functions/generated/help-by-language.json";
import type { FunctionHelp } from "../../functions/help";
import type { Language } from "../../src/messages/catalogs";

/** What the formula editor shows while a function's name or arguments are typed. */
export function functionDescriptions(language: Language): IFunctionInfo[] {
  return (help[language] as FunctionHelp[]).map(({ name, description, parameters }) => ({
    functionName: name,
    functionType: FunctionType.Engineering,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description,
      example: parameter.name,
      require: parameter.optional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
      repeat: BooleanNumber.FALSE,
    })),
  }));
}
