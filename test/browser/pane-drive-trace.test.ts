import { readFileSync } from "node:fs";
import path from "node:path";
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

const button = (name) => pane.getByRole("button", { name, exact: true });
const meanLoad = (load) => pane.getByRole("row", { name: `Mean load [N] ${load.toFixed(1)} ${load.toFixed(1)}` });

async function drop(name) {
  const text = readFileSync(path.join(__dirname, "../inputs/traces", name), "utf8");
  const dataTransfer = await workbench.page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await pane.getByText("or drop one here").dispatchEvent("drop", { dataTransfer });
}

// The axis speeds up over 2 turns at 4 N·m, runs 16 turns at 1 N·m and brakes over 2 turns at 2 N·m, every 2 s.
// With a lead of 10 mm, 1 N·m is 200π N: times η = 0.9 while it drives, and over η′ = 2 − 1/η while it brakes.
const FORCE = 200 * Math.PI;
const MEAN_LOAD = Math.cbrt(
  (2 * (4 * FORCE * 0.9) ** 3 + 16 * (FORCE * 0.9) ** 3 + 2 * ((2 * FORCE) / (2 - 1 / 0.9)) ** 3) / 20,
);
const MEAN_SPEED = 600;

test("a dropped record of torque and its lead give a nut's life on the sheet", async () => {
  await drop("drive-torque-trace.csv");
  await pane.getByText("Fill in the fields marked").waitFor();
  expect(await button("Insert at cursor").count()).toBe(0);
  await pane.getByLabel("Lead [mm]").fill("10");
  await meanLoad(MEAN_LOAD).waitFor();
  await workbench.waitForStillPicture();
  await workbench.expectAccessible();
  await button("On a new sheet").click();
  await workbench.waitForSheet("Spectrum");
  await workbench.waitForText("A1", "Force [N]");
  await workbench.type("A15", "=BALLSCREW.LIFEHOURS(12000,A1:E11)");
  await workbench.waitForNumber("A15", ((12000 / MEAN_LOAD) ** 3 * 1e6) / (60 * MEAN_SPEED));
});

test("a log of two axes' currents asks for the axis, the torque constant and the sample time", async () => {
  await drop("cnc-axis-log.csv");
  await pane.getByText("Check the columns").waitFor();
  expect(await pane.getByLabel("Role of Y_CurrentFeedback").inputValue()).toBe("");
  await pane.getByLabel("Lead [mm]").fill("10");
  await pane.getByLabel("Torque constant").fill("0,5");
  await pane.getByLabel("Sample time").fill("50 ms");
  await meanLoad(MEAN_LOAD).waitFor();
});
