import { message, type Text } from "../../src/messages/message";
import { type CellEdit, patchWorkbook } from "../xlsx/patch";
import { addInOf } from "../xlsx/patch/add-in";
import { readWorkbook } from "../xlsx/read";
import { addressOf, overlap } from "../xlsx/read/contents";
import { recalculate } from "../xlsx/recalculate";
import { writeWorkbook } from "../xlsx/write";
import { bookOfGrid } from "./book";
import { calculated, type Grid } from "./grid";
import type { Origin } from "./storage";
import { valueEdits } from "./value-edits";

export interface SavedFile {
  bytes: Uint8Array;
  name: string;
  /** What the grid or the opened file has, and this file has not. A loss may stand twice. */
  losses: Text[];
}

/** The opened file with its new values where that says all, and otherwise a new file. */
export async function fileToSave(grid: Grid, name: string, origin: Origin | undefined): Promise<SavedFile> {
  await calculated(grid);
  const workbook = grid.univerAPI.getActiveWorkbook()!;
  const edits = origin && valueEdits(origin.opened, workbook.save());
  const patched = edits && (await withValues(origin.bytes, edits));
  if (patched) return { bytes: patched, name, losses: [] };

  const { book, losses, stale } = bookOfGrid(grid, workbook);
  const foreign = origin?.foreign.length ? [message("loss.formulas", { cells: origin.foreign.join(", ") })] : [];
  return {
    bytes: patchWorkbook(writeWorkbook(book, origin && addInOf(origin.bytes)), [], { recalculateOnOpening: stale }),
    name: `${name.replace(/\.xl\w+$/i, "")}.xlsx`,
    losses: [...foreign, ...(origin?.losses ?? []), ...losses],
  };
}

/** The edits go in as settings, because the saved results vouch only for the inputs that the file has. */
async function withValues(original: Uint8Array, edits: CellEdit[]): Promise<Uint8Array | undefined> {
  const { formulas } = readWorkbook(original);
  // A value typed over a spill, or over a formula that the grid shows as its value, changes a formula.
  if (edits.some((edit) => formulas.some((one) => overlap(one, { ...edit, rows: 1, columns: 1 })))) return undefined;
  const settings = edits.map((edit) => ({ name: addressOf(edit), value: edit.value }));
  const fresh = await recalculate(original, settings);
  return patchWorkbook(original, fresh.edits, { recalculateOnOpening: fresh.stale.length > 0 });
}
