import { excelWorkbook } from "../../taskpane/excel";
import { templates } from "../../templates";
import { WorkbookModel } from "../excel/workbook/model";
import { loadOfficeJs } from "../excel/workbook/office-js";

test("every template goes into one workbook twice, and each copy has names of its own", async () => {
  const workbook = new WorkbookModel();
  Object.assign(globalThis, loadOfficeJs(workbook));
  for (const template of templates) {
    for (const expected of [template.sheetName, `${template.sheetName} (2)`]) {
      const before = workbook.Names.items.length;
      expect(await excelWorkbook.insertTemplate(template)).toBe(expected);
      expect(workbook.Names.items.length - before).toBe(Object.keys(template.names ?? {}).length);
    }
  }
}, 120_000);

test.each(templates)(
  "the formulas of $id use no name and no other sheet, so a copy reads its own cells",
  ({ blocks }) => {
    const calls = /"[^"]*"|[A-Z][A-Z\d.]*\(|\$?[A-Z]\$?\d+|\b(TRUE|FALSE)\b/g;
    const strays = blocks.filter(({ formula = "" }) => /[a-z!]/i.test(formula.replace(calls, "")));
    expect(strays).toEqual([]);
  },
);

test.each(templates)("the title and the description of $id are messages", ({ title, description }) => {
  expect([title, description]).toMatchObject([{ key: expect.any(String) }, { key: expect.any(String) }]);
});
