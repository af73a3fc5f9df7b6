import { calculateWorkbook } from "../../hosts/univer/headless";
import { toSheetData } from "../../hosts/univer/template";

/** The check tables of a calculated template: the call that made each, and the cells that the sheet shows. */
export async function sheetCalls(template) {
  const sheet = { ...toSheetData(template), id: "sheet" };
  const workbook = await calculateWorkbook({ id: "book", sheetOrder: ["sheet"], sheets: { sheet } });
  const found = Object.entries(sheet.cellData ?? {}).flatMap(([row, cells]) =>
    Object.keys(cells as object).flatMap((column) => {
      const [made] = workbook.checks("sheet", Number(row), Number(column));
      if (!made) return [];
      const address = `${template.sheetName}!${String.fromCharCode(65 + Number(column))}${Number(row) + 1}`;
      const call = { name: made.name, address, args: made.args as never };
      return [{ call, cells: workbook.result("sheet", Number(row), Number(column)) }];
    }),
  );
  workbook.dispose();
  return found;
}
