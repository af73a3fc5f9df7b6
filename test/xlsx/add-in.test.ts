import { strFromU8, unzipSync } from "fflate";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { newCommand } from "../../hosts/cli/new";
import { addInOf } from "../../hosts/xlsx/patch/add-in";
import { writeWorkbook } from "../../hosts/xlsx/write";

jest.mock("../../hosts/xlsx/template-book", () => ({ bookOfTemplate: () => bookWith("=SCREW.FEED(600,5)") }));

function bookWith(formula, names = []) {
  return { sheets: [{ name: "Sheet", cells: [{ row: 0, column: 0, value: 50, formula }] }], names };
}

test.each([undefined, "=1+1", '="SCREW.FEED(600,5)"'])("a file whose formula is %s names no add-in", (formula) => {
  const bytes = writeWorkbook(bookWith(formula));
  const parts = Object.entries(unzipSync(bytes)).map(([name, part]) => name + strFromU8(part));
  expect(parts.filter((part) => /webextension/.test(part))).toEqual([]);
  expect(addInOf(bytes)).toBeUndefined();
});

test("a call in a defined name needs the add-in too", () => {
  const book = bookWith("=Feed", [{ name: "Feed", formula: "SCREW.FEED(600,5)" }]);
  expect(addInOf(writeWorkbook(book))).toMatchObject({ store: "developer", storeType: "Registry" });
});

test("a file's reference can be carried into a new file", () => {
  const reference = { id: "wa200000001", version: "1.2.0.0", store: "\\\\server\\R&D", storeType: "FileSystem" };
  const book = bookWith("=SCREW.FEED(600,5)");
  expect(addInOf(writeWorkbook(book, addInOf(writeWorkbook(book, reference))))).toEqual(reference);
});

test.each([
  ["user", "developer", "Registry"],
  ["Central", "EXCatalog", "EXCatalog"],
  ["\\\\server\\add-ins", "\\\\server\\add-ins", "FileSystem"],
])("new --store %s", async (given, store, storeType) => {
  const folder = mkdtempSync(path.join(tmpdir(), "store-"));
  const file = path.join(folder, "lift.xlsx");
  jest.spyOn(console, "log").mockImplementation(() => {});
  await newCommand(["lift", file, "--store", given]);
  expect(addInOf(readFileSync(file))).toMatchObject({ store, storeType });
  rmSync(folder, { recursive: true });
});

test("new refuses a store that it does not know", async () => {
  await expect(newCommand(["lift", "lift.xlsx", "--store", "cloud"])).rejects.toThrow(/--store got "cloud"/);
});
