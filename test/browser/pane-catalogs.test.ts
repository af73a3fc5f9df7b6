import { patience, WorkbenchPage } from "./workbench-page";

jest.setTimeout(3 * patience);

const DESIGN = '{"force",4960;"feed",100;"length",1000;"mounting",2;"life km",336}';

let workbench: WorkbenchPage;

const pane = () => workbench.page.locator("#pane");
const button = (name) => workbench.page.getByRole("button", { name, exact: true });
const searchBox = () => pane().getByRole("searchbox", { name: "Search", exact: true });
const results = () => pane().getByRole("list", { name: "Results" }).getByRole("button");
const shownParts = () => results().evaluateAll((buttons) => buttons.map(({ firstChild }) => firstChild.textContent));
const setLive = (live) => pane().getByRole("switch", { name: "As a live formula" }).setChecked(live);

async function find(table, words) {
  await pane().getByRole("combobox", { name: "Table", exact: true }).selectOption(table);
  await searchBox().fill(words);
}

async function startSheet(name) {
  await workbench.page.evaluate((named) => {
    const workbook = window.univerAPI.getActiveWorkbook();
    workbook.setActiveSheet(workbook.insertSheet(named));
  }, name);
  await workbench.waitForSheet(name);
  await workbench.select("A3");
}

async function insert(label) {
  await button(label).click();
  await pane().getByText("Inserted at").waitFor();
  await waitForCell("A3", "Part");
}

/** Sees spilled cells too. */
async function waitForCell(address, expected) {
  await workbench.page.waitForFunction(
    ([at, value]) => window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(at).getValue() === value,
    [address, expected],
  );
}

function read(address) {
  return workbench.page.evaluate((at) => {
    const range = window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(at);
    return { cells: range.getValues().flat().filter(Boolean), formula: range.getFormula() };
  }, address);
}

async function enter(address, formula) {
  await workbench.page.evaluate(
    ([at, entered]) => void window.univerAPI.getActiveWorkbook().getActiveSheet().getRange(at).setFormula(entered),
    [address, formula],
  );
}

beforeAll(async () => {
  workbench = await WorkbenchPage.open();
  await workbench.openTab("Catalogs");
});
afterEach(() => expect(workbench.faults.splice(0)).toEqual([]));
afterAll(() => workbench?.close());

test.each([
  ["8432332", "ATLANTA 84 32 332"],
  ["84 32 33", "ATLANTA 84 32 332"],
  ["kamerer herk 160x50", "Kammerer Herkules 160x50"],
  ["efm 50 × 10", "Kammerer EFM 50x10"],
])("searching all tables for %s finds %s", async (words, part) => {
  await find("", words);
  expect((await shownParts())[0]).toContain(part);
});

test("a size finds just that size, and a long list comes in portions", async () => {
  await find("Kammerer EFM", "50x5");
  expect(await shownParts()).toEqual(["Kammerer EFM 50x5-3.5-6"]);
  await find("ball nuts", "");
  expect(await results().count()).toBe(40);
  await pane().getByRole("button", { name: "Show more" }).click();
  expect(await results().count()).toBe(160);
});

test("by keyboard, a part shows its misprint, is inserted, and serves as a catalog", async () => {
  await startSheet("Part");
  await find("", "EFM 50x5");
  await results().first().focus();
  await workbench.page.keyboard.press("Enter");
  await pane().getByText("Root diameter: printed 40.8 is used as 44.9").waitFor();
  await pane().getByRole("row", { name: "Root diameter 44.9 mm" }).waitFor();
  await workbench.expectAccessible();
  await workbench.page.keyboard.press("Tab");
  await workbench.page.keyboard.press("Enter");
  await waitForCell("A4", "Kammerer EFM 50x5-3.5-6");
  expect((await read("E4")).cells).toEqual(["50x5"]);
  await enter("A1", `=VLOOKUP("Overall", BALLSCREW.CHECK(A4, ${DESIGN},, A3:AF4), 6, FALSE)`);
  await waitForCell("A1", "OK");
  await button("Insert part").press("Escape");
  expect(
    await results()
      .first()
      .evaluate((first) => first === document.activeElement),
  ).toBe(true);
});

