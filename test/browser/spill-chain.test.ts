import { patience, WorkbenchPage } from "./workbench-page";

jest.setTimeout(3 * patience);

test("spills that read each other's spilled cells settle, against the order of the sheet", async () => {
  const workbench = await WorkbenchPage.open();
  try {
    // Each column spills the second cell of the next one, and that plus 1.
    const step = (from) => ({ f: `=${from}2+SEQUENCE(2,1,0)` });
    const row = [{ f: "=B2" }, step("C"), step("D"), step("E"), step("F"), { v: 0 }];
    await workbench.page.evaluate((cells) => {
      const sheet = window.univerAPI.getActiveWorkbook()!.insertSheet("Chain");
      sheet.getRange("F2").setValue(10);
      sheet.getRange("A1:F1").setValues([cells]);
    }, row);
    await workbench.waitForNumber("A1", 14);
    await workbench.type("F2", "20");
    await workbench.waitForNumber("A1", 24);
    expect(workbench.faults).toEqual([]);
  } finally {
    await workbench.close();
  }
});
