import type { UnsupportedTag, Workbook } from "@borgar/xlsx-convert";
import type { ZipEntry } from "../../files/xlsx/zip";
import type { Key } from "../../src/messages/message";

const byPart: [RegExp, Key][] = [
  [/\/charts\/|\/chartsheets\//, "loss.charts"],
  [/\/media\//, "loss.pictures"],
  [/\/pivotTables\//, "loss.pivotTables"],
  [/\/(comments|threadedComment)[^/]*\.xml$/, "loss.comments"],
  [/vbaProject|\/macrosheets\//, "loss.macros"],
  [/\/tables\//, "loss.tables"],
  [/\/externalLinks\//, "loss.links"],
  [/\/connections\.xml$/, "loss.connections"],
  [/\/embeddings\//, "loss.objects"],
  [/\/(ctrlProps|activeX)\//, "loss.controls"],
  [/\/(slicers|timelines)\//, "loss.slicers"],
  [/^_xmlsignatures\//, "loss.signatures"],
  [/^customXml\/|^docProps\/custom/, "loss.customProperties"],
];

const byTag: Partial<Record<UnsupportedTag, Key>> = {
  "border-diagonal": "loss.diagonals",
  "calc-precision": "loss.precision",
  "cell-checkbox": "loss.checkboxes",
  "cell-indent": "loss.indents",
  "cell-rtf": "loss.richText",
  "col-group": "loss.groups",
  scenario: "loss.scenarios",
  "sheet-autofilter": "loss.filters",
  "sheet-lock": "loss.protection",
  "workbook-lock": "loss.protection",
  "sheet-rtl": "loss.rightToLeft",
  "sheet-tabcolor": "loss.tabColours",
  sparkline: "loss.sparklines",
  "view-custom": "loss.views",
  "view-pane-split": "loss.panes",
  "workbook-meta": "loss.properties",
};

/** What a file holds that never reaches the grid, so that a workbook written from the grid lacks it. */
export function lossesOf(file: Workbook, entries: ZipEntry[]): Key[] {
  const parts = entries.map(({ name }) => name);
  const { sheets, styles = [], names = [], unsupported = [] } = file;
  const lines = sheets.flatMap(({ rows = [], columns = [] }) => [...rows, ...columns]);
  const others: Partial<Record<Key, boolean>> = {
    "loss.shapes": sheets.some(({ drawings }) => drawings?.length),
    "loss.panes": sheets.some(({ views }) => views?.[0]?.panes),
    "loss.lineFormats": lines.some(({ s }) => s),
    "loss.patterns": styles.some(({ patternStyle = "none" }) => !["none", "solid", "gray125"].includes(patternStyle)),
    "loss.rotatedText": styles.some(({ textRotation, shrinkToFit }) => textRotation || shrinkToFit),
    "loss.printTitles": names.some(({ name }) => name.endsWith("Print_Titles")),
    "loss.dates1904": file.calculationProperties?.epoch === 1904,
  };
  return [
    ...byPart.filter(([pattern]) => parts.some((part) => pattern.test(part))).map(([, loss]) => loss),
    ...unsupported.flatMap((tag) => byTag[tag] ?? []),
    ...Object.entries(others).flatMap(([loss, present]) => (present ? (loss as Key) : [])),
  ];
}
