import type { Workbook } from "../../workbook/workbook";
import { onChange } from "./changes";
import { read } from "./host";
import { insertTemplate } from "./new-sheet";
import { insertPicture } from "./picture";
import { cursor, formulasOf, readRange, sheetNamed } from "./reading";
import { repairFormulas } from "./repair";
import { saveFile } from "./save-file";
import { insertTable } from "./table";
import { writeText } from "./text";
import { copyWithValues } from "./values-copy";

/** The pane's host, on Office.js. */
export const excelWorkbook: Workbook = {
  insertTemplate,
  insertTable,
  writeText,
  insertPicture,
  cursor: () => read(cursor),
  readFormulas: (sheet) => read(async (context) => formulasOf(await sheetNamed(context, sheet))),
  readRange: (reference, sheet) => read((context) => readRange(context, reference, sheet)),
  onChange,
  repairFormulas,
  saveFile,
  copyWithValues,
};
