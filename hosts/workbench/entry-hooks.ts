import {
  CellValueType,
  type ICellData,
  type IMutationInfo,
  type Injector,
  isTextFormat,
  IUniverInstanceService,
  ObjectMatrix,
  type Workbook,
} from "@univerjs/core";
import {
  AFTER_CELL_EDIT,
  ISheetClipboardService,
  type ISheetDiscreteRangeLocation,
  PREDEFINED_HOOK_NAME_PASTE,
  SetRangeValuesMutation,
  SheetInterceptorService,
} from "@univerjs/preset-sheets-core";
import { readEntry } from "./entry";

const highestPriority = Number.MAX_SAFE_INTEGER;
const pastesWithoutContent: string[] = [
  PREDEFINED_HOOK_NAME_PASTE.SPECIAL_PASTE_FORMAT,
  PREDEFINED_HOOK_NAME_PASTE.SPECIAL_PASTE_COL_WIDTH,
];

/** Puts all that is typed, or pasted from another program, through `readEntry`. */
export function guardEntries(injector: Injector): void {
  injector.get(SheetInterceptorService).writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    // Interceptors of high priority run first: before Univer turns text into a number.
    priority: highestPriority,
    handler: (cell, _context, next) => {
      // A cell that has a type already is text by its format or by a leading apostrophe.
      const read = cell && !cell.t ? readEntry(String(cell.f ?? cell.v ?? "")) : undefined;
      return read ? { ...cell, ...read } : next(cell);
    },
  });

  injector.get(ISheetClipboardService).addClipboardHook({
    id: "spindlesheet-entries",
    // Clipboard hooks of high priority run last: these cells overwrite Univer's, and its undo covers both.
    priority: highestPriority,
    onPastePlainText: (target, text) => overwrite(injector, target, new ObjectMatrix({ 0: { 0: { v: text } } })),
    onPasteCells: (source, target, cells, { pasteType }) =>
      overwrite(injector, target, source || pastesWithoutContent.includes(pasteType) ? new ObjectMatrix() : cells),
  });
}

function overwrite(
  injector: Injector,
  { unitId, subUnitId, range }: ISheetDiscreteRangeLocation,
  pasted: ObjectMatrix<ICellData>,
): { redos: IMutationInfo[]; undos: IMutationInfo[] } {
  const sheet = injector.get(IUniverInstanceService).getUnit<Workbook>(unitId)?.getSheetBySheetId(subUnitId);
  const cells = new ObjectMatrix<ICellData>();
  pasted.forValue((row, column, cell) => {
    const read = typeof cell.v === "string" ? readEntry(cell.v) : undefined;
    if (!read) return;
    // The cell keeps its number format, not the one that Univer guesses from its own reading.
    const format = sheet?.getCellStyle(range.rows[row], range.cols[column])?.n ?? null;
    const content = isTextFormat(format?.pattern) ? { v: cell.v, t: CellValueType.STRING, f: null } : read;
    cells.setValue(range.rows[row], range.cols[column], { ...content, s: { n: format } });
  });
  const mutation = { id: SetRangeValuesMutation.id, params: { unitId, subUnitId, cellValue: cells.getMatrix() } };
  return { redos: cells.getLength() > 0 ? [mutation] : [], undos: [] };
}
