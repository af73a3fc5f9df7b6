import type { Injector } from "@univerjs/core";
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import formattingEnglish from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import validationEnglish from "@univerjs/preset-sheets-data-validation/locales/en-US";
import { UniverSheetsDrawingPreset } from "@univerjs/preset-sheets-drawing";
import drawingEnglish from "@univerjs/preset-sheets-drawing/locales/en-US";
import {
  createUniver,
  type FUniver,
  LifecycleService,
  LifecycleStages,
  LocaleType,
  mergeLocales,
} from "@univerjs/presets";
import type { Template } from "../../templates/template";
import { createFunctions } from "../univer/functions";
import { toSheetData } from "../univer/template";
import { functionDescriptions } from "./descriptions";
import { guardEntries } from "./entry-hooks";
import { addNames, addRules } from "./template-rules";

export interface Grid {
  univerAPI: FUniver;
  injector: Injector;
  messages: ReturnType<typeof createFunctions>["messages"];
}

/** Puts a spreadsheet that knows our functions into the element with the id `container`, and opens a template. */
export async function createGrid(container: string, template: Template): Promise<Grid> {
  const { executors, messages } = createFunctions();
  const { univer, univerAPI } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(english, validationEnglish, formattingEnglish, drawingEnglish) },
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        formula: { function: executors, description: functionDescriptions },
      }),
      UniverSheetsDataValidationPreset({ showEditOnDropdown: false, showSearchOnDropdown: false }),
      UniverSheetsConditionalFormattingPreset(),
      UniverSheetsDrawingPreset(),
    ],
  });
  const id = template.id;
  const workbook = univerAPI.createWorkbook({
    locale: LocaleType.EN_US,
    sheetOrder: [id],
    sheets: { [id]: { ...toSheetData(template), id } },
  });

  const injector = univer.__getInjector();
  await injector.get(LifecycleService).onStage(LifecycleStages.Rendered);
  guardEntries(injector);
  const sheet = workbook.getActiveSheet();
  addRules(univerAPI, sheet, template);
  addNames(workbook, sheet, template);
  sheet.getRange(template.firstInput).activate();
  followDarkMode(univerAPI);
  return { univerAPI, injector, messages };
}

function followDarkMode(univerAPI: FUniver): void {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  if (dark.matches) univerAPI.toggleDarkMode(true);
  dark.addEventListener("change", () => univerAPI.toggleDarkMode(dark.matches));
}
