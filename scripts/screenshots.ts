import path from "node:path";
import { liftTemplate } from "../templates/lift";
import { WorkbenchPage } from "../test/browser/workbench-page";

const image = path.join(__dirname, "../docs/images/workbench.png");

async function takeScreenshots(): Promise<void> {
  const workbench = await WorkbenchPage.open({ width: 1660, height: 1010 });
  try {
    await workbench.insert(liftTemplate);
    await workbench.waitForText(liftTemplate.cells!.verdict, "OK");
    await workbench.page.mouse.move(0, 0);
    await workbench.waitForStillPicture();
    await workbench.page.screenshot({ path: image });
    if (workbench.faults.length > 0) throw new Error(workbench.faults.join("\n"));
    console.log(`Wrote ${path.relative(process.cwd(), image)}`);
  } finally {
    await workbench.close();
  }
}

void takeScreenshots();
