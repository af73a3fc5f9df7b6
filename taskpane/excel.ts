import type { Template } from "../templates/template";
import { addRules, tryPrintSetup } from "./excel-rules";
import { fillSheet } from "./excel-sheet";
import { freeNames, freeSheetName } from "./free-names";
import type { Workbook } from "./workbook";

const PROTECTED =
  "The workbook is protected, so no sheet can be added. Turn off Protect Workbook on the Review tab, then try again.";

/** By the code of Excel's error. */
const ADVICE: Record<string, string> = {
  InvalidOperationInCellEditMode: "A cell is being edited. Press Enter or Esc, then try again.",
  AccessDenied: "Excel does not allow changes here. Check that the workbook is neither read-only nor protected.",
};

export const excelWorkbook: Workbook = { insertTemplate };

async function insertTemplate(template: Template): Promise<string> {
  // Set only once our own sheet exists, so that a failure can never remove someone else's.
  let added: { id: string; name: string } | undefined;
  let names: Record<string, string> = {};
  try {
    // Hosts without undo groups ignore the option.
    return await Excel.run({ mergeUndoGroup: true }, async (context) => {
      names = freeNames(template.names ?? {}, await takenNames(context));
      const sheet = await addSheet(context, template.sheetName);
      added = { id: sheet.id, name: sheet.name };
      fillSheet(sheet, template);
      addRules(sheet, template);
      for (const [name, at] of Object.entries(names)) context.workbook.names.add(name, sheet.getRange(at));
      sheet.activate();
      sheet.getRange(template.firstInput).select();
      await context.sync();
      await tryPrintSetup(sheet, template);
      return added.name;
    });
  } catch (error) {
    // Excel keeps what a batch did before it failed.
    const leftover =
      added && !(await removeSheet(added.id, Object.keys(names)))
        ? ` Delete the unfinished sheet “${added.name}”.`
        : "";
    throw new Error(explain(error) + leftover, { cause: error });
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
  if (protection.protected) throw new Error(PROTECTED);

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

function explain(error: unknown): string {
  if (error instanceof OfficeExtension.Error) {
    return ADVICE[error.code] ?? `Excel could not build the sheet: ${error.message}`;
  }
  return error instanceof Error ? error.message : String(error);
}
