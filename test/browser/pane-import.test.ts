import path from "node:path";
import { traceRows, traceText } from "../import/trace";
import { patience, WorkbenchPage } from "./workbench-page";

jest.setTimeout(2 * patience);

let workbench;
let pane;
beforeAll(async () => {
  workbench = await WorkbenchPage.open();
  await workbench.openTab("Import");
  pane = workbench.page.locator("#pane").getByRole("tabpanel");
});
afterEach(() => expect(workbench.faults).toEqual([]));
afterAll(() => workbench?.close());

const input = (name) => path.join(__dirname, "../files/inputs", name);
const choose = (file) => pane.locator("input[type=file]").setInputFiles(file);
const button = (name) => pane.getByRole("button", { name, exact: true });
const shown = (name) => pane.getByRole("row", { name }).getByRole("cell").allTextContents();
const waitFor = (text) => pane.getByText(text).waitFor();

// ∛((7500³·1200·25 + 25000³·60·40 + 18000³·150·35) / 37650)
const MEAN_LOAD = String(Math.round(Math.cbrt((7500 ** 3 * 30000 + 25000 ** 3 * 2400 + 18000 ** 3 * 5250) / 37650)));

test("a German CSV is chosen and inserted by keyboard, in light and dark", async () => {
  const chooser = workbench.page.waitForEvent("filechooser");
  await button("Choose a file").press("Enter");
  await (await chooser).setFiles(input("german-excel.csv"));
  await waitFor("Every row is kept.");
  expect(await shown("Mean load")).toEqual([MEAN_LOAD, MEAN_LOAD]);
  for (const colorScheme of ["dark", "light"]) {
    await workbench.page.emulateMedia({ colorScheme });
    await workbench.waitForStillPicture();
    await workbench.expectAccessible();
  }
  await button("On a new sheet").press("Enter");
  await workbench.waitForSheet("Spectrum");
  await workbench.waitForText("A3", "Schruppen (groß)");
  expect(await workbench.value("C2")).toBe(1200);
});

test("numbers that read two ways wait for the decimal mark", async () => {
  await choose(input("ambiguous-thousands.csv"));
  await waitFor(/Row 2, column 1 .* reads two ways/);
  expect(await button("Insert at cursor").count()).toBe(0);
  await pane.getByLabel("Decimal mark").selectOption(",");
  await waitFor("Every row is kept.");
  expect(await shown("Mean load")).toEqual([MEAN_LOAD, MEAN_LOAD]);
});

test("pasted rows take a corrected column, and their names stay text", async () => {
  await workbench.select("A8");
  const text = "Phase\tCell [kN]\tn\tt\n=cmd\t2\t100\t1\n1:4\t2\t100\t1\n<b>\t2\t100\t1\n";
  await workbench.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await pane.getByLabel("Or paste rows").press("ControlOrMeta+V");
  await waitFor("Check the columns");
  await pane.getByLabel("Role of Cell").selectOption("force");
  await pane.getByRole("row", { name: "Mean load [N] 2000 2000" }).waitFor();
  await pane.getByLabel("Unit of Cell").selectOption("daN");
  await pane.getByRole("row", { name: "Mean load [N] 20 20" }).waitFor();
  await button("Insert at cursor").click();
  for (const [row, name] of ["=cmd", "1:4", "<b>"].entries()) await workbench.waitForText(`A${9 + row}`, name);
});

test("a dropped file is read", async () => {
  const dataTransfer = await workbench.page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["F,n,t\n700,10,1\n"], "dropped.csv"));
    return transfer;
  });
  await pane.getByText("or drop one here").dispatchEvent("drop", { dataTransfer });
  await pane.getByRole("row", { name: "Mean load [N] 700 700" }).waitFor();
});

test("a long trace is cancelled, read again and reduced", async () => {
  const buffer = Buffer.from(traceText(traceRows(200_000), "Time,Force,Feed"));
  // Pressed from within the page, since a fast machine may finish before a click arrives from outside.
  const cancelled = pane.evaluate(
    (panel) =>
      new Promise((resolve) => {
        const observer = new MutationObserver(() => {
          const cancel = [...panel.querySelectorAll("button")].find((one) => one.textContent === "Cancel");
          if (!cancel || !panel.querySelector("[role=progressbar]")) return;
          observer.disconnect();
          resolve(cancel.click());
        });
        observer.observe(panel, { childList: true, subtree: true });
      }),
  );
  await choose({ name: "trace.csv", mimeType: "text/csv", buffer });
  await cancelled;
  await button("Read with these columns").click();
  await waitFor("Reduced to load levels");
  const [before, after] = (await shown("Rows")).map(Number);
  expect([before, after <= 50]).toEqual([200_000, true]);
  await button("On a new sheet").click();
  await workbench.waitForText("D1", "Peak feed [mm/s]");
});
