import { excelWorkbook } from "../../taskpane/excel";
import { liftTemplate } from "../../templates/lift";
import { WorkbookModel } from "./workbook/model";
import { loadOfficeJs } from "./workbook/office-js";
import { HostError } from "./workbook/requests";

function open(...unsupported) {
  const workbook = new WorkbookModel();
  workbook.undo.unsupported = unsupported;
  Object.assign(globalThis, loadOfficeJs(workbook));
  return workbook;
}

const table = {
  target: "cursor",
  values: [
    ["Load", "Speed"],
    [6800, 40],
  ],
};

describe("when Excel refuses a call inside an undo group", () => {
  test.each(["Merge", "PaperSize"])("a template arrives whole and once, in spite of %s", async (name) => {
    const workbook = open(name);
    expect(await excelWorkbook.insertTemplate(liftTemplate)).toBe("Lift");
    expect(workbook.sheetNames).toEqual(["Sheet1", "Lift"]);
    expect(workbook.Names.items.map(({ Name }) => Name)).toEqual(Object.keys(liftTemplate.names));
    expect(workbook.activeSheet.PageLayout.PaperSize).toBe("A4");
  });

  test.each(["Values", "Bold"])("a table arrives with its looks, in spite of %s", async (name) => {
    const sheet = open(name).activeSheet;
    expect(await excelWorkbook.insertTable(table)).toMatchObject({ status: "done" });
    expect(sheet.GetRange("A1:B2").Values).toEqual(table.values);
    expect(sheet.cell("A1").format.FontBold).toBe(true);
  });

  test("a picture arrives once", async () => {
    const sheet = open("AltTextDescription").activeSheet;
    await excelWorkbook.insertPicture({ png: "AAAA", width: 40, height: 20, description: "Chart" });
    expect(sheet.pictures).toMatchObject([{ AltTextDescription: "Chart" }]);
  });

  test("the copy is of the sheet that was active at first", async () => {
    const workbook = open("CopyFrom");
    const other = workbook.Worksheets.Add("Other");
    workbook.activeSheet.cell("A1").value = 5;
    workbook.beforeBatch = () => workbook.sheetNames.length > 2 && other.Activate();
    await excelWorkbook.copyWithValues();
    expect(workbook.sheetNames).toEqual(["Sheet1", "Other", "Sheet1 (2)"]);
  });

  test("there is only one more try, and it too is put back", async () => {
    const workbook = open();
    workbook.faults = { Merge: new HostError("UndoNotSupported", "Never.") };
    const add = jest.spyOn(workbook.Worksheets, "Add");
    await expect(excelWorkbook.insertTemplate(liftTemplate)).rejects.toThrow("Never.");
    expect(add).toHaveBeenCalledTimes(2);
    expect(workbook.sheetNames).toEqual(["Sheet1"]);
  });

  test("there is no other try while the first cannot be put back", async () => {
    const workbook = open("Merge");
    workbook.faults = { Delete: new HostError("AccessDenied", "No.") };
    await expect(excelWorkbook.insertTemplate(liftTemplate)).rejects.toThrow("“Lift”");
    expect(workbook.sheetNames).toEqual(["Sheet1", "Lift"]);
  });
});

test("a table at the cursor is one step for Undo, although merges are read for it", async () => {
  const workbook = open();
  await excelWorkbook.insertTable(table);
  expect(workbook.undo.steps).toBe(1);
});
