import { message } from "../../src/messages/message";
import { styles } from "../../templates/styles";
import { addressOf, type Area } from "../../workbook/area";
import { protectedSheet } from "../../workbook/refusals";
import { columnWidths, tableArea, tableCells } from "../../workbook/table-layout";
import type { Insertion, InsertionOutcome } from "../../workbook/workbook";
import { backUp, isOccupied, restore } from "./backup";
import { rangeOf, writeInChunks } from "./chunks";
import { applyStyle, writeValues } from "./fill-sheet";
import { change, ifPossible, POINTS_PER_PIXEL, read } from "./host";
import { onNewSheet } from "./new-sheet";
import { cursor, isProtected } from "./reading";

export async function insertTable(insertion: Insertion): Promise<InsertionOutcome> {
  if (insertion.target === "cursor") return insertAtCursor(insertion);
  const area = tableArea(insertion.values, { row: 0, column: 0 });
  const name = await onNewSheet(insertion.target.newSheet, {}, (sheet) => {
    sheet.activate();
    return writeTable(sheet, area, insertion);
  });
  return { status: "done", address: addressOf(name, area) };
}

async function insertAtCursor(insertion: Insertion): Promise<InsertionOutcome> {
  const { sheetName, backup } = await read(async (context) => {
    const place = await cursor(context);
    const sheet = context.workbook.worksheets.getItem(place.sheet);
    if (await isProtected(sheet)) throw protectedSheet(place.sheet);
    return { sheetName: place.sheet, backup: await backUp(sheet, tableArea(insertion.values, place)) };
  });
  const address = addressOf(sheetName, backup.area);
  if (insertion.overwrite !== address && isOccupied(backup)) return { status: "occupied", address };

  await change((context, onFailure) => {
    onFailure(
      ({ workbook }) => restore(workbook.worksheets.getItem(sheetName), backup),
      message("leftover.cells", { address }),
    );
    const sheet = context.workbook.worksheets.getItem(sheetName);
    for (const merge of backup.merges) rangeOf(sheet, merge).unmerge();
    return writeTable(sheet, backup.area, insertion);
  });
  return { status: "done", address };
}

async function writeTable(sheet: Excel.Worksheet, area: Area, insertion: Insertion): Promise<void> {
  await writeInChunks(sheet, area, tableCells(insertion, area), writeValues);
  if (insertion.formula) sheet.getCell(area.row, area.column).formulas = [[insertion.formula]];
  await sheet.context.sync();
  // The table is whole by now, and worth keeping without its looks.
  await ifPossible(() => formatTable(sheet, area, insertion));
}

/** Columns only ever widen, because other cells in them may need their width. */
async function formatTable(sheet: Excel.Worksheet, area: Area, { values }: Insertion): Promise<void> {
  const widths = columnWidths(values, area).map((pixels) => pixels * POINTS_PER_PIXEL);
  const formats = widths.map((_, offset) => sheet.getCell(area.row, area.column + offset).format.load("columnWidth"));
  await sheet.context.sync();
  formats.forEach((format, offset) => {
    if (format.columnWidth < widths[offset]) format.columnWidth = widths[offset];
  });
  applyStyle(rangeOf(sheet, { ...area, rows: 1 }).format, styles.header);
  await sheet.context.sync();
}
