import { liftTemplate } from "../../templates/lift";
import { verdictColors } from "../../templates/styles";
import { patience, WorkbenchPage } from "./workbench-page";

jest.setTimeout(3 * patience);

const { cells, names } = liftTemplate;
let workbench: WorkbenchPage;

beforeAll(async () => {
  // Large enough to click the chosen part and the last column without scrolling.
  workbench = await WorkbenchPage.open({ width: 1700, height: 1500 });
  await workbench.insert(liftTemplate);
});
afterEach(() => expect(workbench.faults.splice(0)).toEqual([]));
afterAll(() => workbench?.close());

test("a greater mass makes the lift sheet choose another screw", async () => {
  await workbench.waitForText(cells.screw, "85 30 100");
  await workbench.type(names.mass, "1500");
  // ATLANTA's order codes of screws hold the diameter, then the length in cm.
  await workbench.waitForMatch(cells.screw, /^85 (3[1-9]|[4-9]\d) 100$/);
  await workbench.waitForText(cells.verdict, "OK");
});

test("Keep writes the checked part into the choice", async () => {
  const part = await workbench.value(cells.part);
  await workbench.page.getByRole("button", { name: "Keep", exact: true }).click();
  await workbench.waitForText(cells.choice, String(part));
});

test("a part that is not in the drop-down can be typed, and its verdict changes colour", async () => {
  const overall = `G${Number(cells.check.match(/\d+/)[0]) + 1}`;
  await workbench.waitForFill(overall, verdictColors.OK.fill);
  await workbench.type(cells.choice, "87 24 000");
  await workbench.waitForText(cells.verdict, "FAIL");
  await workbench.waitForFill(overall, verdictColors.FAIL.fill);
  await workbench.waitForFill(cells.verdict, verdictColors.FAIL.fill);
});

test("a drop-down fills its cell", async () => {
  await workbench.select(names.load_type);
  await workbench.page.getByText("tension", { exact: true }).click();
  expect(await workbench.value(names.load_type)).toBe("tension");
});

test("a second copy has numbered names and its own inputs", async () => {
  await workbench.insert(liftTemplate, "Lift (2)");
  await workbench.waitForText(cells.screw, "85 30 100");
  // After a name, Enter would take the editor's suggestion.
  await workbench.type("J13", "=mass+mass_2+0");
  await workbench.waitForNumber("J13", 1500 + 500);
});
