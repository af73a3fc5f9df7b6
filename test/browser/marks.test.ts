import { readFileSync } from "node:fs";
import path from "node:path";
import { readWorkbook } from "../../hosts/xlsx/read";
import { liftTemplate } from "../../templates/lift";
import { patience, WorkbenchPage } from "./workbench-page";

jest.setTimeout(3 * patience);

let workbench: WorkbenchPage;

const notice = (text) => workbench.page.getByRole("note").filter({ hasText: text });
const press = (name) => workbench.page.getByRole("button", { name, exact: true }).click();
const topOfGrid = async () => (await workbench.page.locator("#grid").boundingBox()).y;
const waitForMark = (address, wanted = true) =>
  workbench.page.waitForFunction(
    ([at, marked]) => {
      const sheet = window.univerAPI.getActiveWorkbook().getActiveSheet();
      const range = sheet.getRange(at);
      return Boolean(sheet.getSheet().getCell(range.getRow(), range.getColumn())?.markers?.bl) === marked;
    },
    [address, wanted],
  );

async function open(name) {
  await workbench.page.locator("#files input").setInputFiles(path.join(__dirname, "../workbooks", name));
  await workbench.page.locator(".file-bar").getByText(name).waitFor();
  await workbench.page.locator(".file-bar[aria-busy=false]").waitFor();
}

beforeAll(async () => {
  workbench = await WorkbenchPage.open({ start: null });
});
afterAll(() => workbench?.close());

test("what Excel might calculate differently is marked, reported and not saved", async () => {
  await open("precision-as-displayed.xlsx");
  await notice("precision as displayed").waitFor();

  await open("iteration.xlsx");
  await notice("does not iterate").waitFor();

  await open("if-picks-a-range.xlsx");
  await workbench.waitForText("F5", "FAIL");
  await workbench.page.getByRole("note").first().waitFor({ state: "detached" });

  const top = await topOfGrid();
  await workbench.type("G8", "=BESSELJ(1,1)*{1;2}");
  await workbench.type("H9", '=IF(G9>0,"OK","FAIL")');
  await workbench.type("G11", "=G12+1");
  await workbench.type("G12", "=G11+1");
  for (const address of ["G8", "G9", "H9", "G11", "G12"]) await waitForMark(address);
  await waitForMark("F5", false);
  await notice(/circular reference in \S+G1[12].*verdict in \S+H9/).waitFor();
  expect(await topOfGrid()).toBe(top);
  await workbench.select("H9");
  await workbench.page.locator("#message").getByText("BESSELJ").waitFor();

  await press("Save xlsx");
  const [download] = await Promise.all([workbench.page.waitForEvent("download"), press("Save anyway")]);
  const saved = readFileSync(await download.path());
  const { formulas } = readWorkbook(saved);
  expect(formulas.filter(({ hasResult }) => !hasResult)).toHaveLength(4);

  await workbench.type("G12", "1");
  await waitForMark("G11", false);
  await workbench.insert(liftTemplate);
  await workbench.waitForStillPicture();
  await waitForMark(liftTemplate.cells.check.split(":")[0], false);
  expect(workbench.faults).toEqual([]);
});
