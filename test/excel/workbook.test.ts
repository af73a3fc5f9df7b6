import { excelWorkbook } from "../../taskpane/excel";
import { templates } from "../../templates";
import { ballScrewLifeExample } from "../../templates/ball-screw-life";
import { liftTemplate } from "../../templates/lift";
import { spectrumTemplate } from "../../templates/spectrum";
import { styles, verdictColors } from "../../templates/styles";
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
    expect(["B5", "B17", "C17", "D17"].map((at) => sheet.cell(at).value)).toEqual([98400, 25000, 60, 40]);
    expect(sheet.cell("B11").formula).toContain("BALLSCREW.LIFEHOURS(B5,A15:D27)");
    expect(sheet.cell("B11").numberFormat).toBe("0");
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
    const sheet = await inserted(withBlocks(...spectrumTemplate.blocks, { at: "B16", values: [["4.9 kN"]] }));
    const typed = { B5: "98400", A16: "1-2", B16: "7500", D27: "25" };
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

  test("asks for one undo group", async () => {
    open();
    const run = jest.spyOn(Excel, "run");
    await excelWorkbook.insertTemplate(spectrumTemplate);
    expect(run.mock.calls).toEqual([[{ mergeUndoGroup: true }, expect.any(Function)]]);
  });
});

describe("a design sheet", () => {
  const { cells, names } = liftTemplate;

  test("names its inputs", async () => {
    const workbook = open();
    await excelWorkbook.insertTemplate(liftTemplate);
    expect(workbook.Names.GetItem("stroke_time").Formula).toBe(`='Lift'!${names.stroke_time}`);
    expect(workbook.activeSheet.cell(names.stroke_time).value).toBe(12);
  });

  test("numbers all names of a second copy and leaves the first copy's alone", async () => {
    const workbook = open();
    await excelWorkbook.insertTemplate(liftTemplate);
    await excelWorkbook.insertTemplate(liftTemplate);
    expect(workbook.Names.items).toHaveLength(2 * Object.keys(names).length);
    expect(workbook.Names.GetItem("mass").Formula).toBe(`='Lift'!${names.mass}`);
    expect(workbook.Names.GetItem("mass_2").Formula).toBe(`='Lift (2)'!${names.mass}`);
  });

  test("avoids the user's own names and tables, in any case", async () => {
    const workbook = open();
    workbook.Names.Add("LENGTH", workbook.activeSheet.GetRange("A1"));
    workbook.Tables.items.push({ Name: "Stroke_2" });
    await excelWorkbook.insertTemplate(liftTemplate);
    expect(workbook.Names.items.map(({ Name }) => Name)).toEqual([
      "LENGTH",
      ...Object.keys(names).map((name) => `${name}_3`),
    ]);
  });

  test("has closed lists for words, and an open one over the selection for the part", async () => {
    const { validations } = await inserted(liftTemplate);
    expect(validations[names.hand]).toMatchObject({
      Rule: { list: { inCellDropDown: true, source: "right,left" } },
      ErrorAlert: { showAlert: true, style: "Stop" },
    });
    const [header, last] = cells.selection.match(/\d+/g).map(Number);
    expect(validations[cells.choice]).toMatchObject({
      Rule: { list: { source: `=$A$${header + 1}:$A$${last}` } },
      ErrorAlert: { showAlert: false },
    });
  });

  test("colours its verdicts and prints on A4", async () => {
    const sheet = await inserted(liftTemplate);
    expect(sheet.conditionalFormats).toContainEqual({
      at: cells.verdict,
      Rule: { formula1: '="FAIL"', operator: "EqualTo" },
      Format: { Font: { Color: verdictColors.FAIL.color }, Fill: { Color: verdictColors.FAIL.fill } },
    });
    expect(sheet.PageLayout).toMatchObject({
      PaperSize: "A4",
      Orientation: "Portrait",
      Zoom: { horizontalFitToPages: 1 },
      mostPagesTall: Infinity,
      area: liftTemplate.print.area,
    });
  });

  test("does without what an older Excel lacks", async () => {
    const workbook = Object.assign(open(), { apiVersion: 7 });
    await excelWorkbook.insertTemplate(liftTemplate);
    expect(workbook.activeSheet.validations).toEqual({});
    expect(workbook.activeSheet.PageLayout.PaperSize).toBe("Letter");
    expect(workbook.activeSheet.cell(names.mass).value).toBe(500);
  });

  test("stays when Excel refuses the page set-up", async () => {
    const workbook = open();
    workbook.faults = { PaperSize: new HostError("GeneralException", "No printer.") };
    await excelWorkbook.insertTemplate(liftTemplate);
    expect(workbook.sheetNames).toEqual(["Sheet1", "Lift"]);
  });

  test("takes its names with it when it fails, and no others", async () => {
    const workbook = open();
    await excelWorkbook.insertTemplate(liftTemplate);
    workbook.faults = { Activate: new HostError("GeneralException", "Out of memory.") };
    await expect(excelWorkbook.insertTemplate(liftTemplate)).rejects.toThrow(/Out of memory\.$/);
    expect(workbook.Names.items.map(({ Name }) => Name)).toEqual(Object.keys(names));
  });
});

describe("a failed insertion", () => {
  const outOfMemory = new HostError("GeneralException", "Out of memory.");
  const denied = new HostError("AccessDenied", "You cannot perform the requested operation.");

  test.each([
    ["the workbook is protected", { Protection: { Protected: true } }, /protected.*Protect Workbook/],
    ["a cell is being edited", { editingCell: true }, /being edited.*Enter or Esc/],
    ["changes are denied", { faults: { Values: denied } }, /read-only/],
    ["Excel fails halfway", { faults: { Merge: outOfMemory } }, /^The request failed: Out of memory\.$/],
  ])("names the cause and leaves no sheet when %s", async (_, state, message) => {
    const workbook = Object.assign(open(["Load spectrum"]), state);
    await expect(excelWorkbook.insertTemplate(spectrumTemplate)).rejects.toThrow(message);
    expect(workbook.sheetNames).toEqual(["Load spectrum"]);
  });

  test("spares a sheet of the same name that a co-author adds meanwhile", async () => {
    const workbook = open();
    let batches = 0;
    workbook.beforeBatch = () => ++batches === 3 && workbook.Worksheets.Add("Load spectrum");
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
