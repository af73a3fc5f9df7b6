// Why a workbook did not do what the pane asked, in the same words on every host.
import { message } from "../src/messages/message";
import { failureText, PaneError } from "./workbook";

export const cellInEdit = (): PaneError => new PaneError(message("refusal.cellInEdit"));

export const protectedWorkbook = (): PaneError => new PaneError(message("refusal.protectedWorkbook"));

export const protectedSheet = (sheet: string): PaneError => new PaneError(message("refusal.protectedSheet", { sheet }));

export const readOnly = (): PaneError => new PaneError(message("refusal.readOnly"));

export const noSheet = (sheet: string): PaneError => new PaneError(message("refusal.noSheet", { sheet }));

export const noCells = (reference: string): PaneError => new PaneError(message("refusal.noCells", { reference }));

/** Any failure as one that the pane can show. */
export function asPaneError(error: unknown): PaneError {
  if (error instanceof PaneError) return error;
  const cause = failureText(error);
  return new PaneError(message("refusal.failed", { cause }));
}
