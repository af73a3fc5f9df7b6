import { write } from "../../src/messages/write";
import { templateFor } from "../../templates";
import { ballScrewAxisTemplate } from "../../templates/ball-screw-axis";
import { kammererEnquiry } from "../../templates/enquiry/kammerer";
import { servomechEnquiries } from "../../templates/enquiry/servomech";
import { jackTemplate } from "../../templates/jack";
import { spectrumWithRamps } from "../../templates/spectrum";
import { patience, WorkbenchPage } from "./workbench-page";

jest.setTimeout(3 * patience);

const [modelA, modelB] = servomechEnquiries;
let workbench: WorkbenchPage;

const button = (name) => workbench.page.getByRole("button", { name, exact: true });
const answerTo = (label) =>
  workbench.page.evaluate((wanted) => {
    const rows = window.univerAPI.getActiveWorkbook().getActiveSheet().getRange("A1:B130").getRawValues();
    return rows.find(([first]) => first === wanted)[1] ?? null;
  }, label);

beforeAll(async () => {
  workbench = await WorkbenchPage.open();
});
afterEach(() => expect(workbench.faults.splice(0)).toEqual([]));
afterAll(() => workbench?.close());

test("without a design the blank form is offered, and the keyboard reaches it", async () => {
  await button(`Insert ${write(kammererEnquiry.title)}`).press("Enter");
  await workbench.page.getByText("The active sheet has no ball-screw design").waitFor();
  await workbench.page.keyboard.press("Tab");
  await workbench.page.keyboard.press("Enter");
  await workbench.waitForSheet(kammererEnquiry.sheetName);
  expect(await answerTo("Lead")).toBeNull();
});

test("a second form is filled from the ball-screw axis", async () => {
  await workbench.insert(ballScrewAxisTemplate);
  await workbench.waitForText(ballScrewAxisTemplate.cells.verdict, "OK");
  await workbench.insert(kammererEnquiry, "Kammerer enquiry (2)");
  await workbench.waitForMatch("A3", /“Ball-screw axis”/);
  expect([await answerTo("Part that we sized"), await answerTo("Highest speed")]).toEqual(["ATLANTA 84 32 332", 1200]);
});

test("a jack fills the form of its own model only", async () => {
  await workbench.insert(jackTemplate);
  await workbench.waitForText(jackTemplate.cells.verdict, "OK");
  await button(`Insert ${write(modelB.title)}`).click();
  await workbench.page.getByText("needs the form for Mod.A").waitFor();
  await workbench.insert(modelA);
  await workbench.page.getByText("filled from “Jack”").waitFor();
  expect(await answerTo("Static load on one jack, largest")).toBe(700);
});

test.each(["dark", "light"] as const)("the gallery and its offer are accessible in %s", async (colorScheme) => {
  await workbench.page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
  await button(`Insert ${write(modelB.title)}`).click();
  await button("Insert the blank form").waitFor();
  await workbench.expectAccessible();
});

test("the gallery speaks German", async () => {
  await button("Deutsch").click();
  await button("Kollektiv mit Rampen einfügen").click();
  const { sheetName } = templateFor(spectrumWithRamps.id, { language: "de" });
  await workbench.page.getByText(`Das Blatt „${sheetName}“ ist eingefügt`).waitFor();
  await workbench.waitForSheet(sheetName);
});
