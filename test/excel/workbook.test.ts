import { excelWorkbook } from "../../taskpane/excel";
import { templates } from "../../templates";
import { ballScrewLifeExample } from "../../templates/ball-screw-life";
import { spectrumTemplate } from "../../templates/spectrum";
import { styles } from "../../templates/styles";
import { WorkbookModel } from "./workbook/model";
import { loadOfficeJs } from "./workbook/office-js";
import { enter } from "./workbook/range-model";
import { HostError } from "./workbook/requests";

function open(sheetNames?) {
  const workbook = new WorkbookModel(sheetNames);
  Object.assign(globalThis, loadOfficeJs(workbook));
  return workbook;
}

async function inserted(template) {
  const workbook = open();
  return workbook.Worksheets.GetItem(await excelWorkbook.insertTemplate(template));
}

const withBlocks = (...blocks) => ({ ...spectrumTemplate, blocks });

test("the real Office.js guards properties that were not loaded", async () => {
  open();
  const read = Excel.run(async (context) => context.workbook.worksheets.getItem("Sheet1").name);
  await expect(read).rejects.toMatchObject({ code: "PropertyNotLoaded" });
});

describe("inserting a template", () => {
  test.each(templates)("shows $id on a new sheet with its first input selected", async (template) => {
    const workbook = open();
    expect(await excelWorkbook.insertTemplate(template)).toBe(template.sheetName);
    expect(workbook.sheetNames).toEqual(["Sheet1", template.sheetName]);
    expect(workbook.activeSheet).toMatchObject({ Name: template.sheetName, selection: template.firstInput });
  });

  test("writes real numbers and live formulas", async () => {
    const sheet = await inserted(ballScrewLifeExample);
    expect(["B5", "B10", "C10", "D10"].map((at) => sheet.cell(at).value)).toEqual([98400, 25000, 60, 40]);
    expect(sheet.cell("B26").formula).toContain("BALLSCREW.LIFEHOURS(B5,A8:D20)");
    expect(sheet.cell("B26").numberFormat).toBe("0");
  });

  test("applies widths in points, merges and styles", async () => {
    const sheet = await inserted({
      ...withBlocks({ at: "A1:B1", style: "title", merge: true }, { at: "A2:B3", style: "result" }),
      columnWidths: [96, 200],
    });
    expect(sheet).toMatchObject({ columnWidths: [72, 150], merged: ["A1:B1"], Gridlines: false });
    expect(sheet.cell("A1").format).toMatchObject({ FontSize: styles.title.fontSize, FontBold: true });
    expect(sheet.cell("B3").format).toMatchObject({
      FillColor: styles.result.fill,
      HorizontalAlignment: "Right",
      EdgeBottomStyle: "Continuous",
      InsideVerticalColor: styles.result.border,
    });
  });

  test.each(["=1+1", "+ lift", "- lower", "1:4", "6-10", "007"])("keeps %s as text", async (text) => {
    const sheet = await inserted(withBlocks({ at: "A1:B1", values: [[text, 5]], numberFormat: "0.0" }));
    expect([sheet.cell("A1").value, sheet.cell("B1").value]).toEqual([text, 5]);
  });

  test("input cells take numbers, even where they held text, and phase names stay text", async () => {
    const sheet = await inserted(withBlocks(...spectrumTemplate.blocks, { at: "B9", values: [["4.9 kN"]] }));
    const typed = { B5: "98400", A9: "1-2", B9: "7500", D20: "25" };
    for (const [at, text] of Object.entries(typed)) enter(sheet.cell(at), text);
    expect(Object.keys(typed).map((at) => sheet.cell(at).value)).toEqual([98400, "1-2", 7500, 25]);
  });

  test("takes short rows, empties a cell for null, and puts a formula in its first cell only", async () => {
    const sheet = await inserted(
      withBlocks(
        { at: "A1:B2", values: [[1, 2], [3]] },
        { at: "A1:B1", values: [[null, 4]] },
        { at: "C1:C2", formula: "=A1:A2" },
      ),
    );
    expect(["A1", "B1", "A2", "B2"].map((at) => sheet.cell(at).value)).toEqual(["", 4, 3, undefined]);
    expect(["C1", "C2"].map((at) => sheet.cell(at).formula)).toEqual(["=A1:A2", undefined]);
  });

  test("numbers a name that is taken in any case", async () => {
    open(["LOAD SPECTRUM", "load spectrum (2)"]);
    expect(await excelWorkbook.insertTemplate(spectrumTemplate)).toBe("Load spectrum (3)");
  });

  test("keeps a numbered name within 31 characters", async () => {
    const sheetName = "x".repeat(31);
    open([sheetName]);
    expect(await excelWorkbook.insertTemplate({ ...spectrumTemplate, sheetName })).toBe(`${"x".repeat(27)} (2)`);
  });

  // This Office.js is older than undo groups, so only the asking can be seen.
  test("asks for one undo group", async () => {
    open();
    const run = jest.spyOn(Excel, "run");
    await excelWorkbook.insertTemplate(spectrumTemplate);
    expect(run.mock.calls).toEqual([[{ mergeUndoGroup: true }, expect.any(Function)]]);
  });
});

describe("a failed insertion", () => {
  const outOfMemory = new HostError("GeneralException", "Out of memory.");
  const denied = new HostError("AccessDenied", "You cannot perform the requested operation.");

  test.each([
    ["the workbook is protected", { Protection: { Protected: true } }, /protected.*Protect Workbook/],
    ["a cell is being edited", { editingCell: true }, /being edited.*Enter or Esc/],
    ["changes are denied", { faults: { Values: denied } }, /read-only/],
    ["Excel fails halfway", { faults: { Merge: outOfMemory } }, /^Excel could not build the sheet: Out of memory\.$/],
  ])("names the cause and leaves no sheet when %s", async (_, state, message) => {
    const workbook = Object.assign(open(["Load spectrum"]), state);
    await expect(excelWorkbook.insertTemplate(spectrumTemplate)).rejects.toThrow(message);
    expect(workbook.sheetNames).toEqual(["Load spectrum"]);
  });

  test("spares a sheet of the same name that a co-author adds meanwhile", async () => {
    const workbook = open();
    let batches = 0;
    workbook.beforeBatch = () => ++batches === 2 && workbook.Worksheets.Add("Load spectrum");
    await expect(excelWorkbook.insertTemplate(spectrumTemplate)).rejects.toThrow("The name is taken.");
    expect(workbook.sheetNames).toEqual(["Sheet1", "Load spectrum"]);
  });

  test("names the unfinished sheet if it cannot be removed", async () => {
    open().faults = { Merge: outOfMemory, Delete: denied };
    await expect(excelWorkbook.insertTemplate(spectrumTemplate)).rejects.toThrow(
      "Out of memory. Delete the unfinished sheet “Load spectrum”.",
    );
  });
});