test.each([false, true])("bounded rows are those shown and serve as a catalog (live: %p)", async (live) => {
  await startSheet(`Bounded ${live}`);
  await find("ball nuts", "ATLANTA");
  await button("Add a limit").click();
  await pane().getByLabel("Value of limit 1").fill("24 mm");
  await pane().getByText("Write a number").waitFor();
  expect(await results().count()).toBe(0);
  // ATLANTA prints a Ca of just 24 kN for 84 32 332.
  await pane().getByLabel("Value of limit 1").fill("24 kN");
  await setLive(live);
  const parts = await shownParts();
  expect(parts).toContain("ATLANTA 84 32 332");
  expect(parts.length).toBeLessThan(14);
  await workbench.page.emulateMedia({ colorScheme: live ? "dark" : "light" });
  await workbench.waitForStillPicture();
  await workbench.expectAccessible();
  await insert(`Insert ${parts.length} rows`);
  expect((await read("A4:A40")).cells).toEqual(parts);
  expect((await read("A3")).formula.includes("FILTER(")).toBe(live);
  await enter("A1", `=INDEX(BALLSCREW.SELECT(${DESIGN},, A3:W40), 2, 1)`);
  expect(parts).toContain(await workbench.value("A1"));
  await button("Remove limit 1").click();
});

test("a live part serves as a catalog, and its data sheet lists its figures", async () => {
  await startSheet("Live part");
  await find("", "84 32 332");
  await setLive(true);
  await results().first().click();
  await insert("Insert part");
  expect((await read("A4:A9")).cells).toEqual(["ATLANTA 84 32 332"]);
  await enter("A1", `=INDEX(BALLSCREW.SELECT(${DESIGN},, A3:AC4), 2, 1)`);
  await waitForCell("A1", "ATLANTA 84 32 332");
  await startSheet("Data sheet");
  await insert("Insert data sheet");
  expect((await read("A3")).formula).toBe('=SCREW.PART("ATLANTA 84 32 332")');
  expect((await read("B3:B40")).cells).toEqual(expect.arrayContaining(["84 32 332", 24000]));
  await button("Back to the results").click();
});

test("begun words give values, and the pane says why", async () => {
  await startSheet("Begun");
  await find("ATLANTA ball nuts", "84 32 33");
  await setLive(true);
  await pane().getByText("A formula matches whole words only").waitFor();
  await insert("Insert 1 row as values");
  expect((await read("A3")).formula).toBe("");
  expect((await read("A4:AC4")).cells).toContain("84 32 332");
});

test("a spill in the way is kept, avoided or overwritten, as the user says", async () => {
  await startSheet("Taken");
  await enter("B1", "=SEQUENCE(4)");
  await waitForCell("B4", 4);
  await find("ATLANTA ball nuts", "32x5");
  await setLive(false);
  await button("Insert whole table").click();
  await button("Cancel").click();
  expect((await read("A1:C20")).cells).toEqual([1, 2, 3, 4]);

  await button("Insert whole table").click();
  await button("Use a new sheet").click();
  await workbench.waitForSheet("Catalog");
  await waitForCell("A1", "Part");
  expect((await read("A2:A40")).cells).toHaveLength(14);

  await workbench.page.getByRole("tab", { name: "Taken" }).click();
  await workbench.waitForSheet("Taken");
  expect((await read("A1:C20")).cells).toEqual([1, 2, 3, 4]);
  await workbench.select("A3");
  await button("Insert whole table").click();
  await button("Overwrite").click();
  await waitForCell("B3", "Maker");
  expect((await read("A4:A40")).cells).toHaveLength(14);
});
