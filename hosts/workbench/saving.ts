import { message, type Text } from "../../src/messages/message";
import { type CellEdit, patchWorkbook } from "../xlsx/patch";
import { readWorkbook } from "../xlsx/read";
import { recalculate } from "../xlsx/recalculate";
import { writeWorkbook } from "../xlsx/write";
import { bookOfGrid } from "./book";
import { toCell } from "./cells";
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

  const { book, losses } = bookOfGrid(grid, workbook);
  const foreign = origin?.foreign.length ? [message("loss.formulas", { cells: origin.foreign.join(", ") })] : [];
  return {
    bytes: writeWorkbook(book),
    name: `${name.replace(/\.xl\w+$/i, "")}.xlsx`,
    losses: [...foreign, ...(origin?.losses ?? []), ...losses],
  };
}

async function withValues(original: Uint8Array, edits: CellEdit[]): Promise<Uint8Array | undefined> {
  const edited = patchWorkbook(original, edits);
  const sheets = Object.values(readWorkbook(edited).data.sheets ?? {});
  // A value typed where the file has a spill would pass for a part of that spill, and vanish.
  const isLost = ({ sheet, row, column, value }: CellEdit): boolean =>
    value !== null && toCell(sheets.find(({ name }) => name === sheet)?.cellData?.[row]?.[column]) === null;
  return edits.some(isLost) ? undefined : patchWorkbook(edited, (await recalculate(edited, [])).edits);
}

export function download(bytes: Uint8Array, name: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  // The browser reads the address only once the download starts.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
