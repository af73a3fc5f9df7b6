import { message } from "../../src/messages/message";
import type { Template } from "../../templates/template";
import { freeNames, freeSheetName } from "../../workbook/free-names";
import { protectedWorkbook } from "../../workbook/refusals";
import { fillSheet } from "./fill-sheet";
import { explain, inOneStep } from "./host";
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
export async function onNewSheet(
  wantedName: string,
  wantedNames: Record<string, string>,
  fill: (sheet: Excel.Worksheet) => Promise<void>,
): Promise<string> {
  // Set only once our own sheet exists, so that a failure can never remove someone else's.
  let added: { id: string; name: string } | undefined;
  let names: Record<string, string> = {};
  try {
    return await inOneStep(async (context) => {
      names = freeNames(wantedNames, await takenNames(context));
      const sheet = await addSheet(context, wantedName);
      added = { id: sheet.id, name: sheet.name };
      for (const [name, at] of Object.entries(names)) context.workbook.names.add(name, sheet.getRange(at));
      await fill(sheet);
      return added.name;
    });
  } catch (error) {
    // Excel keeps what a batch did before it failed.
    if (!added || (await removeSheet(added.id, Object.keys(names)))) throw explain(error);
    throw explain(error, message("leftover.sheet", { name: added.name }));
  }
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

/** Whether it worked. It has its own run, because an undo group does not take a deletion. */
async function removeSheet(id: string, ownNames: string[]): Promise<boolean> {
  try {
    await Excel.run({ delayForCellEdit: true }, async (context) => {
      context.workbook.worksheets.getItem(id).delete();
      const { names } = context.workbook;
      names.load("items/name,items/formula");
      await context.sync();
      // Names outlive their sheet. One that still points somewhere is a co-author's.
      for (const item of names.items) {
        if (ownNames.includes(item.name) && String(item.formula).includes("#REF!")) item.delete();
      }
      await context.sync();
    });
    return true;
  } catch {
    return false;
  }
}
