import type { Injector, IWorkbookData } from "@univerjs/core";
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import formattingEnglish from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import { CalculationMode, type FWorkbook, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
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
import type { Language } from "../../src/messages/catalogs";
import { createFunctions } from "../univer/functions";
import { functionDescriptions } from "./descriptions";
import { guardEntries } from "./entry-hooks";
import { settleSpills } from "./settle";

export interface Grid {
  univerAPI: FUniver;
  injector: Injector;
  messages: ReturnType<typeof createFunctions>["messages"];
}

/** Puts a spreadsheet that knows our functions into the element with the id `container`. It has no workbook yet. */
export function createGrid(container: string, language: Language): Grid {
  const { executors, messages } = createFunctions();
  const { univer, univerAPI } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(english, validationEnglish, formattingEnglish, drawingEnglish) },
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        formula: {
          function: executors,
          description: functionDescriptions(language),
          initialFormulaComputing: CalculationMode.FORCED,
        },
      }),
      UniverSheetsDataValidationPreset({ showEditOnDropdown: false, showSearchOnDropdown: false }),
      UniverSheetsConditionalFormattingPreset(),
      UniverSheetsDrawingPreset(),
    ],
  });
  const injector = univer.__getInjector();
  void injector
    .get(LifecycleService)
    .onStage(LifecycleStages.Ready)
    .then(() => settleSpills(univerAPI, injector));
  void injector
    .get(LifecycleService)
    .onStage(LifecycleStages.Rendered)
    .then(() => {
      guardEntries(injector);
      followDarkMode(univerAPI);
    });
  return { univerAPI, injector, messages };
}

/** Puts a workbook in the place of the present one, and calculates it afresh. */
export async function showWorkbook({ univerAPI, injector }: Grid, data: Partial<IWorkbookData>): Promise<FWorkbook> {
  const previous = univerAPI.getActiveWorkbook();
  if (previous) univerAPI.disposeUnit(previous.getId());
  const workbook = univerAPI.createWorkbook({ ...data, locale: LocaleType.EN_US });
  await injector.get(LifecycleService).onStage(LifecycleStages.Rendered);
  return workbook;
}

function followDarkMode(univerAPI: FUniver): void {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  if (dark.matches) univerAPI.toggleDarkMode(true);
  dark.addEventListener("change", () => univerAPI.toggleDarkMode(dark.matches));
}

/** Waits for a calculation that runs or is about to start. */
export async function calculated({ univerAPI }: Grid): Promise<void> {
  await univerAPI.getFormula().onCalculationResultApplied();
}
