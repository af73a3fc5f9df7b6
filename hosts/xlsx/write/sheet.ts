import { InputError } from "../../../src/errors";
import { absolute } from "../../../templates/address";
import { verdictColors } from "../../../templates/styles";
import type { DropDown, PrintSetup } from "../../../templates/template";
import { cellAddress } from "../../../workbook/area";
import type { BookSheet } from "./book";
import { sheetData, type Tables } from "./cells";
import { counted, element, escapeText, SPREADSHEET } from "./markup";

/** A column's width is counted in digits of the default font, Arial 10. */
export const PIXELS_PER_DIGIT = 7;
export const MILLIMETRES_PER_INCH = 25.4;
export const A4 = "9";
/** File name and page number, on every written sheet */
export const FOOTER = "&L&8&F&R&8&P / &N";
const LAST_COLUMN = 16_383;
const LONGEST_LIST = 255;

/** The elements stand in the schema's order. Excel calls a file with any other order damaged. */
export function sheetXml(sheet: BookSheet, isFirst: boolean, tables: Tables): string {
  const { merges = [], verdicts = [], dropDowns = [] } = sheet;
  return element("worksheet", { xmlns: SPREADSHEET }, [
    '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
    dimension(sheet),
    views(sheet, isFirst),
    element("sheetFormatPr", { defaultRowHeight: 15, outlineLevelRow: sheet.rowGroups?.length ? 1 : undefined }),
    columns(sheet),
    sheetData(sheet, tables),
    counted(
      "mergeCells",
      merges.filter((ref) => new Set(ref.split(":")).size > 1).map((ref) => element("mergeCell", { ref })),
    ),
    ...verdicts.map(verdictRules),
    counted("dataValidations", dropDowns.map(validation)),
    ...pages(sheet.print),
  ]);
}

function dimension({ cells }: BookSheet): string {
  const last = (key: "row" | "column"): number => cells.reduce((most, cell) => Math.max(most, cell[key]), 0);
  return element("dimension", { ref: `A1:${cellAddress({ row: last("row"), column: last("column") })}` });
}

function views({ hideGridlines, selected }: BookSheet, isFirst: boolean): string {
  const selection = selected ? element("selection", { activeCell: selected.split(":")[0], sqref: selected }) : "";
  const attributes = { showGridLines: hideGridlines && 0, tabSelected: isFirst, workbookViewId: 0 };
  return element("sheetViews", {}, element("sheetView", attributes, selection));
}

function columns({ columnWidths = {} }: BookSheet): string {
  const written = Object.entries(columnWidths).map(([column, pixels]) => {
    const width = Math.round((pixels / PIXELS_PER_DIGIT) * 256) / 256;
    return element("col", { min: Number(column) + 1, max: Number(column) + 1, width, customWidth: true });
  });
  return written.length === 0 ? "" : element("cols", {}, written);
}

function verdictRules(sqref: string, index: number): string {
  const rules = Object.keys(verdictColors).map((verdict, dxfId, all) => {
    const attributes = { type: "cellIs", dxfId, priority: index * all.length + dxfId + 1, operator: "equal" };
    return element("cfRule", attributes, `<formula>"${verdict}"</formula>`);
  });
  return element("conditionalFormatting", { sqref }, rules);
}

function validation({ at, choices, open }: DropDown): string {
  if (Array.isArray(choices) && choices.join(",").length > LONGEST_LIST) {
    throw new InputError(
      `The drop-down in ${at} is longer than Excel's ${LONGEST_LIST} characters. Put its list in cells.`,
    );
  }
  const source = Array.isArray(choices) ? `"${choices.join(",").replace(/"/g, '""')}"` : absolute(choices.range);
  const attributes = {
    type: "list",
    allowBlank: true,
    showErrorMessage: !open,
    errorTitle: "Not in the list",
    error: "Pick an entry from the list, or empty the cell.",
    sqref: at,
  };
  return element("dataValidation", attributes, element("formula1", {}, escapeText(source)));
}

function pages({ margin = 15, orientation = "portrait", pageStarts = [] }: Partial<PrintSetup> = {}): string[] {
  const inches = Number((margin / MILLIMETRES_PER_INCH).toFixed(4));
  // A break is named by the last row above it.
  const breaks = [...new Set(pageStarts)]
    .sort((a, b) => a - b)
    .map((row) => element("brk", { id: row - 1, max: LAST_COLUMN, man: true }));
  return [
    element("pageMargins", { left: inches, right: inches, top: inches, bottom: inches, header: 0.2, footer: 0.2 }),
    element("pageSetup", { paperSize: A4, fitToHeight: 0, orientation }),
    element("headerFooter", {}, element("oddFooter", {}, escapeText(FOOTER))),
    counted("rowBreaks", breaks, { manualBreakCount: breaks.length }),
  ];
}
