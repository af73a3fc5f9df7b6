import { customFunctions } from "../../functions";
import { CellError, type Range } from "../../functions/cells/cell";
import { callIn, constantOf } from "../../workbook/formula-text";
import type { Insertion } from "../../workbook/workbook";

/** The result of one call of ours with literal arguments. Any other formula takes a spreadsheet, and gives `undefined`. */
export function runExample(formula: string): Range | undefined {
  const call = callIn(formula, /./);
  if (!call) return undefined;
  const isWholeFormula = formula.replace(/\s/g, "") === `=${call.name}(${call.written.join()})`.replace(/\s/g, "");
  const args = call.written.map(constantOf);
  return isWholeFormula && !args.includes(undefined) ? customFunctions[call.name]?.(...args) : undefined;
}

/** A result as a table can hold it. */
export function plainValues(result: Range): Insertion["values"] {
  return result.map((row) =>
    row.map((cell) => {
      if (cell instanceof CellError) return cell.code;
      return typeof cell === "boolean" ? String(cell).toUpperCase() : cell;
    }),
  );
}
