import { absolute } from "../../templates/address";
import { verdictColors } from "../../templates/styles";
import type { DropDown, PrintSetup, Template } from "../../templates/template";
import { ifPossible, supports } from "./host";

const POINTS_PER_MILLIMETRE = 72 / 25.4;

/** Queues drop-downs and verdict colours. The sheet calculates without those that a host lacks. */
export function addRules(sheet: Excel.Worksheet, { verdicts = [], dropDowns = [] }: Template): void {
  if (supports("1.6")) for (const at of verdicts) colourVerdicts(sheet.getRange(at));
  if (supports("1.8")) for (const dropDown of dropDowns) addDropDown(sheet, dropDown);
}

/** Has its own batch: Excel may refuse a page set-up where there is no printer, and the sheet is worth keeping. */
export async function tryPrintSetup(sheet: Excel.Worksheet, { print }: Template): Promise<void> {
  if (!print || !supports("1.9")) return;
  setUpPrint(sheet, print);
  await ifPossible(() => sheet.context.sync());
}

/** Where a host cannot group rows, they stay in view. */
export async function tryRowGroups(sheet: Excel.Worksheet, { rowGroups = [] }: Template): Promise<void> {
  if (rowGroups.length === 0 || !supports("1.10")) return;
  for (const { first, last } of rowGroups) {
    const rows = sheet.getRange(`A${first}:A${last}`).getEntireRow();
    rows.group("ByRows");
    rows.hideGroupDetails("ByRows");
  }
  await ifPossible(() => sheet.context.sync());
}

function colourVerdicts(range: Excel.Range): void {
  for (const [verdict, { color, fill }] of Object.entries(verdictColors)) {
    const { cellValue } = range.conditionalFormats.add("CellValue");
    cellValue.rule = { formula1: `="${verdict}"`, operator: "EqualTo" };
    cellValue.format.font.color = color;
    cellValue.format.fill.color = fill;
  }
}

function addDropDown(sheet: Excel.Worksheet, { at, choices, open }: DropDown): void {
  const { dataValidation } = sheet.getRange(at);
  const source = Array.isArray(choices) ? choices.join(",") : `=${absolute(choices.range)}`;
  dataValidation.rule = { list: { inCellDropDown: true, source } };
  dataValidation.errorAlert = {
    showAlert: !open,
    style: "Stop",
    title: "Not in the list",
    message: "Pick an entry from the list, or empty the cell.",
  };
}

function setUpPrint(sheet: Excel.Worksheet, { area, orientation, margin, pageStarts }: PrintSetup): void {
  const { pageLayout } = sheet;
  pageLayout.paperSize = "A4";
  pageLayout.orientation = orientation === "portrait" ? "Portrait" : "Landscape";
  // Office.js documents no value for "as many as it takes". Public add-ins use 0, as Excel's files do.
  pageLayout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  for (const side of ["leftMargin", "rightMargin", "topMargin", "bottomMargin"] as const) {
    pageLayout[side] = margin * POINTS_PER_MILLIMETRE;
  }
  pageLayout.setPrintArea(area);
  for (const row of pageStarts) sheet.horizontalPageBreaks.add(`A${row}`);
}
