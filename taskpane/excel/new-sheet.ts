import { message } from "../../src/messages/message";
import type { Template } from "../../templates/template";
import { freeNames, freeSheetName } from "../../workbook/free-names";
import { protectedWorkbook } from "../../workbook/refusals";
import { fillSheet } from "./fill-sheet";
import { change } from "./host";
import { addRules, tryPrintSetup, tryRowGroups } from "./rules";

export function insertTemplate(template: Template): Promise<string> {
  return onNewSheet(template.sheetName, template.names ?? {}, async (sheet) => {
    fillSheet(sheet, template);
    addRules(sheet, template);
    sheet.activate();
    sheet.getRange(template.firstInput).select();
    await sheet.context.sync();
    await tryRowGroups(sheet, template);
    await tryPrintSetup(sheet, template);
  });
}

/** Adds a sheet with names for its cells, and returns its name. If `fill` fails, both are removed again. */
export function onNewSheet(
  wantedName: string,
  wantedNames: Record<string, string>,
  fill: (sheet: Excel.Worksheet) => Promise<void>,
): Promise<string> {
  return change(async (context, onFailure) => {
    const names = freeNames(wantedNames, await takenNames(context));
    const sheet = await addSheet(context, wantedName);
    // Only once our own sheet exists, so that a failure can never remove someone else's.
    const { id, name } = sheet;
    onFailure((later) => removeSheet(later, id, Object.keys(names)), message("leftover.sheet", { name }));
    for (const [cellName, at] of Object.entries(names)) context.workbook.names.add(cellName, sheet.getRange(at));
    await fill(sheet);
    return name;
  });
}

/** Tables and names share one set of names. */
async function takenNames(context: Excel.RequestContext): Promise<string[]> {
  const { names, tables } = context.workbook;
  names.load("items/name");
  tables.load("items/name");
  await context.sync();
  return [...names.items, ...tables.items].map(({ name }) => name);
}

async function addSheet(context: Excel.RequestContext, wantedName: string): Promise<Excel.Worksheet> {
  const { worksheets, protection } = context.workbook;
  worksheets.load("items/name");
  protection.load("protected");
  await context.sync();
  if (protection.protected) throw protectedWorkbook();

  const names = worksheets.items.map((sheet) => sheet.name);
  const sheet = worksheets.add(freeSheetName(wantedName, names));
  sheet.load("id,name");
  await context.sync();
  return sheet;
}

async function removeSheet(context: Excel.RequestContext, id: string, ownNames: string[]): Promise<void> {
  context.workbook.worksheets.getItem(id).delete();
  const { names } = context.workbook;
  names.load("items/name,items/formula");
  await context.sync();
  // Names outlive their sheet. One that still points somewhere is a co-author's.
  for (const item of names.items) {
    if (ownNames.includes(item.name) && String(item.formula).includes("#REF!")) item.delete();
  }
  await context.sync();
}
