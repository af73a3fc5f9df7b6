import path from "node:path";
import { liftTemplate } from "../templates/lift";
import { WorkbenchPage } from "../test/browser/workbench-page";
import * as catalogs from "./screenshots/catalogs";
import * as diagrams from "./screenshots/diagrams";
import * as help from "./screenshots/help";
import * as importing from "./screenshots/import";
import * as sheets from "./screenshots/sheets";

type Scene = (workbench: WorkbenchPage) => Promise<void>;

async function showLift(workbench: WorkbenchPage): Promise<void> {
  await workbench.insert(liftTemplate);
  await workbench.waitForText(liftTemplate.cells!.verdict, "OK");
}

/** A picture of the whole window, or of the element `only`. */
async function photograph(name: string, scene: Scene, only?: string): Promise<void> {
  const image = path.join(__dirname, `../docs/images/${name}.png`);
  const workbench = await WorkbenchPage.open({ width: 1660, height: 1010 });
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
  for (const [name, module] of Object.entries({ sheets, catalogs, import: importing, diagrams, help })) {
    await photograph(`pane-${name}`, Object.values<Scene>(module)[0], "aside:has(#pane)");
  }
}

void takeScreenshots();
