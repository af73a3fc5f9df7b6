import type { FUniver } from "@univerjs/presets";
import { freeSheetName } from "../../taskpane/sheet-name";
import type { Workbook } from "../../taskpane/workbook";
import { toSheetData } from "../univer/template";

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
        sheet.getRange(template.firstInput).activate();
      } catch (error) {
        workbook.deleteSheet(sheet);
        throw error;
      }
      return sheet.getSheetName();
    },
  };
}
