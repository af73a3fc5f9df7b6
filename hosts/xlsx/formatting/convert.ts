import { convertBinary, type Workbook } from "@borgar/xlsx-convert";
import { FILE_LIMITS, requireWithin } from "../../../files/limits";
import type { WorkbookParts } from "../../../files/xlsx/workbook";
import { readXml } from "../../../files/xlsx/xml";
import { message } from "../../../src/messages/message";
import { rewriteZip } from "../patch/archive";
import { PIXELS_PER_DIGIT } from "../write/sheet";

/**
 * The converter has no limits, and reads parts that a calculation does not, such as themes and drawings. So it gets an
 * archive that is written anew from checked parts. The sheets are checked as their cells are read.
 */
export async function convertWithinLimits({ entries, sheets }: WorkbookParts): Promise<Workbook> {
  const size = entries.reduce((sum, { packed }) => sum + packed.size, 0);
  requireWithin(size, FILE_LIMITS.workbookBytes, message("fileLimit.unpackedWorkbook"), message("fileLimit.bytes"));
  const checked = new Set(sheets.map(({ entry }) => entry));
  for (const entry of entries.filter((one) => !checked.has(one))) {
    if (/\.(xml|rels)$/i.test(entry.name) && entry.packed.size > 0) readXml(entry, {});
    else Array.from(entry.pieces());
  }
  const archive = new Uint8Array(rewriteZip(entries, new Map())).buffer;
  const options = { reportUnsupported: true, skipMerged: false, resolveMdw: (): number => PIXELS_PER_DIGIT };
  return convertBinary(archive, "workbook.xlsx", options);
}
