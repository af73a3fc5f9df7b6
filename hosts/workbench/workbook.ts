import type { FUniver } from "@univerjs/presets";
import { freeSheetName } from "../../taskpane/free-names";
import type { Workbook } from "../../taskpane/workbook";
import { toSheetData } from "../univer/template";
import { addNames, addRules } from "./template-rules";

/** The pane's host, on Univer. */
export function univerWorkbook(univerAPI: FUniver): Workbook {
  return {
    async insertTemplate(template): Promise<string> {
      const workbook = univerAPI.getActiveWorkbook();
      if (!workbook) throw new Error("No workbook is open. Reload the page.");
      const data = toSheetData(template);
      if (workbook.isCellEditing()) await workbook.endEditingAsync(true);

      const taken = workbook.getSheets().map((sheet) => sheet.getSheetName());
      const sheet = workbook.insertSheet(freeSheetName(template.sheetName, taken), { sheet: data });
      try {
        addRules(univerAPI, sheet, template);
        sheet.getRange(template.firstInput).activate();
        addNames(workbook, sheet, template);
      } catch (error) {
        workbook.deleteSheet(sheet);
        throw error;
      }
      return sheet.getSheetName();
    },
  };
}
