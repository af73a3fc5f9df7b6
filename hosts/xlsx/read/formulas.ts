import type { Contents, StoredFormula } from "./contents";
import { withIntersections } from "./intersection";
import { resolveFormula, type Resolved } from "./resolve";

export type Formula = StoredFormula & Resolved;

/** Every formula of a workbook, with what it reads and whether the engine can evaluate it. */
export function formulasOf(contents: Contents): Formula[] {
  return contents.sheets
    .flatMap(({ formulas }) => formulas)
    .map((stored) => {
      const formula = { ...stored, ...resolveFormula(stored.text, stored, contents) };
      if (stored.kind === "dataTable") formula.obstacle = "The engine does not have what-if data tables.";
      if (stored.kind === "plain") formula.expanded = withIntersections(formula.expanded);
      return formula;
    });
}
