import { sentences, type Text } from "../../src/messages/message";
import { asPaneError, cellInEdit, readOnly } from "../../workbook/refusals";
import { PaneError } from "../../workbook/workbook";

export const POINTS_PER_PIXEL = 0.75;

/** By the code of Excel's error. */
const REFUSALS: Record<string, () => PaneError> = {
  InvalidOperationInCellEditMode: cellInEdit,
  AccessDenied: readOnly,
};

export function supports(version: string): boolean {
  return Office.context.requirements.isSetSupported("ExcelApi", version);
}

/** A failure in the user's words. `leftover` tells what could not be put back. */
export function explain(error: unknown, leftover?: Text): PaneError {
  const known = error instanceof OfficeExtension.Error ? REFUSALS[error.code]?.() : undefined;
  const plain = known ?? asPaneError(error);
  if (!leftover) return plain;
  return new PaneError(sentences(plain.text, leftover));
}

/** Excel refuses some calls only inside an undo group, and which ones depends on its build. */
function isRefusedInGroup(error: unknown): boolean {
  return error instanceof OfficeExtension.Error && error.code === "UndoNotSupported";
}

/** For what a sheet can do without, if Excel refuses it. A refusal by the undo group is left to `change`. */
export async function ifPossible(work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof OfficeExtension.Error) || isRefusedInGroup(error)) throw error;
  }
}

export type Rollback = (context: Excel.RequestContext) => Promise<void>;

type Change<Result> = (
  context: Excel.RequestContext,
  onFailure: (rollback: Rollback, leftover: Text) => void,
) => Promise<Result>;

/**
 * Excel keeps what a batch did before it failed. So `work` says how to put things back before it changes them,
 * and that is done if it fails. `leftover` is for when that fails too.
 * The change is one step for Undo. If Excel refuses that, `work` is put back and runs once more, without the group.
 */
export function change<Result>(work: Change<Result>): Promise<Result> {
  return attempt(work, true);
}

async function attempt<Result>(work: Change<Result>, grouped: boolean): Promise<Result> {
  let plan: { rollback: Rollback; leftover: Text } | undefined;
  try {
    // Hosts without undo groups ignore the option.
    return await Excel.run(grouped ? { mergeUndoGroup: true } : {}, (context) =>
      work(context, (rollback, leftover) => (plan = { rollback, leftover })),
    );
  } catch (error) {
    try {
      if (plan) await Excel.run({ delayForCellEdit: true }, plan.rollback);
    } catch {
      throw explain(error, plan?.leftover);
    }
    if (grouped && isRefusedInGroup(error)) return attempt(work, false);
    throw explain(error);
  }
}

export async function read<Result>(work: (context: Excel.RequestContext) => Promise<Result>): Promise<Result> {
  try {
    return await Excel.run(work);
  } catch (error) {
    throw explain(error);
  }
}
