import type { WorkbenchPage } from "../../test/browser/workbench-page";

/** A search, with one function opened down to its example. */
export async function showHelp(workbench: WorkbenchPage): Promise<void> {
  const { page } = workbench;
  await workbench.openTab("Help");
  await page.getByRole("searchbox", { name: "Search functions" }).fill("surface pressure");
  await page.getByRole("button", { name: /^TR\.PTR / }).click();
  await page.getByRole("link", { name: "TR.PTR on the help page" }).waitFor();
}
