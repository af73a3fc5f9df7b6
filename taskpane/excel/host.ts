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

/** Hosts without undo groups ignore the option. */
export function inOneStep<Result>(work: (context: Excel.RequestContext) => Promise<Result>): Promise<Result> {
  return Excel.run({ mergeUndoGroup: true }, work);
}

export type Rollback = (context: Excel.RequestContext) => Promise<void>;

/**
 * Excel keeps what a batch did before it failed. So `work` says how to put things back before it changes them,
 * and that is done if it fails. `leftover` is for when that fails too.
 */
export async function change<Result>(
  work: (context: Excel.RequestContext, onFailure: (rollback: Rollback, leftover: Text) => void) => Promise<Result>,
): Promise<Result> {
  let plan: { rollback: Rollback; leftover: Text } | undefined;
  try {
    return await inOneStep((context) => work(context, (rollback, leftover) => (plan = { rollback, leftover })));
  } catch (error) {
    try {
      if (plan) await Excel.run({ delayForCellEdit: true }, plan.rollback);
    } catch {
      throw explain(error, plan?.leftover);
    }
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
