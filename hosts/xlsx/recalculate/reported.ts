import { recalculateInFull, type Recalculation, type Setting } from ".";
import { isError, type Range } from "../../../functions/cells/cell";
import { titleBlockIn, type ReportedCall } from "../../../report/facts";
import { isCheckFunction } from "../../univer/check-calls";
import { callsIn } from "../read/calls";
import { addressOf, savedValues, type Contents } from "../read/contents";
import type { Outcome } from "./verdicts";

export interface Reported {
  recalculation: Recalculation;
  /** Each different call once */
  calls: (ReportedCall & { result: Range })[];
  titleBlock: [label: string, value: string][];
  /** Why there must be no report */
  obstacles: string[];
}

/** The corner of a sheet in which a title block is looked for */
const TOP = { row: 0, column: 0, rows: 40, columns: 26 };
const NO_CHECK = "The workbook has no check. A report needs a call such as TR.CHECK or BALLSCREW.CHECK.";

/** Recalculates an xlsx file and gathers what its calculation report is made of. */
export async function reportedIn(bytes: Uint8Array, settings: Setting[]): Promise<Reported> {
  const { recalculation, contents, outcomes } = await recalculateInFull(bytes, settings);
  const checking = outcomes.filter(({ checks }) => checks.length > 0);
  const calls = distinctCalls(checking);
  const obstacles = obstaclesIn(outcomes, recalculation, contents);
  if (calls.length + obstacles.length === 0) obstacles.push(NO_CHECK);
  const sheets = new Set([...checking.map(({ formula }) => formula.sheet), contents.sheets[0].name]);
  const blocks = [...sheets].map((sheet) => titleBlockIn(topOf(sheet, contents, recalculation)));
  return { recalculation, calls, titleBlock: blocks.find((block) => block.length > 0) ?? [], obstacles };
}

/** A call is named by the cell that shows its table, if one does. */
function distinctCalls(outcomes: Outcome[]): Reported["calls"] {
  const found = new Map<string, { call: Reported["calls"][number]; shown: number }>();
  for (const { formula, fresh, checks } of outcomes) {
    const shown = fresh?.flat().length ?? 0;
    for (const { name, args: given, result } of [...checks].reverse()) {
      const args = given.map((argument) => argument ?? null);
      while (args.at(-1) === null) args.pop();
      const key = JSON.stringify([name, args]);
      if (shown > (found.get(key)?.shown ?? -1)) {
        found.set(key, { call: { name, address: addressOf(formula), args, result }, shown });
      }
    }
  }
  return [...found.values()].map(({ call }) => call);
}

function obstaclesIn(
  outcomes: Outcome[],
  { verdicts, unevaluated, errors }: Recalculation,
  contents: Contents,
): string[] {
  const reasons = new Map<string, string>();
  const unproven = (address: string): string =>
    `The verdict is not proven. ${unevaluated.find((one) => one.address === address)?.reason ?? ""}`;
  for (const { address, after, stale } of verdicts) {
    const error = errors.find((one) => one.address === address);
    if (stale) reasons.set(address, unproven(address));
    else if (after === "ERROR")
      reasons.set(address, error ? `${error.code} ${error.message}` : "The verdict is ERROR.");
  }
  // VLOOKUP or IFERROR may hide a check, and its error, from the verdicts.
  for (const { formula, fresh, checks } of outcomes) {
    const address = addressOf(formula);
    const error = checks.map(({ result }) => result[0][0]).find(isError);
    if (error) reasons.set(address, `${error.code} ${error.message}`);
    else if (!fresh && callsIn(formula.text, contents.names).some(isCheckFunction))
      reasons.set(address, unproven(address));
  }
  return [...reasons].map(([address, reason]) => `${address}  ${reason}`.trimEnd());
}

function topOf(sheet: string, contents: Contents, { edits }: Recalculation): Range {
  const cells = savedValues(contents, { sheet, ...TOP });
  for (const edit of edits) {
    if (edit.sheet === sheet && edit.row < TOP.rows && edit.column < TOP.columns)
      cells[edit.row][edit.column] = edit.value;
  }
  return cells;
}
