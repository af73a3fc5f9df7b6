import { CellError, type Range } from "../../../functions/cells/cell";
import type { CellEdit } from "../patch";
import { addressOf, savedValues, type Area, type Contents } from "../read/contents";
import { formulasOf, type Formula } from "../read/formulas";
import { readContents } from "../read/parts";
import { dependentsOf } from "./dependents";
import { areaOfBoth, editsFor, sameResult } from "./edits";
import { resultsOf, type Calculated, type Results } from "./results";
import { inputCell, type Setting } from "./settings";
import { verdictsOf, type DesignVerdict, type Outcome } from "./verdicts";

export type { DesignVerdict, Setting };

export interface Recalculation {
  /** The inputs that were set and the cells whose value or extent changed, for `patchWorkbook`. */
  edits: CellEdit[];
  verdicts: DesignVerdict[];
  errors: { address: string; code: string; message: string }[];
  /** The formulas that keep their saved results */
  unevaluated: { address: string; reason: string }[];
}

const DISPUTED = "From the same inputs the engine gets another result than the saved one.";
const CUT_OFF = "It is saved as a formula for one cell, so its table does not show. Enter it again in Excel.";

/** Sets inputs in an xlsx file and calculates it afresh. The file itself is left alone. */
export async function recalculate(bytes: Uint8Array, settings: Setting[]): Promise<Recalculation> {
  const contents = readContents(bytes);
  const inputs = new Map(
    settings.map(({ name, value }) => {
      const { sheet, row, column } = inputCell(contents, name);
      const edit: CellEdit = { sheet, row, column, value, kind: "constant" };
      return [addressOf(edit), edit];
    }),
  );
  const formulas = formulasOf(contents);
  const savedOf = (area: Area): Range => savedValues(contents, area);
  const kept = new Map<Formula, string>();
  const keep = (causes: Formula[], reason?: string): void => {
    for (const cause of causes) kept.set(cause, cause.obstacle ?? reason ?? "");
    for (const [formula, cause] of dependentsOf(causes, formulas)) {
      if (!kept.has(formula)) kept.set(formula, `It depends on ${addressOf(cause)}, which was not evaluated.`);
    }
  };
  const calculate = (): Promise<Calculated> =>
    resultsOf(
      contents,
      formulas.filter((one) => !kept.has(one)),
    );

  keep(formulas.filter(({ obstacle }) => obstacle));
  // Only before the inputs change can the engine be held against the saved results.
  const unchanged = contents.resultsAreCurrent ? await calculate() : undefined;
  const disputed = unchanged ? disputedIn(unchanged.results, contents) : [];
  keep(disputed, DISPUTED);
  for (const { sheet, row, column, value } of inputs.values()) {
    const { values } = contents.sheets.find(({ name }) => name === sheet)!;
    (values[row] ??= [])[column] = value;
  }
  const { results, checksOf } = unchanged && disputed.length === 0 && inputs.size === 0 ? unchanged : await calculate();

  const outcomes = formulas.map((formula) => ({
    formula,
    saved: savedOf(formula),
    fresh: results.get(formula),
    checks: checksOf(formula),
  }));
  return {
    edits: [...inputs.values(), ...editsFor(results, savedOf)],
    verdicts: verdictsOf(outcomes, contents),
    errors: outcomes.flatMap(errorsOf),
    unevaluated: outcomes.flatMap((outcome) => {
      const reason = kept.get(outcome.formula) ?? (isCutOff(outcome) ? CUT_OFF : undefined);
      return reason ? [{ address: addressOf(outcome.formula), reason }] : [];
    }),
  };
}

/** Native formulas whose results differ from the saved ones, although nothing of ours upstream does. */
function disputedIn(results: Results, contents: Contents): Formula[] {
  const differing = [...results].filter(([formula, fresh]) => !sameResult(savedValues(contents, formula), fresh));
  const mayDiffer = ({ calls, hasResult }: Formula): boolean => calls.length > 0 || !hasResult;
  const sources = differing.filter(([formula]) => mayDiffer(formula)).map((entry) => areaOfBoth(...entry));
  const explained = dependentsOf(sources, [...results.keys()]);
  return differing.map(([formula]) => formula).filter((formula) => !mayDiffer(formula) && !explained.has(formula));
}

/** Of a check or selection table, only the first word of the header is left. */
function isCutOff({ formula, fresh }: Outcome): boolean {
  const cells = fresh?.flat() ?? [];
  return formula.calls.length > 0 && cells.length === 1 && (cells[0] === "Check" || cells[0] === "Part");
}

function errorsOf({ formula, saved, fresh }: Outcome): Recalculation["errors"] {
  return (fresh ?? saved).flatMap((cells, down) =>
    cells.flatMap((cell, right) => {
      if (!(cell instanceof CellError)) return [];
      const address = addressOf({ sheet: formula.sheet, row: formula.row + down, column: formula.column + right });
      return [{ address, code: cell.code, message: cell.message }];
    }),
  );
}
