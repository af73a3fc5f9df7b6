import { CellError } from "../../functions/cells/cell";
import { write } from "../../src/messages/write";
import { excelWorkbook } from "../../taskpane/excel";
import { errorCause } from "../../taskpane/selection/error-cause";
import { spectrumTemplate } from "../../templates/spectrum";
import { WorkbookModel } from "./workbook/model";
import { loadOfficeJs } from "./workbook/office-js";
import { HostError } from "./workbook/requests";

let workbook: WorkbookModel;

beforeEach(() => {
  workbook = new WorkbookModel();
  Object.assign(globalThis, loadOfficeJs(workbook));
});

test("a template's row groups start collapsed, and a host that refuses them keeps the sheet", async () => {
  const template = { ...spectrumTemplate, rowGroups: [{ first: 4, last: 6 }] };
  await excelWorkbook.insertTemplate(template);
  expect(workbook.activeSheet.groups).toEqual([{ by: "ByRows", first: 4, last: 6, collapsed: true }]);
  workbook.faults.Group = new HostError("GeneralException", "No outlines.");
  await excelWorkbook.insertTemplate(template);
  expect(workbook.sheetNames).toHaveLength(3);
});

test("the copy has a spill's values, and the sheet keeps its formula", async () => {
  const sheet = workbook.activeSheet;
  sheet.GetRange("B2").Formulas = [['={1,"OK";2,"FAIL"}']];
  await excelWorkbook.copyWithValues();
  expect(workbook.activeSheet.GetRange("B2:C3").Formulas.flat()).toEqual([1, "OK", 2, "FAIL"]);
  expect(sheet.cell("B2").formula).toBeDefined();
});

test("a copy that fails is removed", async () => {
  workbook.faults.CopyFrom = new HostError("GeneralException", "No memory.");
  await expect(excelWorkbook.copyWithValues()).rejects.toThrow("No memory");
  expect(workbook.sheetNames).toEqual(["Sheet1"]);
});

test("Excel for Mac is told why it gets no file", async () => {
  Object.defineProperty(Office.context, "platform", { value: "Mac" });
  await expect(excelWorkbook.saveFile("Lift.html", "")).rejects.toThrow("Mac");
});

test("an error without a message is followed to our call, which is run again", async () => {
  const error = new CellError("#VALUE!");
  const formulas = [
    { row: 1, column: 0, formula: "=TR.LEADANGLE(A1)" },
    { row: 2, column: 0, formula: "=2*A2" },
  ];
  const host = {
    ...excelWorkbook,
    readFormulas: async () => formulas,
    readRange: async (at) => [[at === "A1" ? "oak" : error]],
  };
  expect(write(await errorCause(host, { sheet: "Sheet1", row: 2, column: 0 }, error))).toMatch(/Sheet1!A2.*oak/);
});
