import { FILE_LIMITS, requireWithin } from "../../../files/limits";
import { readSharedStrings, readString } from "../../../files/xlsx/strings";
import { isZip, readWorkbookParts, refuseCompoundFile } from "../../../files/xlsx/workbook";
import { isSet, readXml } from "../../../files/xlsx/xml";
import { damaged, type ZipEntry } from "../../../files/xlsx/zip";
import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { CellBudget } from "./budget";
import type { Contents, DefinedName, Table } from "./contents";
import { areaAt } from "./references";
import { readSheet } from "./sheet";

/** All that a calculation needs from an xlsx file. */
export function readContents(bytes: Uint8Array): Contents {
  requireWithin(bytes.length, FILE_LIMITS.fileBytes, message("fileLimit.file"), message("fileLimit.bytes"));
  refuseCompoundFile(bytes);
  if (!isZip(bytes))
    throw new InputError(bytes.length === 0 ? message("xlsxFile.empty") : message("xlsxFile.otherKind"));
  const { workbook, sheets, sharedStrings, date1904, related } = readWorkbookParts(bytes);
  // The engine keeps sheets in plain objects, by name.
  const reserved = sheets.find(({ name }) => name in Object.prototype);
  if (reserved) throw new InputError(message("xlsxFile.reservedName", { name: reserved.name }));
  const tables = sheets.flatMap(({ name, entry }) => related(entry, "table").map((table) => ({ name, entry: table })));
  const size = [...sheets, ...tables].reduce(
    (sum, { entry }) => sum + entry.packed.size,
    sharedStrings?.packed.size ?? 0,
  );
  requireWithin(size, FILE_LIMITS.workbookBytes, message("fileLimit.unpackedWorkbook"), message("fileLimit.bytes"));
  const book = { strings: sharedStrings ? readSharedStrings(sharedStrings) : [], date1904, budget: new CellBudget() };
  return {
    sheets: sheets.map((sheet) => readSheet(sheet, book)),
    tables: tables.flatMap(({ name, entry }) => readTable(name, entry) ?? []),
    date1904,
    ...readDefinitions(workbook),
  };
}

function readDefinitions(workbook: ZipEntry): Pick<Contents, "names" | "resultsAreCurrent" | "precisionAsDisplayed"> {
  // A name's scope counts chart sheets too.
  const sheetNames: string[] = [];
  const names: DefinedName[] = [];
  let resultsAreCurrent = true;
  let precisionAsDisplayed = false;
  readXml(workbook, {
    open(element, { name = "", localSheetId, fullCalcOnLoad, calcMode, fullPrecision = "1" }, parent) {
      if (element === "sheet") sheetNames.push(name);
      if (element === "calcPr") {
        resultsAreCurrent = !isSet(fullCalcOnLoad) && calcMode !== "manual";
        precisionAsDisplayed = !isSet(fullPrecision);
      }
      if (element !== "definedName" || parent !== "definedNames") return;
      names.push({ name, formula: "", sheet: localSheetId === undefined ? undefined : sheetNames[+localSheetId] });
    },
    text(text, element, parent) {
      if (element === "definedName" && parent === "definedNames") names[names.length - 1].formula += text;
    },
  });
  return { names: names.filter(({ name }) => !name.startsWith("_xl")), resultsAreCurrent, precisionAsDisplayed };
}

function readTable(sheet: string, entry: ZipEntry): Table | undefined {
  let table: Table | undefined;
  readXml(entry, {
    open(element, { name = "", displayName, ref, headerRowCount = "1", totalsRowCount = "0" }, parent) {
      if (element === "tableColumn") table?.columnNames.push(readString(name));
      if (element === "filterColumn" && table) table.filtered = true;
      if (parent !== undefined) return;
      if (![headerRowCount, totalsRowCount].every((count) => /^\d+$/.test(count))) {
        throw damaged(message("damage.tableRows", { name }));
      }
      const rows = { headerRows: Number(headerRowCount), totalsRows: Number(totalsRowCount) };
      table = { ...areaAt(sheet, ref), ...rows, name: displayName ?? name, columnNames: [] };
    },
  });
  return table;
}
