import { deserializeRangeWithSheet } from "@univerjs/engine-formula";
import { range } from "lodash";
import { calculateWorkbook } from "../../hosts/univer/headless";
import { toSheetData } from "../../hosts/univer/template";

/** The cells at `addresses` once the template is calculated, with `entries` typed in: rows of values by their first cell. */
export async function calculateTemplate(template, entries, addresses) {
  return (await calculateRanges(template, entries, addresses)).map(([[cell]]) => cell);
}

/** The same for ranges, each as rows of cells. */
export async function calculateRanges(template, entries, addresses) {
  const typed = Object.entries(entries).map(([first, row]) => {
    const lastColumn = String.fromCharCode(first.charCodeAt(0) + row.length - 1);
    return { at: `${first}:${lastColumn}${first.slice(1)}`, values: [row] };
  });
  const sheet = { ...toSheetData({ ...template, blocks: [...template.blocks, ...typed] }), id: "sheet" };
  const workbook = await calculateWorkbook({ id: "book", sheetOrder: ["sheet"], sheets: { sheet } });
  const cells = addresses.map((address) => {
    const { startRow, startColumn, endRow, endColumn } = deserializeRangeWithSheet(address).range;
    return range(startRow, endRow + 1).map((row) =>
      range(startColumn, endColumn + 1).map((column) => workbook.cell("sheet", row, column)),
    );
  });
  workbook.dispose();
  return cells;
}
