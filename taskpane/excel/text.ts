import { protectedSheet } from "../../workbook/refusals";
import type { Place } from "../../workbook/workbook";
import { asEntry } from "./fill-sheet";
import { change } from "./host";
import { isProtected, sheetNamed } from "./reading";

export function writeText(place: Place, text: string): Promise<void> {
  return change(async (context) => {
    const sheet = await sheetNamed(context, place.sheet);
    if (await isProtected(sheet)) throw protectedSheet(place.sheet);
    const cell = sheet.getCell(place.row, place.column);
    // Excel parses what it is given, unless the cell is formatted as text.
    cell.numberFormat = [["@"]];
    cell.values = [[asEntry(text)]];
    await context.sync();
  });
}
