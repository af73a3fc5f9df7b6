import { readFile } from "node:fs/promises";
import path from "node:path";
import { ballScrewAxisTemplate } from "../templates/ball-screw-axis";
import { liftTemplate } from "../templates/lift";
import { WorkbenchPage } from "../test/browser/workbench-page";
import { traceRows, traceText } from "../test/import/trace";

type Scene = (workbench: WorkbenchPage) => Promise<void>;

async function showLift(workbench: WorkbenchPage): Promise<void> {
  await workbench.waitForText(liftTemplate.cells!.verdict, "OK");
}

async function showSheets(workbench: WorkbenchPage): Promise<void> {
  await workbench.openTab("Sheets");
  await workbench.page.getByRole("heading", { name: "Design sheets" }).waitFor();
}

/** Every maker's 50x5 ball nuts from 30 kN, some with a misprint. */
async function showCatalogs(workbench: WorkbenchPage): Promise<void> {
  const pane = workbench.page.locator("#pane");
  await workbench.openTab("Catalogs");
  await pane.getByRole("combobox", { name: "Table", exact: true }).selectOption("ball nuts");
  await pane.getByRole("searchbox", { name: "Search", exact: true }).fill("50x5");
  await pane.getByRole("button", { name: "Add a limit" }).click();
  await pane.getByLabel("Value of limit 1").fill("30 kN");
}

/** A generated trace of 100 000 rows, read and reduced. */
async function showImport(workbench: WorkbenchPage): Promise<void> {
  await workbench.openTab("Import");
  const pane = workbench.page.locator("#pane");
  const buffer = Buffer.from(traceText(traceRows(100_000)));
  await pane.locator("input[type=file]").setInputFiles({ name: "press-axis.csv", mimeType: "text/csv", buffer });
  await pane.getByRole("button", { name: "Insert at cursor" }).waitFor();
}

async function showDiagrams(workbench: WorkbenchPage): Promise<void> {
  await workbench.insert(ballScrewAxisTemplate);
  await workbench.openTab("Diagrams");
  await workbench.page.getByRole("button", { name: "Insert Buckling against length" }).waitFor();
}

/** A search, with one function opened down to its example. */
async function showHelp(workbench: WorkbenchPage): Promise<void> {
  const { page } = workbench;
  await workbench.openTab("Help");
  await page.getByRole("searchbox", { name: "Search functions" }).fill("surface pressure");
  await page.getByRole("button", { name: /^TR\.PTR / }).click();
  await page.getByRole("link", { name: "TR.PTR on the help page" }).waitFor();
}

/** An A4 page in CSS pixels, with the margins of the report's print. */
const A4 = { width: 794, height: 1123, margins: "12mm 12mm 14mm 18mm" };

/** The first page of the lift's report, in place of the workbench. */
async function showReport(workbench: WorkbenchPage): Promise<void> {
  const { page } = workbench;
  await showLift(workbench);
  const button = page.getByRole("button", { name: "Report", exact: true });
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  const report = await readFile(await download.path(), "utf8");
  await page.goto("about:blank");
  await page.setContent(report);
  await page.emulateMedia({ media: "print" });
  await page.setViewportSize({ width: A4.width, height: A4.height });
  await page.evaluate(({ margins, height }) => {
    document.body.style.padding = margins;
    // A screen does not break pages, so what starts a new page is pushed out of view.
    for (const element of Array.from(document.querySelectorAll<HTMLElement>("body *"))) {
      const { breakBefore, breakAfter } = getComputedStyle(element);
      if (breakBefore === "page") element.style.marginTop = `${height}px`;
      if (breakAfter === "page") element.style.marginBottom = `${height}px`;
    }
  }, A4);
}

const PANE_SCENES = {
  sheets: showSheets,
  catalogs: showCatalogs,
  import: showImport,
  diagrams: showDiagrams,
  help: showHelp,
};

/** A picture of the whole window, or of the element `only`. */
async function photograph(name: string, scene: Scene, only?: string): Promise<void> {
  const image = path.join(__dirname, `../docs/images/${name}.png`);
  const workbench = await WorkbenchPage.open({ width: 1660, height: 1010, start: null });
  try {
    // tsx wraps named functions in a helper of its own, which code sent to the page then calls.
    await workbench.page.evaluate("globalThis.__name = (named) => named");
    await scene(workbench);
    await workbench.page.mouse.move(0, 0);
    await workbench.waitForStillPicture();
    await (only ? workbench.page.locator(only) : workbench.page).screenshot({ path: image });
    if (workbench.faults.length > 0) throw new Error(workbench.faults.join("\n"));
    console.log(`Wrote ${path.relative(process.cwd(), image)}`);
  } finally {
    await workbench.close();
  }
}

async function takeScreenshots(): Promise<void> {
  await photograph("workbench", showLift);
  await photograph("report", showReport);
  for (const [name, scene] of Object.entries(PANE_SCENES)) await photograph(`pane-${name}`, scene, "aside:has(#pane)");
}

void takeScreenshots();
