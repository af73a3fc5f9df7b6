import type { WorkbenchPage } from "../../test/browser/workbench-page";

/** Every maker's 50x5 ball nuts from 30 kN, some with a misprint. */
export async function showCatalogs(workbench: WorkbenchPage): Promise<void> {
  const pane = workbench.page.locator("#pane");
  await workbench.openTab("Catalogs");
  await pane.getByRole("combobox", { name: "Table", exact: true }).selectOption("ball nuts");
  await pane.getByRole("searchbox", { name: "Search", exact: true }).fill("50x5");
  await pane.getByRole("button", { name: "Add a limit" }).click();
  await pane.getByLabel("Value of limit 1").fill("30 kN");
}
