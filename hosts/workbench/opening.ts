import { generateRandomId, type IWorkbookData } from "@univerjs/core";
import { FILE_LIMITS, requireWithin } from "../../files/limits";
import { message } from "../../src/messages/message";
import { firstLanguage } from "../../taskpane/LanguageSwitch";
import { templateFor, whyNoVariant } from "../../templates";
import { liftTemplate } from "../../templates/lift";
import { toSheetData } from "../univer/template";
import { applyFormatting, type Formatting } from "../xlsx/formatting";
import { readWorkbook } from "../xlsx/read";
import { addressOf } from "../xlsx/read/contents";
import { calculated, type Grid, showWorkbook } from "./grid";
import { gridData } from "./grid-data";
import type { Origin } from "./storage";
import { addNames, addRules } from "./template-rules";

export interface ReadFile extends Formatting {
  bytes: Uint8Array;
  data: Partial<IWorkbookData>;
  foreign: string[];
}

/** Reads all of a file before the grid is touched, so that a bad one leaves the present work alone. */
export async function readFile(file: File): Promise<ReadFile> {
  requireWithin(file.size, FILE_LIMITS.fileBytes, message("fileLimit.file"), message("fileLimit.bytes"));
  const bytes = new Uint8Array(await file.arrayBuffer());
  const loaded = readWorkbook(bytes);
  const data = gridData(loaded);
  return { bytes, data, foreign: loaded.foreign.map(addressOf), ...(await applyFormatting(data, bytes)) };
}

export async function showFile(grid: Grid, { bytes, data, foreign, rules, losses }: ReadFile): Promise<Origin> {
  // Univer caches parsed formulas and results by the workbook's id.
  const workbook = await showWorkbook(grid, { ...data, id: generateRandomId() });
  for (const sheet of workbook.getSheets()) addRules(grid.univerAPI, sheet, rules.get(sheet.getSheetName()) ?? {});
  await calculated(grid);
  return { bytes, opened: structuredClone(workbook.save()), losses, foreign };
}

export async function showExample(grid: Grid): Promise<void> {
  const { id } = liftTemplate;
  const variant = { language: firstLanguage(navigator.language) };
  const template = whyNoVariant(id, variant) ? liftTemplate : templateFor(id, variant);
  const workbook = await showWorkbook(grid, { sheetOrder: [id], sheets: { [id]: { ...toSheetData(template), id } } });
  const sheet = workbook.getActiveSheet();
  addRules(grid.univerAPI, sheet, template);
  addNames(workbook, sheet, template);
  sheet.getRange(template.firstInput).activate();
}
