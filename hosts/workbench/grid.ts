import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, type FUniver, LifecycleService, LifecycleStages, LocaleType } from "@univerjs/presets";
import type { Template } from "../../templates/template";
import { createFunctions } from "../univer/functions";
import { toSheetData } from "../univer/template";
import { functionDescriptions } from "./descriptions";
import { guardEntries } from "./entry-hooks";

export interface Grid {
  univerAPI: FUniver;
  messages: ReturnType<typeof createFunctions>["messages"];
}

/** Puts a spreadsheet that knows our functions into the element with the id `container`, and opens a template. */
export async function createGrid(container: string, template: Template): Promise<Grid> {
  const { executors, messages } = createFunctions();
  const { univer, univerAPI } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: english },
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        formula: { function: executors, description: functionDescriptions },
      }),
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
  workbook.getActiveSheet().getRange(template.firstInput).activate();
  return { univerAPI, messages };
}
