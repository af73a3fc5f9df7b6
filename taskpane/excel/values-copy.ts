import { isError } from "../../functions/cells/cell";
import { message, type Text } from "../../src/messages/message";
import { addressOf } from "../../workbook/area";
import { protectedSheet, protectedWorkbook } from "../../workbook/refusals";
import { PaneError } from "../../workbook/workbook";
import { rangeOf } from "./chunks";
import { change, read, supports } from "./host";
import { cursor, isProtected, readRange, sheetNamed, usedArea } from "./reading";

/** What a cell shows while its function has not answered */
const WAITING = ["#BUSY!", "#GETTING_DATA"];

/** Copies the active sheet, with its looks and print set-up, and puts values in place of the copy's formulas. */
export async function copyWithValues(): Promise<Text> {
  if (!supports("1.9")) throw new PaneError(message("handover.noCopies"));
  // Asked only once: after a first copy is taken back, another sheet may be the active one.
  const place = await read(cursor);
  return change(async (context, onFailure) => {
    const sheet = await sheetNamed(context, place.sheet);
    const protection = context.workbook.protection.load("protected");
    if (await isProtected(sheet)) throw protectedSheet(sheet.name);
    if (protection.protected) throw protectedWorkbook();
    const used = await usedArea(sheet);
    const cells = await readRange(context, addressOf(sheet.name, used), sheet.name);
    if (cells.flat().some((cell) => isError(cell) && WAITING.includes(cell.code)))
      throw new PaneError(message("handover.calculating"));

    const copy = sheet.copy("End").load("id,name");
    await context.sync();
    const { id, name } = copy;
    onFailure(
      async (later) => {
        later.workbook.worksheets.getItem(id).delete();
        await later.sync();
      },
      message("leftover.sheet", { name }),
    );
    rangeOf(copy, used).copyFrom(rangeOf(sheet, used), "Values");
    copy.activate();
    await context.sync();
    return message("handover.sheetCopied", { name });
  });
}
