import type { FormulaDataModel } from "@univerjs/engine-formula";

// Univer orders formulas before it knows where they spill, and then corrects only one step of a chain of spills. Each
// further pass settles at least one more, so a host calculates until the spilled values stay the same.

export function spillCount(model: FormulaDataModel, unitId: string): number {
  return Object.values(model.getArrayFormulaRange()[unitId] ?? {})
    .flatMap((rows) => Object.values(rows ?? {}))
    .flatMap((columns) => Object.keys(columns)).length;
}

/** To compare one pass with the next. */
export function spilledValues(model: FormulaDataModel): string {
  return JSON.stringify(model.getArrayFormulaCellData());
}
