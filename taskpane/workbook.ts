import type { Template } from "../templates/template";

/** All that the pane knows of its host. excel.ts implements it for Excel, and the workbench for Univer. */
export interface Workbook {
  /**
   * Builds the template on a new sheet, shows it and returns the sheet's name, numbered if it was taken.
   * On failure it leaves no sheet behind and rejects with a message for the user.
   */
  insertTemplate(template: Template): Promise<string>;
}
