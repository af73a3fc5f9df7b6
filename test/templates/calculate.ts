import { deserializeRangeWithSheet } from "@univerjs/engine-formula";
import { calculateWorkbook } from "../../hosts/univer/headless";
import { toSheetData } from "../../hosts/univer/template";

/** The cells at `addresses` once the template is calculated, with `entries` typed in: rows of values by their first cell. */
export async function calculateTemplate(template, entries, addresses) {
  const typed = Object.entries(entries).map(([first, row]) => {
    const lastColumn = String.fromCharCode(first.charCodeAt(0) + row.length - 1);
    return { at: `${first}:${lastColumn}${first.slice(1)}`, values: [row] };
  });
  const sheet = { ...toSheetData({ ...template, blocks: [...template.blocks, ...typed] }), id: "sheet" };
  const workbook = await calculateWorkbook({ id: "book", sheetOrder: ["sheet"], sheets: { sheet } });
  const cells = addresses.map((address) => {
    const { startRow, startColumn } = deserializeRangeWithSheet(address).range;
    return workbook.cell("sheet", startRow, startColumn);
  });
  workbook.dispose();
  return cells;
}
