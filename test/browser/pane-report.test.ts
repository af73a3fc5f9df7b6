import { strFromU8, unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { liftTemplate } from "../../templates/lift";
import { patience, WorkbenchPage } from "./workbench-page";

jest.setTimeout(3 * patience);

const { cells, names, sheetName } = liftTemplate;
let workbench: WorkbenchPage;

const button = (name) => workbench.page.getByRole("button", { name, exact: true });
const selected = () => workbench.page.getByRole("region", { name: "Selected cell" });
const read = (at) =>
  workbench.page.evaluate(([range, sheet]) => window.paneWorkbook.readRange(range, sheet), [at, sheetName]);
const goTo = (at) =>
  workbench.page.evaluate(
    (cell) => void window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(cell).activate(),
    at,
  );

async function downloadBy(name) {
  const [file] = await Promise.all([workbench.page.waitForEvent("download"), button(name).click()]);
  return readFileSync(await file.path());
}

beforeAll(async () => {
  workbench = await WorkbenchPage.open({ width: 1366, height: 768, start: null });
  await workbench.waitForText(cells.verdict, "OK");
});
afterEach(() => expect(workbench.faults.splice(0)).toEqual([]));
afterAll(() => workbench?.close());

test("the workbench opens on the lift, and a selected check shows its typeset working and its source", async () => {
  const table = await read(cells.check);
  const index = table.findIndex(([name]) => name === "Buckling");
  const [, column, header] = /^([A-Z]+)(\d+)/.exec(cells.check);
  await goTo(`${column}${Number(header) + index}`);
  await selected().getByText("Buckling: OK").waitFor();
  expect(await selected().locator("math mfrac").count()).toBeGreaterThan(0);
  expect(await selected().textContent()).toContain(table[index][7]);
  await workbench.expectAccessible();
});

test("the report names the sheet's part, in the chosen language and units", async () => {
  const [[part]] = await read(cells.part);
  expect(String(await downloadBy("Report"))).toContain(part);
  await workbench.page.getByLabel("Language of the report").selectOption("de");
  await workbench.page.getByLabel("Units of the report").selectOption("inch");
  expect(String(await downloadBy("Report"))).toMatch(/lang="de"[^]*lbf/);
});

test("the copy with values has the verdicts, and none of our formulas", async () => {
  const sheet = strFromU8(unzipSync(await downloadBy("Copy with values"))["xl/worksheets/sheet1.xml"]);
  expect(sheet).toContain(">OK<");
  expect(sheet).not.toMatch(/<f[ >][^<]*TR[._]CHECK/);
});

test("a verdict that is not proven gives no report", async () => {
  await workbench.type(names.mass, "=1000+BESSELJ(0,1)");
  await button("Report").click();
  await workbench.page
    .locator("#pane")
    .getByRole("alert")
    .getByText(/no report.*BESSELJ/)
    .waitFor();
});

test("a bad input shows its message at the check, and gives no report", async () => {
  await workbench.type(names.mass, "heavy");
  const [anchor] = cells.check.split(":");
  await workbench.waitForMatch(anchor, /^#/);
  await goTo(anchor);
  await selected().getByText(/heavy/).waitFor();
  await button("Report").click();
  await workbench.page.locator("#pane").getByRole("alert").getByText(/heavy/).waitFor();
});
