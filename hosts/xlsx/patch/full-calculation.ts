import { isSet } from "../../../files/xlsx/xml";
import type { ZipEntry } from "../../../files/xlsx/zip";
import type { Replacements } from "./archive";
import { childOf, Markup } from "./markup";

/** The elements that the schema puts after calcPr. */
const LATER =
  /^(oleSize|customWorkbookViews|pivotCaches|smartTagPr|smartTagTypes|webPublishing|fileRecoveryPr|webPublishObjects|extLst)$/;

/** Makes a workbook ask Excel to calculate every formula on opening. */
export function askForFullCalculation(workbook: ZipEntry): Replacements {
  const markup = new Markup(workbook);
  const { root } = markup;
  const settings = childOf(root, "calcPr");
  if (isSet(settings?.attributes.fullCalcOnLoad)) return new Map();
  const next = root.children.find(({ name }) => LATER.test(name));
  const added = `<${root.prefix}calcPr fullCalcOnLoad="1"/>`;
  if (settings) markup.setAttributes(settings, { fullCalcOnLoad: "1" });
  else if (next) markup.insertBefore(next, added);
  else markup.append(root, added);
  return new Map([[workbook.name, markup.toString()]]);
}
