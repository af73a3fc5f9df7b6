import type { Cell, Range } from "../functions/cells/cell";
import { InputError } from "../src/errors";
import { joined, message } from "../src/messages/message";
import { openCsv } from "./csv/table";
import { decodeText, startsWith } from "./encoding";
import { FILE_LIMITS, requireWithin } from "./limits";
import { plainTable } from "./shapes/plain";
import type { TableFile } from "./table-file";
import { openXlsx } from "./xlsx/table";
import { isZip, refuseCompoundFile } from "./xlsx/workbook";

/** Opens CSV, TSV or xlsx, told apart by content. The name serves messages only. */
export function openTable(bytes: Uint8Array, fileName: string, options: { sheet?: string } = {}): TableFile {
  try {
    const file = plainTable(openByContent(bytes, options.sheet));
    return {
      ...file,
      *chunks() {
        try {
          yield* file.chunks();
        } catch (error) {
          throw inFile(error, fileName);
        }
      },
    };
  } catch (error) {
    throw inFile(error, fileName);
  }
}

/** Opens text from the clipboard. */
export function openText(text: string): TableFile {
  requireWithin(text.length, FILE_LIMITS.fileBytes, message("fileLimit.text"), message("fileLimit.characters"));
  return plainTable(openCsv(text, "Text"));
}

/** The table as a rectangle, without empty rows below it and empty columns to its right. */
export function allRows(file: TableFile, cellLimit: number = FILE_LIMITS.cellsAtOnce): Range {
  const table: Cell[][] = [];
  let [height, width] = [0, 0];
  for (const { rows } of file.chunks()) {
    for (const row of rows) {
      let used = row.length;
      while (used > 0 && row[used - 1] === null) used--;
      if (used > 0) [height, width] = [table.length + 1, Math.max(width, used)];
      table.push(row.slice(0, used));
    }
    requireWithin(height * width, cellLimit, message("fileLimit.table"), message("fileLimit.cells"));
    requireWithin(table.length, FILE_LIMITS.cellsAtOnce, message("fileLimit.table"), message("fileLimit.rows"));
  }
  if (height === 0)
    throw new InputError(
      file.sheet ? message("fileError.emptySheet", { sheet: file.sheet }) : message("fileError.emptyTable"),
    );
  return table.slice(0, height).map((row) => Array.from({ length: width }, (_, column) => row[column] ?? null));
}

function openByContent(bytes: Uint8Array, sheet: string | undefined): TableFile {
  requireWithin(bytes.length, FILE_LIMITS.fileBytes, message("fileLimit.file"), message("fileLimit.bytes"));
  refuseCompoundFile(bytes);
  if (isZip(bytes)) return openXlsx(bytes, sheet);
  if (startsWith(bytes, [0x1f, 0x8b])) throw new InputError(message("fileError.gzip"));
  if (sheet !== undefined) throw new InputError(message("fileError.noWorkbook", { sheet }));
  const { text, encoding } = decodeText(bytes);
  return openCsv(text, `CSV, ${encoding}`);
}

function inFile(error: unknown, fileName: string): unknown {
  return error instanceof InputError ? new InputError(joined([fileName, error.text], ": ")) : error;
}
