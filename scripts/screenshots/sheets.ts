import type { WorkbenchPage } from "../../test/browser/workbench-page";

export async function showSheets(workbench: WorkbenchPage): Promise<void> {
  await workbench.openTab("Sheets");
  await workbench.page.getByRole("heading", { name: "Design sheets" }).waitFor();
}
