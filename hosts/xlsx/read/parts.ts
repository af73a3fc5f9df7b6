import { FILE_LIMITS, requireWithin } from "../../../files/limits";
import { readSharedStrings, readString } from "../../../files/xlsx/strings";
import { isZip, readWorkbookParts, refuseCompoundFile, type SheetPart } from "../../../files/xlsx/workbook";
import { readXml } from "../../../files/xlsx/xml";
import { damaged, readZip, type ZipEntry } from "../../../files/xlsx/zip";
import { InputError } from "../../../src/errors";
import { sameName, type Contents, type DefinedName, type Table } from "./contents";
import { areaAt } from "./references";
import { isSet, readSheet } from "./sheet";

/** All that a calculation needs from an xlsx file. */
export function readContents(bytes: Uint8Array): Contents {
  requireWithin(bytes.length, FILE_LIMITS.fileBytes, "The file", "bytes");
  refuseCompoundFile(bytes);
  if (!isZip(bytes)) throw new InputError(`The file is ${bytes.length === 0 ? "empty" : "not an xlsx workbook"}.`);
  const { sheets, sharedStrings } = readWorkbookParts(bytes);
  const entries = readZip(bytes);
  const strings = sharedStrings ? readSharedStrings(sharedStrings) : [];
  return {
    sheets: sheets.map((sheet) => readSheet(sheet, strings)),
    tables: sheets.flatMap((sheet) => tablesOf(sheet, entries)),
    ...readDefinitions(related(entries, "", "officeDocument")[0] ?? entryAt(entries, "xl/workbook.xml")),
  };
}

function entryAt(entries: ZipEntry[], path: string): ZipEntry {
  const entry = entries.find(({ name }) => sameName(name, path));
  if (!entry) throw damaged(`${path} is missing`);
  return entry;
}

/** The parts of one kind that a part points to. */
function related(entries: ZipEntry[], part: string, kind: string): ZipEntry[] {
  const list = entries.find(({ name }) => sameName(name, part.replace(/[^/]*$/, "_rels/$&.rels")));
  const found: ZipEntry[] = [];
  if (!list) return found;
  readXml(list, {
    open(_, { Type, Target }) {
      if (!Target || !Type?.endsWith(`/${kind}`)) return;
      found.push(entryAt(entries, new URL(Target, `zip:/${part}`).pathname.slice(1)));
    },
  });
  return found;
}

function readDefinitions(workbook: ZipEntry): Pick<Contents, "names" | "resultsAreCurrent"> {
  // A name's scope counts chart sheets too.
  const sheetNames: string[] = [];
  const names: DefinedName[] = [];
  let resultsAreCurrent = true;
  readXml(workbook, {
    open(element, { name = "", localSheetId, fullCalcOnLoad, calcMode }, parent) {
      if (element === "sheet") sheetNames.push(name);
      if (element === "calcPr") resultsAreCurrent = !isSet(fullCalcOnLoad) && calcMode !== "manual";
      if (element !== "definedName" || parent !== "definedNames") return;
      names.push({ name, formula: "", sheet: localSheetId === undefined ? undefined : sheetNames[+localSheetId] });
    },
    text(text, element, parent) {
      if (element === "definedName" && parent === "definedNames") names[names.length - 1].formula += text;
    },
  });
  return { names: names.filter(({ name }) => !name.startsWith("_xl")), resultsAreCurrent };
}

function tablesOf(sheet: SheetPart, entries: ZipEntry[]): Table[] {
  const tables: Table[] = [];
  for (const entry of related(entries, sheet.entry.name, "table")) {
    readXml(entry, {
      open(element, { name = "", displayName, ref, headerRowCount = 1, totalsRowCount = 0 }, parent) {
        if (element === "tableColumn") tables.at(-1)?.columnNames.push(readString(name));
        if (parent !== undefined) return;
        const rows = { headerRows: Number(headerRowCount), totalsRows: Number(totalsRowCount) };
        tables.push({ ...areaAt(sheet.name, ref), ...rows, name: displayName ?? name, columnNames: [] });
      },
    });
  }
  return tables;
}
