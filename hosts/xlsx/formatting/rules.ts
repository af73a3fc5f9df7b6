import type { SheetPart } from "../../../files/xlsx/workbook";
import { type Attributes, isSet, readXml } from "../../../files/xlsx/xml";
import type { Key } from "../../../src/messages/message";
import { verdictColors } from "../../../templates/styles";
import type { DropDown, PrintSetup } from "../../../templates/template";
import { A4, FOOTER, MILLIMETRES_PER_INCH } from "../write/sheet";

/** What a sheet has of the things that a template can have. */
export interface SheetRules {
  dropDowns: DropDown[];
  verdicts: string[];
  print?: PrintSetup;
  /** Its rules and settings of any other kind. */
  losses: Key[];
}

interface Rule {
  attributes: Attributes;
  formulas: string[];
}

/** The attributes of the elements that set up a page. */
type Page = Record<string, Attributes | undefined>;

const ownRange = /^\$?[A-Z]+\$?\d+(:\$?[A-Z]+\$?\d+)?$/;

export function readRules({ entry }: SheetPart, printArea: string | undefined): SheetRules {
  const [validations, formats]: Rule[][] = [[], []];
  const page: Page = {};
  const pageStarts: number[] = [];
  const losses: Key[] = [];
  let rule: Rule | undefined;
  readXml(entry, {
    open(element, attributes, parent) {
      if (element === "dataValidation") validations.push((rule = { attributes, formulas: [] }));
      if (element === "conditionalFormatting") formats.push((rule = { attributes, formulas: [] }));
      if (element === "cfRule" || element === "formula1") rule?.formulas.push("");
      if (["pageSetup", "pageMargins", "pageSetUpPr"].includes(element)) page[element] = attributes;
      if (element === "brk" && parent === "rowBreaks") pageStarts.push(Number(attributes.id) + 1);
      if (element === "brk" && parent === "colBreaks") losses.push("loss.columnBreaks");
      if (element === "hyperlink") losses.push("loss.hyperlinks");
      if (element === "row" && losesItsGroup(attributes)) losses.push("loss.groups");
      if (attributes.prompt) losses.push("loss.prompts");
    },
    text(text, element, parent) {
      if (rule && (element === "formula" || element === "formula1")) rule.formulas[rule.formulas.length - 1] += text;
      if (parent === "headerFooter" && text.trim() && text !== FOOTER) losses.push("loss.headers");
    },
  });

  const dropDowns = validations.map(dropDownsOf);
  if (dropDowns.some((found) => found.length === 0)) losses.push("loss.validation");
  if (!formats.every(coloursVerdicts)) losses.push("loss.conditionalFormats");
  const print = printSetupOf(page, printArea, pageStarts);
  // Without an area, a written sheet prints on upright A4, one page wide.
  const usual = !page.pageSetup || (isOnePageWide(page) && page.pageSetup.orientation !== "landscape");
  if (!print && (!usual || printArea || pageStarts.length > 0)) losses.push("loss.printSetup");
  return { dropDowns: dropDowns.flat(), verdicts: formats.filter(coloursVerdicts).flatMap(rangesOf), print, losses };
}

/** The grid keeps a collapsed group as hidden rows, which are written as a group again. */
function losesItsGroup({ outlineLevel = "0", hidden }: Attributes): boolean {
  return Number(outlineLevel) > (isSet(hidden) ? 1 : 0);
}

function rangesOf({ attributes }: Rule): string[] {
  return attributes.sqref?.split(" ").filter(Boolean) ?? [];
}

function dropDownsOf(rule: Rule): DropDown[] {
  const { type, errorStyle = "stop", showErrorMessage } = rule.attributes;
  const [source = ""] = rule.formulas;
  const words = /^"(.*)"$/s.exec(source)?.[1].replaceAll('""', '"').split(",");
  if (type !== "list" || !(words || ownRange.test(source))) return [];
  const open = errorStyle !== "stop" || !isSet(showErrorMessage);
  return rangesOf(rule).map((at) => ({ at, choices: words ?? { range: source.replaceAll("$", "") }, open }));
}

function coloursVerdicts({ formulas }: Rule): boolean {
  const words = formulas.map((formula) => /^(?:[A-Z]+\d+=)?"(\w+)"$/.exec(formula)?.[1]);
  return words.sort().join() === Object.keys(verdictColors).sort().join();
}

function isOnePageWide({ pageSetup, pageSetUpPr }: Page): boolean {
  const { paperSize, fitToWidth = "1", fitToHeight } = pageSetup ?? {};
  return paperSize === A4 && isSet(pageSetUpPr?.fitToPage) && fitToWidth === "1" && fitToHeight === "0";
}

/** Only the set-up that templates have: one area on A4, one page wide, with even margins. */
function printSetupOf(page: Page, printArea: string | undefined, pageStarts: number[]): PrintSetup | undefined {
  const area = printArea?.includes(",") ? undefined : printArea?.split("!").at(-1);
  const [inches, ...others] = new Set(
    ["left", "right", "top", "bottom"].map((side) => Number(page.pageMargins?.[side])),
  );
  if (!area || !ownRange.test(area) || !isOnePageWide(page) || others.length > 0 || Number.isNaN(inches)) return;
  return {
    area: area.replaceAll("$", ""),
    orientation: page.pageSetup?.orientation === "landscape" ? "landscape" : "portrait",
    margin: inches * MILLIMETRES_PER_INCH,
    pageStarts,
  };
}
