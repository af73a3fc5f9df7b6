// Why a workbook did not do what the pane asked, in the same words on every host.
import { PaneError } from "./workbook";

export const cellInEdit = (): PaneError =>
  new PaneError([
    "A cell is being edited. Press Enter or Esc, then try again.",
    "Eine Zelle wird gerade bearbeitet. Drücken Sie die Eingabetaste oder Esc und versuchen Sie es erneut.",
  ]);

export const protectedWorkbook = (): PaneError =>
  new PaneError([
    "The workbook is protected, so no sheet can be added. Turn off Protect Workbook on the Review tab, then try again.",
    "Die Arbeitsmappe ist geschützt, daher lässt sich kein Blatt hinzufügen. Heben Sie den Schutz unter „Überprüfen“ auf und versuchen Sie es erneut.",
  ]);

export const protectedSheet = (sheet: string): PaneError =>
  new PaneError([
    `The sheet “${sheet}” is protected. Unprotect it, then try again.`,
    `Das Blatt „${sheet}“ ist geschützt. Heben Sie den Blattschutz auf und versuchen Sie es erneut.`,
  ]);

export const readOnly = (): PaneError =>
  new PaneError([
    "Changes are not allowed here. Check that the workbook is neither read-only nor protected.",
    "Änderungen sind hier nicht erlaubt. Prüfen Sie, ob die Arbeitsmappe schreibgeschützt oder geschützt ist.",
  ]);

export const noSheet = (sheet: string): PaneError =>
  new PaneError([`There is no sheet “${sheet}”.`, `Es gibt kein Blatt „${sheet}“.`]);

export const noCells = (reference: string): PaneError =>
  new PaneError([
    `${reference} does not refer to cells of this workbook.`,
    `${reference} verweist nicht auf Zellen dieser Arbeitsmappe.`,
  ]);

/** Any failure as one that the pane can show. */
export function asPaneError(error: unknown): PaneError {
  if (error instanceof PaneError) return error;
  const cause = (error as Partial<Error> | undefined)?.message ?? String(error);
  return new PaneError([`The request failed: ${cause}`, `Die Anfrage ist fehlgeschlagen: ${cause}`]);
}
