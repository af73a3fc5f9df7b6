import { readSharedStrings } from "../../../files/xlsx/strings";
import { readWorkbookParts, refuseCompoundFile } from "../../../files/xlsx/workbook";
import { InputError } from "../../../src/errors";
import { rewriteZip, type Replacements } from "./archive";
import { pruneChain } from "./calculation-chain";
import type { CellEdit } from "./edit";
import { askForFullCalculation } from "./full-calculation";
import { isOnSheet, lastOf } from "./places";
import { patchSheet } from "./sheet";

export type { CellEdit } from "./edit";

/**
 * Changes cells in an xlsx file. All other parts, and all other text of a changed sheet, stay byte for byte.
 * If nothing has to change, the result is `bytes` itself.
 */
export function patchWorkbook(bytes: Uint8Array, edits: CellEdit[], { recalculateOnOpening = false } = {}): Uint8Array {
  refuseCompoundFile(bytes);
  const parts = readWorkbookParts(bytes);
  const bySheet = new Map(parts.sheets.map(({ name }): [string, CellEdit[]] => [name, []]));
  for (const edit of edits) {
    const list = bySheet.get(edit.sheet);
    if (!list) throw new InputError(`The workbook has no sheet "${edit.sheet}".`);
    if (!fits(edit)) {
      throw new InputError(`Row ${edit.row + 1}, column ${edit.column + 1} does not fit on the sheet "${edit.sheet}".`);
    }
    list.push(edit);
  }
  let strings: string[] | undefined;
  const sharedStrings = (): string[] => (strings ??= parts.sharedStrings ? readSharedStrings(parts.sharedStrings) : []);

  const replacements: Replacements = recalculateOnOpening ? askForFullCalculation(parts.workbook) : new Map();
  const droppedFormulas = new Map<string, Set<string>>();
  for (const sheet of parts.sheets) {
    const list = bySheet.get(sheet.name);
    if (!list?.length) continue;
    const { markup, dropped } = patchSheet(sheet, list, sharedStrings);
    if (markup.changed) replacements.set(sheet.entry.name, markup.toString());
    if (dropped.size > 0) droppedFormulas.set(sheet.name, dropped);
  }
  if (replacements.size === 0) return bytes;
  const { entries } = parts;
  return rewriteZip(entries, new Map([...replacements, ...pruneChain(entries, droppedFormulas)]));
}

function fits(edit: CellEdit): boolean {
  return isOnSheet(edit) && (edit.kind !== "spill" || (edit.rows > 0 && edit.columns > 0 && isOnSheet(lastOf(edit))));
}
