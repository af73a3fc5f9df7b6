import { write } from "../../src/messages/write";
import { spectrumCells, spectrumTemplate } from "../../templates/spectrum";
import { patience, WorkbenchPage } from "./workbench-page";

jest.setTimeout(3 * patience);

// Kammerer's life example: force in N, speed in 1/min, share of time in %.
const rating = 98400;
const phases = [
  [7500, 1200, 25],
  [25000, 60, 40],
  [18000, 150, 35],
];

/** Miner's rule, which needs no mean load: each revolution at force F uses up (F/C)³ millionths of the life. */
function lifeByDamage(spectrum: number[][]) {
  let revolutions = 0;
  let damage = 0;
  for (const [force, speed, share] of spectrum) {
    revolutions += speed * share;
    damage += (speed * share * (force / rating) ** 3) / 1e6;
  }
  return revolutions / damage;
}

let workbench: WorkbenchPage;
const insertTemplate = () =>
  workbench.page.getByRole("button", { name: `Insert ${write(spectrumTemplate.title)}`, exact: true }).click();

beforeAll(async () => {
  workbench = await WorkbenchPage.open();
});
afterEach(() => expect(workbench.faults.splice(0)).toEqual([]));
afterAll(() => workbench?.close());

test("calculates Kammerer's example", async () => {
  expect(await workbench.value(spectrumCells.meanLoad)).toBeCloseTo(12897, 0);
  expect(await workbench.value(spectrumCells.meanSpeed)).toBeCloseTo(376.5, 6);
});

test("a spectrum typed into the pane's template gives the life, which follows a changed load", async () => {
  await insertTemplate();
  await workbench.waitForSheet(spectrumTemplate.sheetName);
  await workbench.type(spectrumCells.rating, String(rating));
  for (const [row, phase] of phases.entries()) {
    for (const [column, figure] of phase.entries()) await workbench.type(`${"BCD"[column]}${16 + row}`, String(figure));
  }
  await workbench.type("F5", "=BALLSCREW.LIFE(B5,B16:D18)");
  await workbench.waitForNumber(spectrumCells.life, lifeByDamage(phases));
  await workbench.waitForNumber("F5", lifeByDamage(phases));

  await workbench.type("B17", "40000");
  const shorterLife = lifeByDamage([phases[0], [40000, 60, 40], phases[2]]);
  await workbench.waitForNumber(spectrumCells.life, shorterLife);
  await workbench.waitForNumber("F5", shorterLife);
});

test("a second copy of the template gets a name of its own", async () => {
  await insertTemplate();
  await workbench.page.getByText("Added the sheet “Load spectrum (2)”").waitFor();
});

test("autocomplete offers a dotted name typed in lower case, then explains its parameters", async () => {
  const { page } = workbench;
  await workbench.startTyping("E2", "=ballscrew.li");
  await page.getByRole("listitem").getByText("BALLSCREW.LIFE", { exact: true }).click();
  await page.getByText("[reliability]").first().waitFor();
  await page.keyboard.type("20000,10000)");
  await workbench.finishTyping();
  await workbench.waitForNumber("E2", 8e6);
});

test("a name works in lower case", async () => {
  await workbench.type("E3", "=screw.feed(600,5)");
  expect(await workbench.value("E3")).toBe(50);
});

test("selecting an error cell shows its message, as text", async () => {
  const bar = workbench.page.locator("#message").getByRole("status");
  await workbench.type("E4", '=TR.LEADANGLE("<b>bold</b>")');
  expect(await workbench.value("E4")).toBe("#VALUE!");
  await workbench.select("E4");
  await bar.getByText("#VALUE! in E4").waitFor();
  expect(await bar.textContent()).toContain("<b>bold</b>");

  await workbench.select("E6");
  await bar.getByText("Select a cell with an error").waitFor();
});
