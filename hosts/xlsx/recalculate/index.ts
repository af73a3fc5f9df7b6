import { CellError, type Range } from "../../../functions/cells/cell";
import type { CellEdit } from "../patch";
import { addressOf, savedValues, type Area, type Contents } from "../read/contents";
import { formulasOf } from "../read/formulas";
import { readContents } from "../read/parts";
import { editsFor } from "./edits";
import { Guard } from "./guard";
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
  /** Those of them whose saved results may be out of date once the edits are in */
  stale: string[];
}

const CUT_OFF = "It is saved as a formula for one cell, so its table does not show. Enter it again in Excel.";

/** Sets inputs in an xlsx file and calculates it afresh. The file itself is left alone. */
export async function recalculate(bytes: Uint8Array, settings: Setting[]): Promise<Recalculation> {
  return (await recalculateInFull(bytes, settings)).recalculation;
}

/** As `recalculate`, with the file's contents and what became of each formula. */
export async function recalculateInFull(
  bytes: Uint8Array,
  settings: Setting[],
): Promise<{ recalculation: Recalculation; contents: Contents; outcomes: Outcome[] }> {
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
  const guard = new Guard(contents, formulas);
  // Only before the inputs change can the engine be held against the saved results.
  if (contents.resultsAreCurrent) await guard.keepDisputed();
  const changed: Area[] = [];
  for (const { sheet, row, column, value } of inputs.values()) {
    const { values } = contents.sheets.find(({ name }) => name === sheet)!;
    if ((values[row]?.[column] ?? null) !== value) changed.push({ sheet, row, column, rows: 1, columns: 1 });
    (values[row] ??= [])[column] = value;
  }
  const { results, checksOf } = await guard.provenResults(changed);
  const stale = guard.staleAfter(changed, results);

  const outcomes = formulas.map((formula) => ({
    formula,
    saved: savedOf(formula),
    fresh: results.get(formula),
    checks: checksOf(formula),
  }));
  const recalculation: Recalculation = {
    edits: [...inputs.values(), ...editsFor(results, savedOf)],
    verdicts: verdictsOf(outcomes, contents),
    stale: formulas.filter((formula) => stale.has(formula)).map(addressOf),
    errors: outcomes.flatMap(errorsOf),
    unevaluated: outcomes.flatMap((outcome) => {
      const reason = guard.kept.get(outcome.formula) ?? (isCutOff(outcome) ? CUT_OFF : undefined);
      return reason ? [{ address: addressOf(outcome.formula), reason }] : [];
    }),
  };
  return { recalculation, contents, outcomes };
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
