// Calculates a template and prints the cells asked for. It is a script because Jest cannot load Univer's ES modules.
import { readFileSync } from "node:fs";
import { deserializeRangeWithSheet } from "@univerjs/engine-formula";
import { CellError } from "../../functions/cells/cell";
import { calculateWorkbook } from "../../hosts/univer/headless";
import { toSheetData } from "../../hosts/univer/template";

const { template, addresses } = JSON.parse(readFileSync(0, "utf8"));
const sheet = { ...toSheetData(template), id: "sheet" };

calculateWorkbook({ id: "book", sheetOrder: ["sheet"], sheets: { sheet } }).then((workbook) => {
  const cells = addresses.map((address) => {
    const { startRow, startColumn } = deserializeRangeWithSheet(address).range;
    const cell = workbook.cell("sheet", startRow, startColumn);
    return cell instanceof CellError ? { error: cell.code } : cell;
  });
  console.log(JSON.stringify(cells));
  workbook.dispose();
});
