import { message } from "../../src/messages/message";
import { protectedSheet } from "../../workbook/refusals";
import { PaneError, type Picture } from "../../workbook/workbook";
import { change, POINTS_PER_PIXEL, supports } from "./host";
import { cursor, isProtected } from "./reading";

export function insertPicture({ png, width, height, description }: Picture): Promise<void> {
  return change(async (context, onFailure) => {
    if (!supports("1.10")) {
      throw new PaneError(message("refusal.noPictures"));
    }
    const place = await cursor(context);
    const sheet = context.workbook.worksheets.getItem(place.sheet);
    if (await isProtected(sheet)) throw protectedSheet(place.sheet);
    const cell = sheet.getCell(place.row, place.column).load("left,top");
    const shape = sheet.shapes.addImage(png).load("id");
    await context.sync();

    const { id } = shape;
    onFailure(async (later) => {
      later.workbook.worksheets.getItem(place.sheet).shapes.getItem(id).delete();
      await later.sync();
    }, message("leftover.picture"));
    shape.lockAspectRatio = false;
    shape.left = cell.left;
    shape.top = cell.top;
    shape.width = width * POINTS_PER_PIXEL;
    shape.height = height * POINTS_PER_PIXEL;
    shape.lockAspectRatio = true;
    shape.altTextDescription = description;
    await context.sync();
  });
}
