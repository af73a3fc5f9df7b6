import { message } from "../../src/messages/message";
import { styles } from "../../templates/styles";
import { addressOf, type Area } from "../../workbook/area";
import { protectedSheet } from "../../workbook/refusals";
import { columnWidths, tableArea, tableCells } from "../../workbook/table-layout";
import type { Insertion, InsertionOutcome } from "../../workbook/workbook";
import { backUp, isOccupied, restore } from "./backup";
import { rangeOf, writeInChunks } from "./chunks";
import { applyStyle, writeValues } from "./fill-sheet";
import { change, POINTS_PER_PIXEL } from "./host";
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

function insertAtCursor(insertion: Insertion): Promise<InsertionOutcome> {
  return change<InsertionOutcome>(async (context, onFailure) => {
    const place = await cursor(context);
    const sheet = context.workbook.worksheets.getItem(place.sheet);
    if (await isProtected(sheet)) throw protectedSheet(place.sheet);
    const area = tableArea(insertion.values, place);
    const address = addressOf(place.sheet, area);
    const backup = await backUp(sheet, area);
    if (insertion.overwrite !== address && isOccupied(backup)) return { status: "occupied", address };

    onFailure(
      ({ workbook }) => restore(workbook.worksheets.getItem(place.sheet), backup),
      message("leftover.cells", { address }),
    );
    for (const merge of backup.merges) rangeOf(sheet, merge).unmerge();
    await writeTable(sheet, area, insertion);
    return { status: "done", address };
  });
}

async function writeTable(sheet: Excel.Worksheet, area: Area, insertion: Insertion): Promise<void> {
  await writeInChunks(sheet, area, tableCells(insertion, area), writeValues);
  if (insertion.formula) sheet.getCell(area.row, area.column).formulas = [[insertion.formula]];
  await sheet.context.sync();
  try {
    await formatTable(sheet, area, insertion);
  } catch (error) {
    // The table is whole by now, and worth keeping without its looks.
    if (!(error instanceof OfficeExtension.Error)) throw error;
  }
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
