import { excelWorkbook } from "../../taskpane/excel";
import { WorkbookModel } from "../excel/workbook/model";
import { loadOfficeJs } from "../excel/workbook/office-js";
import { HostError } from "../excel/workbook/requests";
import { PIXEL, workbookContract } from "./contract";

let model: WorkbookModel;

workbookContract(() => {
  model = new WorkbookModel();
  Object.assign(globalThis, loadOfficeJs(model));
  return {
    workbook: excelWorkbook,
    addSheet: async (name) => model.Worksheets.Add(name).Activate(),
    async select(address) {
      model.activeSheet.selection = address;
      model.Worksheets.raise("SelectionChanged", address);
    },
    async enter(address, entry) {
      model.activeSheet.GetRange(address).Formulas = [[entry]];
      model.Worksheets.raise("DataChanged", address);
    },
    merge: async (address) => model.activeSheet.GetRange(address).Merge(),
    protect: async (on) => void (model.activeSheet.Protection.Protected = on),
    edit: async (on) => void (model.editingCell = on),
    pictures: async () =>
      model.activeSheet.pictures.map(({ Width, Height, AltTextDescription }) => ({
        width: Width / 0.75,
        height: Height / 0.75,
        description: AltTextDescription,
      })),
  };
});

describe("when Excel fails halfway", () => {
  const outOfMemory = new HostError("GeneralException", "Out of memory.");
  const values = Array.from({ length: 600 }, (_, index) => [index, "new".repeat(400)]);

  function failAtSecond(action) {
    let seen = 0;
    model.beforeAction = (name) => {
      if (name === action && ++seen === 2) throw outOfMemory;
    };
  }

  async function overwrite() {
    const { address } = await excelWorkbook.insertTable({ values, target: "cursor" });
    return excelWorkbook.insertTable({ values, target: "cursor", overwrite: address });
  }

  test("what was overwritten comes back", async () => {
    const sheet = model.activeSheet;
    const range = sheet.GetRange("B2:C7");
    range.Formulas = [
      ["'007", "'=cmd"],
      ["''x", 0.25],
      ["={1,2}", ""],
      ["=1/0", true],
      ["", ""],
      ["", ""],
    ];
    sheet.cell("C3").numberFormat = "0%";
    sheet.GetRange("B6:D6").Merge();
    const state = () => [range.Formulas, range.Values, range.ValueTypes, range.NumberFormat, [...sheet.merged]];
    const before = state();
    failAtSecond("Values");
    await expect(overwrite()).rejects.toThrow(/Out of memory\.$/);
    expect(state()).toEqual(before);
    expect(sheet.GetUsedRangeOrNullObject().address).toBe("B2:C5");
  });

  test("the cells are named if they cannot be restored", async () => {
    model.activeSheet.GetRange("B2").Values = [[1]];
    model.faults = { Values: outOfMemory, Formulas: outOfMemory };
    await expect(overwrite()).rejects.toThrow(/B2:C601 may be partly overwritten/);
  });

  test("a new sheet is removed", async () => {
    failAtSecond("Values");
    await expect(excelWorkbook.insertTable({ values, target: { newSheet: "Trace" } })).rejects.toThrow("memory");
    expect(model.sheetNames).not.toContain("Trace");
  });

  test("a picture is removed", async () => {
    model.faults = { Height: outOfMemory };
    await expect(excelWorkbook.insertPicture({ png: PIXEL, width: 1, height: 1, description: "" })).rejects.toThrow(
      "memory",
    );
    expect(model.activeSheet.pictures).toEqual([]);
  });

  test("no formula stays repaired", async () => {
    const stored = [["=_xldudf_BALLSCREW_LIFE(1,2)", "=Book.xla!BALLSCREW.LIFE(1,2)"]];
    const range = model.activeSheet.GetRange("A1:B1");
    range.Formulas = stored;
    failAtSecond("Formulas");
    await expect(excelWorkbook.repairFormulas()).rejects.toThrow("memory");
    expect(range.Formulas).toEqual(stored);
  });
});
