import { strToU8, zipSync } from "fflate";
import { callsOurFunctions } from "../../../files/formula-names";
import { type AddInReference, metadataXml, REFERENCE, taskPanesXml, webExtensionXml } from "./add-in";
import type { Book } from "./book";
import { element, escapeText, Pool, RELATIONSHIPS, SPREADSHEET } from "./markup";
import { sheetXml } from "./sheet";
import { StyleTable } from "./styles";
import { workbookXml } from "./workbook";

const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const OFFICE_RELATIONSHIPS = "http://schemas.microsoft.com/office/2011/relationships";
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';

interface Part {
  path: string;
  contentType: string;
  /** The type of the relationship that leads to it. */
  relationship: string;
  xml: string;
}

/** The bytes of an xlsx file. The same book always gives the same bytes. */
export function writeWorkbook(book: Book, addIn: AddInReference = REFERENCE): Uint8Array {
  const workbook = spreadsheetPart("workbook", "sheet.main", "officeDocument", workbookXml(book));
  const contents = contentParts(book);
  const panes = addInPart("taskpanes", "webextensiontaskpanes", taskPanesXml());
  const extension = addInPart("webextension1", "webextension", webExtensionXml(addIn));
  const named = needsAddIn(book);
  const parts = [workbook, ...contents, ...(named ? [panes, extension] : [])];
  const files = [
    ["[Content_Types].xml", contentTypes(parts)],
    ["_rels/.rels", relationships("", named ? [workbook, panes] : [workbook])],
    ["xl/_rels/workbook.xml.rels", relationships("xl/", contents)],
    ...(named ? [["xl/webextensions/_rels/taskpanes.xml.rels", relationships("xl/webextensions/", [extension])]] : []),
    ...parts.map(({ path, xml }) => [path, xml]),
  ];
  // A zip holds local time, so this date is the same in every time zone.
  const mtime = new Date(1980, 0, 1, 12);
  return zipSync(Object.fromEntries(files.map(([path, xml]) => [path, strToU8(DECLARATION + xml)])), { mtime });
}

/** Excel asks every reader for an add-in that a file names, whether a formula calls it or not. */
function needsAddIn({ sheets, names = [] }: Book): boolean {
  return [...names, ...sheets.flatMap(({ cells }) => cells)].some(
    ({ formula }) => formula && callsOurFunctions(formula),
  );
}

function contentParts(book: Book): Part[] {
  const tables = { strings: new Pool(), styles: new StyleTable() };
  const sheets = book.sheets.map((sheet, index) =>
    spreadsheetPart(`worksheets/sheet${index + 1}`, "worksheet", "worksheet", sheetXml(sheet, index === 0, tables)),
  );
  const strings = tables.strings.entries.map((text) => `<si><t xml:space="preserve">${escapeText(text)}</t></si>`);
  return [
    ...sheets,
    spreadsheetPart("styles", "styles", "styles", tables.styles.toXml()),
    spreadsheetPart("sharedStrings", "sharedStrings", "sharedStrings", element("sst", { xmlns: SPREADSHEET }, strings)),
    spreadsheetPart("metadata", "sheetMetadata", "sheetMetadata", metadataXml()),
  ];
}

function spreadsheetPart(name: string, type: string, relationship: string, xml: string): Part {
  return {
    path: `xl/${name}.xml`,
    contentType: `application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml`,
    relationship: `${RELATIONSHIPS}/${relationship}`,
    xml,
  };
}

function addInPart(name: string, type: string, xml: string): Part {
  return {
    path: `xl/webextensions/${name}.xml`,
    contentType: `application/vnd.ms-office.${type}+xml`,
    relationship: `${OFFICE_RELATIONSHIPS}/${type}`,
    xml,
  };
}

function contentTypes(parts: Part[]): string {
  return element("Types", { xmlns: `${PACKAGE}/content-types` }, [
    element("Default", { Extension: "rels", ContentType: "application/vnd.openxmlformats-package.relationships+xml" }),
    element("Default", { Extension: "xml", ContentType: "application/xml" }),
    ...parts.map(({ path, contentType }) => element("Override", { PartName: `/${path}`, ContentType: contentType })),
  ]);
}

function relationships(folder: string, targets: Part[]): string {
  const written = targets.map(({ path, relationship }, index) =>
    element("Relationship", { Id: `rId${index + 1}`, Type: relationship, Target: path.slice(folder.length) }),
  );
  return element("Relationships", { xmlns: `${PACKAGE}/relationships` }, written);
}
