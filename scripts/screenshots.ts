import path from "node:path";
import { spectrumCells } from "../templates/spectrum";
import { WorkbenchPage } from "../test/browser/workbench-page";

const image = path.join(__dirname, "../docs/images/workbench.png");

async function takeScreenshots(): Promise<void> {
  const workbench = await WorkbenchPage.open({ width: 1200, height: 850, scale: 1.5 });
  try {
    await workbench.value(spectrumCells.lifeHours);
    await workbench.select(spectrumCells.lifeHours);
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
