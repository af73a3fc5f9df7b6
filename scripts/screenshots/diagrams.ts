import { ballScrewAxisTemplate } from "../../templates/ball-screw-axis";
import type { WorkbenchPage } from "../../test/browser/workbench-page";

export async function showDiagrams(workbench: WorkbenchPage): Promise<void> {
  await workbench.insert(ballScrewAxisTemplate);
  await workbench.openTab("Diagrams");
  await workbench.page.getByRole("button", { name: "Insert Buckling against length" }).waitFor();
}
