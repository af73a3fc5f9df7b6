import type { WorkbenchPage } from "../../test/browser/workbench-page";
import { traceRows, traceText } from "../../test/import/trace";

/** A generated trace of 100 000 rows, read and reduced. */
export async function showImport(workbench: WorkbenchPage): Promise<void> {
  await workbench.openTab("Import");
  const pane = workbench.page.locator("#pane");
  const buffer = Buffer.from(traceText(traceRows(100_000)));
  await pane.locator("input[type=file]").setInputFiles({ name: "press-axis.csv", mimeType: "text/csv", buffer });
  await pane.getByRole("button", { name: "Insert at cursor" }).waitFor();
}
