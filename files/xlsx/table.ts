import { CellError, type Cell, type ErrorCode } from "../../functions/cells/cell";
import { InputError } from "../../src/errors";
import { message } from "../../src/messages/message";
import { inChunks, type SourceRow } from "../chunks";
import { FILE_LIMITS, requireWithin } from "../limits";
import type { TableFile } from "../table-file";
import { dateText, isoDateText, readDateKinds, type DateKind } from "./dates";
import { isStringText, readSharedStrings, readString, withRun } from "./strings";
import { readWorkbookParts, type SheetPart } from "./workbook";
import { isSet, streamXml, type Attributes } from "./xml";
import { damaged, type ZipEntry } from "./zip";

/** What the cells of a sheet refer to */
interface Lookups {
  strings: string[];
  dateKinds: (DateKind | undefined)[];
  date1904: boolean;
}

interface StoredCell {
  attributes: Attributes;
  value: string;
  hasFormula: boolean;
}

const ERROR_CODES: string[] = ["#VALUE!", "#N/A", "#DIV/0!", "#NAME?", "#NULL!", "#NUM!", "#REF!"];

export function openXlsx(bytes: Uint8Array, wanted: string | undefined): TableFile {
  const { sheets, sharedStrings, styles, date1904 } = readWorkbookParts(bytes);
  const sheet = chooseSheet(sheets, wanted);
  const lookups: Lookups = {
    strings: sharedStrings ? readSharedStrings(sharedStrings) : [],
    dateKinds: styles ? readDateKinds(styles) : [],
    date1904,
  };
  return {
    format: message("fileFormat.workbook"),
    sheets: sheets.map(({ name }) => name),
    sheet: sheet.name,
    chunks: () => inChunks(readRows(sheet.entry, lookups)),
  };
}

function chooseSheet(sheets: SheetPart[], wanted: string | undefined): SheetPart {
  if (wanted === undefined) return sheets.find(({ visible }) => visible) ?? sheets[0];
  const sheet = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  if (sheet) return sheet;
  throw new InputError(
    message("fileError.noSuchSheet", { sheet: wanted, sheets: sheets.map(({ name }) => name).join(", ") }),
  );
}

/** Rows from row 1 and column A, so that each cell keeps its place. Gaps are filled only as rows are handed out. */
function* readRows(entry: ZipEntry, lookups: Lookups): Generator<SourceRow> {
  const ready: { number: number; values: [column: number, cell: Cell][] }[] = [];
  let row: (typeof ready)[number] = { number: 0, values: [] };
  let column = 0;
  let stored: StoredCell | undefined;
  const parsing = streamXml(entry, {
    open(element, attributes, parent) {
      if (element === "c" && parent === "row") {
        column = attributes.r ? columnNumber(attributes.r) : column + 1;
        requireWithin(column, FILE_LIMITS.columns, message("fileLimit.sheet"), message("fileLimit.columns"));
        stored = { attributes, value: "", hasFormula: false };
      } else if (element === "f" && stored) stored.hasFormula = true;
      // A cell may hold its text twice, as a value and inline.
      else if (element === "is" && stored) stored.value = "";
      else if (element === "row" && parent === "sheetData") {
        const number = Number(attributes.r ?? row.number + 1);
        if (!(number > row.number)) throw damaged(message("damage.rowOrder", { row: String(attributes.r) }));
        requireWithin(number, FILE_LIMITS.cellsAtOnce, message("fileLimit.sheet"), message("fileLimit.rows"));
        row = { number, values: [] };
        column = 0;
      }
    },
    text(text, element, parent) {
      if (stored && (element === "v" || isStringText(element, parent))) stored.value = withRun(stored.value, text);
    },
    close(element) {
      if (element === "c" && stored) {
        const cell = readCell(stored, lookups);
        if (cell !== null)
          requireWithin(
            row.values.push([column, cell]),
            FILE_LIMITS.columns,
            message("fileLimit.sheet"),
            message("fileLimit.columns"),
          );
        stored = undefined;
      } else if (element === "row" && row.values.length > 0) ready.push(row);
    },
  });

  let delivered = 0;
  for (const progress of parsing) {
    for (const { number, values } of ready.splice(0)) {
      while (++delivered < number) yield { cells: [], progress };
      const cells: Cell[] = [];
      for (const [place, cell] of values) {
        while (cells.length < place) cells.push(null);
        cells[place - 1] = cell;
      }
      yield { cells, progress };
    }
  }
}

function columnNumber(address: string): number {
  let number = 0;
  for (let at = 0; address.charCodeAt(at) > 64; at++) number = 26 * number + (address.charCodeAt(at) & 31);
  if (number === 0) throw damaged(message("damage.address", { address: address.slice(0, 20) }));
  return number;
}

function readCell({ attributes, value, hasFormula }: StoredCell, { strings, dateKinds, date1904 }: Lookups): Cell {
  const { t: type, s: style = 0, r: address = "" } = attributes;
  if (type === "str" || type === "inlineStr") return readString(value) || null;
  if (value.trim() === "") {
    if (!hasFormula) return null;
    const advice = message("fileError.noSavedResult", { address });
    return new CellError("#N/A", advice);
  }
  if (type === "b") return isSet(value.trim());
  if (type === "d") return isoDateText(value);
  if (type === "e") {
    return ERROR_CODES.includes(value) ? new CellError(value as ErrorCode) : new CellError("#VALUE!", value);
  }
  const number = Number(value);
  if (!Number.isFinite(number) || (type === "s" && strings[number] === undefined)) {
    throw damaged(message("damage.value", { address }));
  }
  if (type === "s") return strings[number] || null;
  const kind = dateKinds[Number(style)];
  return kind ? dateText(number, kind, date1904) : number;
}
