import { CellError } from "../../functions/cells/cell";
import { write } from "../../src/messages/write";
import { resultText } from "../../taskpane/self-test/result-text";
import { runSelfTest } from "../../taskpane/self-test/run";
import { CalculatingWorkbook } from "./workbook/calculating";
import { loadOfficeJs } from "./workbook/office-js";
import { HostError } from "./workbook/requests";

const SHEETS = ["First", "Secret lift", "Spindlesheet test"];
const NO_PATIENCE = { busy: 0, wrong: 0, pause: 0 };
const error = (code) => [[new CellError(code, "")]];

let workbook;
beforeEach(() => {
  workbook = new CalculatingWorkbook(SHEETS);
  workbook.Worksheets.GetItem("Secret lift").Activate();
  Object.assign(globalThis, loadOfficeJs(workbook));
  Object.assign(Office.context, { diagnostics: { platform: "PC", version: "16.0.17928" }, displayLanguage: "de-DE" });
});

async function selfTest(patience = NO_PATIENCE) {
  const result = await runSelfTest(patience);
  const failed = result.steps.filter(({ passed }) => !passed).map(({ name }) => name.key.split(".")[1]);
  return { result, failed, text: resultText(result, write) };
}

function expectAsBefore() {
  expect(workbook.sheetNames).toEqual(SHEETS);
  expect(workbook.Names.items).toEqual([]);
  expect(workbook.activeSheet.Name).toBe("Secret lift");
}

test.each(["Automatic", "Manual"])("passes with %s calculation, and leaves no trace", async (mode) => {
  workbook.Application.CalculationMode = mode;
  const { result, failed, text } = await selfTest();
  expect(text).not.toMatch(/FAILED|Secret/);
  expect([failed, result.steps.length]).toEqual([[], 10]);
  expect(text).toMatch(/^Spindlesheet \d.*\n.*PC.*16\.0\.17928.*1\.13.*de-DE/);
  expect(resultText(result, (line) => write(line, { language: "de" }))).toContain("Bestanden");
  expectAsBefore();
});

test.each([
  ["an unknown name", (name, rows) => (name === "TR.PTR" ? error("#NAME?") : rows), ["names"], "#NAME?"],
  ["a spill that does not happen", (_, rows) => [rows[0]], ["spill", "errors", "large"], "(empty) instead of 240"],
  ["a large result cut short", (_, rows) => rows.slice(0, 9999), ["large"], "instead of 120000"],
  ["a wrong figure", (name, rows) => (name === "MOTOR.RMS" ? [[5.01]] : rows), ["blanks"], "5.01"],
  ["a life that stays", (name, rows) => (name.endsWith("HOURS") ? [[19661]] : rows), ["change"], "19661"],
  ["a cell that stays busy", (name, rows) => (name === "TR.PTR" ? error("#BUSY!") : rows), ["names"], "#BUSY!"],
])("reports %s", async (_, deliver, steps, shown) => {
  workbook.deliver = deliver;
  const { failed, text } = await selfTest();
  expect(failed).toEqual(steps);
  expect(text).toContain(shown);
  expectAsBefore();
});

test("waits for a busy cell", async () => {
  let looks = 0;
  workbook.deliver = (name, rows) => (name === "TR.PTR" && ++looks < 4 ? error("#BUSY!") : rows);
  expect((await selfTest({ busy: 60_000, wrong: 1, pause: 2 })).failed).toEqual([]);
});

test("reports a call stored in a form that the pane does not know, without the file's name", async () => {
  const { beforeAction } = workbook;
  workbook.beforeAction = (name, ...rest) => {
    beforeAction.call(workbook, name, ...rest);
    const scratch = workbook.Worksheets.items[SHEETS.length];
    if (!scratch?.cell("P1").formula) return;
    scratch.formulaCells.delete(scratch.cell("A1"));
    scratch.cell("A1").formula = `='Secret.xlsx'!_xll.PTR(6800,40,"Tr24x5")`;
  };
  const { failed, text } = await selfTest();
  expect(failed).toEqual(["stored"]);
  expect(text).toContain("_xll.PTR");
  expect(text).not.toContain("Secret");
});

test("removes its sheets after Excel has refused a step", async () => {
  workbook.faults.Merge = new HostError("GeneralException", "Something broke.");
  expect((await selfTest()).failed).toEqual(["template"]);
  expectAsBefore();
});

test("names the sheets that it could not remove", async () => {
  workbook.faults.Delete = new HostError("GeneralException", "Something broke.");
  const { failed, text } = await selfTest();
  expect(failed).toEqual(["removal"]);
  for (const name of workbook.sheetNames.slice(SHEETS.length)) expect(text).toContain(name);
  expect(workbook.activeSheet.Name).toBe("Secret lift");
});

test("stops at a protected workbook", async () => {
  workbook.Protection.Protected = true;
  expect((await selfTest()).failed).toEqual(["sheet"]);
  expectAsBefore();
});
