import { spectrumCells } from "../../templates/spectrum";
import { patience, WorkbenchPage } from "./workbench-page";

jest.setTimeout(3 * patience);

let workbench: WorkbenchPage;

beforeAll(async () => {
  workbench = await WorkbenchPage.open();
});
afterEach(() => expect(workbench.faults.splice(0)).toEqual([]));
afterAll(() => workbench?.close());

test.each([
  ["7,5", 7.5, "E1"],
  ["3.175", 3.175, "E2"],
  ["1,500", "1,500", "E3"],
  ["7.500", "7.500", "E4"],
  ["4,9 kN", "4,9 kN", "E5"],
  ["1:4", "1:4", "E6"],
  ["6-10", "6-10", "E7"],
  ["7,5%", "7,5%", "F1"],
  ["25%", 0.25, "F2"],
  ["5 A", "5 A", "F3"],
  ["1,234.5", 1234.5, "F4"],
])("typing %s gives %p", async (typed, expected, address) => {
  await workbench.type(address, typed);
  expect(await workbench.value(address)).toBe(expected);
});

test("a rating that reads two ways is an error, not a life", async () => {
  const life = await workbench.value(spectrumCells.life);
  await workbench.type(spectrumCells.rating, "98.400");
  expect(await workbench.value(spectrumCells.life, life)).toBe("#VALUE!");
  await workbench.select(spectrumCells.life);
  await workbench.page.locator("#message").getByText("98.400").waitFor();
});

test("a comma inside the text of an array constant does not split it", async () => {
  await workbench.type("E9", '=SCREW.POWER({"4,9 Nm"},3000)');
  await workbench.waitForNumber("E9", (4.9 * 100 * Math.PI) / 1000);
});

test("A1# is the whole spilled range", async () => {
  await workbench.type("E11", "=SCREW.FEED({60;120;180},5)");
  await workbench.type("E15", "=SUM(E11#)");
  await workbench.waitForNumber("E15", 5 + 10 + 15);
});

test("pasted text is read as typed text is", async () => {
  await workbench.paste("E17", "7.500\t7,5\n1:4\t1200");
  expect(await workbench.value("E17")).toBe("7.500");
  expect(await workbench.value("F17")).toBe(7.5);
  expect(await workbench.value("E18")).toBe("1:4");
  expect(await workbench.value("F18")).toBe(1200);

  await workbench.paste("E21", "1,500");
  expect(await workbench.value("E21")).toBe("1,500");
  await workbench.paste("A19", "7,5");
  expect(await workbench.value("A19")).toBe("7,5");
  await workbench.paste("E24", "=SUM(E11#)");
  await workbench.waitForNumber("E24", 30);
});
