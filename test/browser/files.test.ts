import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readFileSync } from "node:fs";
import { bookOfTemplate } from "../../hosts/xlsx/template-book";
import { writeWorkbook } from "../../hosts/xlsx/write";
import type { Book } from "../../hosts/xlsx/write/book";
import { liftTemplate } from "../../templates/lift";
import { verdictColors } from "../../templates/styles";
import { parseReference } from "../../workbook/area";
import { patience, WorkbenchPage } from "./workbench-page";

jest.setTimeout(3 * patience);

const { cells, names } = liftTemplate;
let workbench: WorkbenchPage;

const press = (name: string) => workbench.page.getByRole("button", { name, exact: true }).click();
const idle = () => workbench.page.locator(".file-bar[aria-busy=false]").waitFor();
const pick = (name: string, bytes: Uint8Array) =>
  workbench.page.locator("#files input").setInputFiles({ name, mimeType: "", buffer: Buffer.from(bytes) });

async function open(name: string, bytes: Uint8Array) {
  await pick(name, bytes);
  await workbench.page.locator(".file-bar").getByText(name).waitFor();
  await idle();
}

async function downloadBy(button: string) {
  const [download] = await Promise.all([workbench.page.waitForEvent("download"), press(button)]);
  await idle();
  return readFileSync(await download.path());
}

async function reload() {
  await workbench.page.reload();
  await workbench.page.waitForFunction(() => window.univerAPI);
}

const checkTable = () =>
  workbench.page.evaluate((at) => window.paneWorkbook.readRange(`${at}#`, "Lift"), cells.check.split(":")[0]);

const partOf = (bytes: Uint8Array, name: string) => strFromU8(unzipSync(bytes)[name]);

/** The check table of the lift template, calculated without a browser. */
async function headlessCheck(mass: number) {
  const book = await bookOfTemplate({
    ...liftTemplate,
    blocks: [...liftTemplate.blocks, { at: names.mass, values: [[mass]] }],
  });
  const { area } = parseReference(cells.check, "Lift") as { area: { row: number; column: number } };
  const at = (row: number, column: number) =>
    book.sheets[0].cells.find((cell) => cell.row === area.row + row && cell.column === area.column + column);
  const { rows, columns } = at(0, 0).spill;
  // Node and Chromium may round a power differently in the last digit.
  const about = (value: unknown) => (typeof value === "number" ? expect.closeTo(value, 6) : value);
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, column) => about(at(row, column).value)),
  );
}

beforeAll(async () => {
  workbench = await WorkbenchPage.open();
});
afterEach(() => expect(workbench.faults.splice(0)).toEqual([]));
afterAll(() => workbench?.close());

test("an edit survives a reload, with names, drop-downs and colours", async () => {
  await workbench.insert(liftTemplate);
  await workbench.type(names.mass, "1500");
  await workbench.page.getByText("kept in this browser").waitFor();
  await reload();
  await workbench.page.evaluate(
    () =>
      void window.univerAPI
        .getActiveWorkbook()
        .setActiveSheet(window.univerAPI.getActiveWorkbook().getSheetByName("Lift")),
  );
  await workbench.waitForFill(cells.verdict, verdictColors.OK.fill);
  expect(await checkTable()).toEqual(await headlessCheck(1500));
  expect(await workbench.page.evaluate(() => window.paneWorkbook.readRange("mass", "Lift"))).toEqual([[1500]]);
  const lists = () => window.univerAPI.getActiveWorkbook().getActiveSheet().getDataValidations().length;
  expect(await workbench.page.evaluate(lists)).toBeGreaterThan(0);
});

test("a bad file gets its message, and unsaved work is not replaced unasked", async () => {
  const before = await checkTable();
  await pick("old.xls", Uint8Array.from([0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1]));
  await workbench.page.getByText(/old.xls was not opened.*old Office file/).waitFor();
  await press("Start over");
  await workbench.page.getByText("Discard unsaved changes?").waitFor();
  await press("Cancel");
  expect(await checkTable()).toEqual(before);
});

test("a saved workbook opens with the same values, and has its print set-up", async () => {
  const before = await checkTable();
  const saved = await downloadBy("Save xlsx");
  expect(partOf(saved, "xl/workbook.xml")).toContain("Print_Area");
  expect(partOf(saved, "xl/worksheets/sheet2.xml").match(/<dataValidation /g).length).toBeGreaterThan(0);
  await open("again.xlsx", saved);
  expect(await checkTable()).toEqual(before);
});

test("a new file follows an edit as the headless engine does, and only its values are saved", async () => {
  const chart = "<chartSpace/>";
  const parts = unzipSync(writeWorkbook(await bookOfTemplate(liftTemplate)));
  await open("lift.xlsx", zipSync({ ...parts, "xl/charts/chart1.xml": strToU8(chart) }));
  await workbench.waitForFill(cells.verdict, verdictColors.OK.fill);
  await workbench.type(names.mass, "900");
  await workbench.page.getByText("kept in this browser").waitFor();
  await reload();
  const saved = await downloadBy("Save xlsx");
  expect(await checkTable()).toEqual(await headlessCheck(900));
  expect(partOf(saved, "xl/charts/chart1.xml")).toBe(chart);
  expect(partOf(saved, "xl/worksheets/sheet1.xml")).toMatch(new RegExp(`r="${names.mass}"[^>]*><v>900<`));
});

test("after a new formula, saving says what it would lose", async () => {
  await workbench.type(names.mass, "=2*400");
  await press("Save xlsx");
  const dialog = workbench.page.getByRole("dialog", { name: "Save with losses?" });
  await dialog.waitFor();
  expect(await dialog.getByRole("listitem").allTextContents()).toEqual(["Charts"]);
  const saved = await downloadBy("Save anyway");
  expect(partOf(saved, "xl/worksheets/sheet1.xml")).toContain("2*400");
  expect(partOf(saved, "xl/worksheets/sheet1.xml")).toContain('outlineLevel="1"');
  expect(partOf(saved, "xl/workbook.xml")).toContain("Print_Area");
});

test("a formula of another add-in shows its value from the file, and is listed", async () => {
  const other = { row: 0, column: 0, formula: "_xldudf_OTHER_PRICE(1)", value: 42 };
  const book: Book = { sheets: [{ name: "Cost", cells: [other, { row: 1, column: 0, formula: "A1*2", value: 0 }] }] };
  await open("cost.xlsx", writeWorkbook(book));
  await workbench.waitForNumber("A2", 84);
  await workbench.page.getByRole("note").getByText("Cost!A1").waitFor();
});

test("a browser that cannot store says so, and warns before leaving", async () => {
  await workbench.page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("The disk is full.", "QuotaExceededError");
    };
  });
  await workbench.type("B2", "7");
  await workbench.page.getByText(/cannot store your work/).waitFor();
  const leave = () => window.dispatchEvent(new Event("beforeunload", { cancelable: true }));
  expect(await workbench.page.evaluate(leave)).toBe(false);
});
