import { parse, tokenize, type AstExpression } from "@borgar/fx/xlsx";
import { SCALAR_NATIVES } from "../../univer/native";

/** Common functions that take one value for each argument. */
const SCALAR = new Set([...SCALAR_NATIVES, "CONCATENATE", "IF", "IFERROR", "IFNA", "POWER"]);
/** These take one value first, then ranges. */
const LOOKUPS = new Set(["VLOOKUP", "HLOOKUP", "MATCH", "CHOOSE"]);
const RANGE_OPERATORS = new Set([":", " ", ",", "#"]);

/**
 * In a formula that is not saved as an array, a range where one value is wanted means its cell in the formula's own row
 * or column. This spells that out with SINGLE, which is Excel's @.
 */
export function withIntersections(formula: string): string {
  if (!formula.includes(":")) return formula;
  let root: AstExpression;
  try {
    root = parse(tokenize(formula, { withLocation: true }), { looseRefCalls: true });
  } catch {
    // The engine has its own parser, and answers with an error value if that fails too.
    return formula;
  }
  return rangesAsValues(root, true).reduceRight(
    (text, [start, end]) => `${text.slice(0, start)}SINGLE(${text.slice(start, end)})${text.slice(end)}`,
    formula,
  );
}

function rangesAsValues(node: AstExpression | null, wantsValue: boolean): number[][] {
  if (node?.type === "ReferenceIdentifier") return wantsValue && node.loc && node.value.includes(":") ? [node.loc] : [];
  if (node?.type === "UnaryExpression" || node?.type === "BinaryExpression") {
    if (RANGE_OPERATORS.has(node.operator)) return [];
    return node.arguments.flatMap((operand) => rangesAsValues(operand, wantsValue));
  }
  if (node?.type !== "CallExpression" || !wantsValue) return [];
  const { name } = node.callee;
  return node.arguments.flatMap((argument, index) =>
    rangesAsValues(argument, SCALAR.has(name) || (index === 0 && LOOKUPS.has(name))),
  );
}
