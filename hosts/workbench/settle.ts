import type { Injector } from "@univerjs/core";
import { FormulaDataModel } from "@univerjs/engine-formula";
import type { FUniver } from "@univerjs/presets";
import { spillCount, spilledValues } from "../univer/spills";

/** Calculates again after any calculation that changed a spill, until a chain of them has settled. */
export function settleSpills(univerAPI: FUniver, injector: Injector): void {
  const model = injector.get(FormulaDataModel);
  const formulas = univerAPI.getFormula();
  let previous = "";
  let passes = 0;
  formulas.calculationResultApplied(() => {
    const count = spillCount(model, univerAPI.getActiveWorkbook()?.getId() ?? "");
    const current = count > 1 ? spilledValues(model) : "";
    // The count ends the passes where a spill never settles, as one of random numbers does not.
    const isUnsettled = count > 1 && current !== previous && passes <= count;
    previous = current;
    passes = isUnsettled ? passes + 1 : 0;
    if (isUnsettled) formulas.executeCalculation();
  });
}
