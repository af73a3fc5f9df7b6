import { DataValidationErrorStyle, DataValidationRenderMode } from "@univerjs/core";
import { quoteSheetName } from "@univerjs/engine-formula";
import type { FWorkbook, FWorksheet } from "@univerjs/preset-sheets-core";
import type { FUniver } from "@univerjs/presets";
import { absolute } from "../../templates/address";
import { verdictColors } from "../../templates/styles";
import type { DropDown, Template } from "../../templates/template";
import { freeNames } from "../../workbook/free-names";

type Rules = Pick<Template, "dropDowns" | "verdicts" | "print">;

/** What Univer keeps apart from a sheet's data. The workbench does not print: that set-up waits for a saved file. */
export function addRules(univerAPI: FUniver, sheet: FWorksheet, { dropDowns = [], verdicts = [], print }: Rules): void {
  if (print) sheet.setCustomMetadata({ print });
  for (const dropDown of dropDowns) addDropDown(univerAPI, sheet, dropDown);
  for (const at of verdicts) colourVerdicts(sheet, at);
}

function colourVerdicts(sheet: FWorksheet, at: string): void {
  const ranges = [sheet.getRange(at).getRange()];
  const [firstCell] = at.split(":");
  for (const [verdict, { color, fill }] of Object.entries(verdictColors)) {
    // By formula, because Univer's rules on a cell's text do not see spilled cells.
    const rule = sheet.newConditionalFormattingRule().whenFormulaSatisfied(`=${firstCell}="${verdict}"`);
    sheet.addConditionalFormattingRule(rule.setFontColor(color).setBackground(fill).setRanges(ranges).build());
  }
}

function addDropDown(univerAPI: FUniver, sheet: FWorksheet, { at, choices, open }: DropDown): void {
  const rule = univerAPI.newDataValidation();
  if (Array.isArray(choices)) rule.requireValueInList(choices);
  else rule.requireValueInRange(sheet.getRange(choices.range));
  rule.setAllowBlank(true).setOptions({
    renderMode: DataValidationRenderMode.ARROW,
    errorStyle: open ? DataValidationErrorStyle.WARNING : DataValidationErrorStyle.STOP,
    showErrorMessage: true,
    error: open ? "This is not in the list. It is used as typed." : "Pick an entry from the list, or empty the cell.",
  });
  sheet.getRange(at).setDataValidation(rule.build());
}

export function addNames(workbook: FWorkbook, sheet: FWorksheet, { names = {} }: Template): void {
  const taken = workbook.getDefinedNames().map((name) => name.getName());
  for (const [name, at] of Object.entries(freeNames(names, taken))) {
    workbook.insertDefinedName(name, `'${quoteSheetName(sheet.getSheetName())}'!${absolute(at)}`);
  }
}
