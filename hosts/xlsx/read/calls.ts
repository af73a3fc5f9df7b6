import { ourName } from "../../../files/formula-names";
import { tokensOf, tokenTypes } from "../../../files/formula-tokens";
import { sameName, type DefinedName } from "./contents";

/**
 * The functions that a stored formula calls, itself or through defined names, in capitals. A1# counts as ANCHORARRAY.
 * It needs no engine, and reads on where `resolveFormula` meets an obstacle.
 */
export function callsIn(formula: string, names: DefinedName[], seen = new Set<DefinedName>()): string[] {
  return tokensOf(formula).flatMap((token) => {
    const { type, value } = token;
    if (type === tokenTypes.OPERATOR && value === "#") return ["ANCHORARRAY"];
    if (type !== tokenTypes.FUNCTION && type !== tokenTypes.REF_NAMED) return [];
    const meant = names.filter((one) => !seen.has(one) && sameName(one.name, value.replace(/^.*!/, "")));
    for (const name of meant) seen.add(name);
    const own =
      type === tokenTypes.FUNCTION ? [ourName(token) ?? value.toUpperCase().replace(/^(_XL(FN|WS)\.)+/, "")] : [];
    return [...own, ...meant.flatMap((name) => callsIn(name.formula, names, seen))];
  });
}
