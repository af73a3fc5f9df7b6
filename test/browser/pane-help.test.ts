import { WorkbenchPage } from "./workbench-page";

let workbench: WorkbenchPage;
const pane = () => workbench.page.locator("#pane");
const button = (name: string | RegExp) => workbench.page.getByRole("button", { name, exact: true });
const shows = (text: string | RegExp) => pane().getByText(text).waitFor();

async function open(name: string) {
  // An empty search closes what earlier ones opened.
  await pane().getByRole("searchbox").clear();
  await pane().getByRole("searchbox").fill(name);
  await button(new RegExp(`^${name} `)).click();
}

async function followLink() {
  const [help] = await Promise.all([workbench.page.waitForEvent("popup"), pane().getByRole("link").click()]);
  const section = await help.locator("section:target").innerText();
  await help.close();
  return section;
}

beforeAll(async () => {
  workbench = await WorkbenchPage.open({ width: 1067 });
  await workbench.page.evaluate(() => {
    const workbook = window.univerAPI.getActiveWorkbook()!;
    const example = workbook.getActiveSheet();
    workbook.setActiveSheet(workbook.insertSheet("Empty"));
    workbook.deleteSheet(example);
  });
  await workbench.openTab("Help");
}, 120_000);
afterEach(() => expect(workbench.faults).toEqual([]));
afterAll(() => workbench?.close());

test("a function is found under its subject", async () => {
  await button(/^Servomotors/).click();
  await button(/^MOTOR\.RMS /).click();
  await shows(/^= 1\.3/);
  await workbench.expectAccessible();
});

test("by keyboard, an example is found, calculated and inserted", async () => {
  const { keyboard } = workbench.page;
  await workbench.select("A1");
  await pane().getByRole("searchbox").focus();
  await keyboard.type("tr.ptr");
  await shows(/^1 of \d+ functions/);
  await keyboard.press("Tab");
  await keyboard.press("Enter");
  await shows(/^= 5\.03/);
  await keyboard.press("Tab");
  await keyboard.press("Enter");
  // Tr24x5 bears on 21.5 mm with an overlap of 2.5 mm, and 40 mm hold 8 turns.
  await workbench.waitForNumber("A1", 6800 / (Math.PI * 21.5 * 2.5 * 8));
});

test("its link opens the help page at the function", async () => {
  expect(await followLink()).toMatch(/^TR\.PTR[^]*Surface pressure/);
});

test("a table is previewed, asks before it overwrites, and spills", async () => {
  await open("BALLSCREW.CHECK");
  await pane().getByRole("columnheader", { name: "Check" }).waitFor();
  await button("Insert").first().click();
  await button("Cancel").click();
  expect(await workbench.value("A1")).toBeCloseTo(5.03);
  await workbench.select("A3");
  await button("Insert").first().click();
  await workbench.waitForText("A3", "Check");
  await workbench.page.waitForFunction(
    () => window.univerAPI.getActiveWorkbook()!.getActiveSheet().getRange("F3").getValue() === "Verdict",
  );
});

test("an example inside VLOOKUP is calculated by the sheet", async () => {
  await shows("Insert it to see the result.");
  await workbench.select("A2");
  await button("Insert").last().click();
  await workbench.waitForText("A2", "OK");
});

test.each(["dark", "light"] as const)("the tab is accessible in %s, and fits 320 px", async (colorScheme) => {
  await workbench.page.emulateMedia({ colorScheme });
  await workbench.waitForStillPicture();
  await workbench.expectAccessible();
  expect(await pane().evaluate((element) => element.scrollWidth)).toBeLessThanOrEqual(320);
});

test("repair counts the formulas and keeps their results", async () => {
  await button("Repair formulas").click();
  await shows("Entered 3 formulas again.");
  await workbench.waitForText("A2", "OK");
});

test("a search without a hit says so", async () => {
  await pane().getByRole("searchbox").fill("<b>zeppelin");
  await shows("No function has all these words.");
});

test("in German, the texts, the figures and the help page are German", async () => {
  await button("Deutsch").click();
  await open("TR.PTR");
  await shows("Tragende Länge der Mutter, mm.");
  await shows(/^= 5,03/);
  expect(await followLink()).toMatch(/^TR\.PTR[^]*Flächenpressung/);
});
