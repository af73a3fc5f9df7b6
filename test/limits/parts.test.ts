import { readWorkbookParts } from "../../files/xlsx/workbook";
import { convertWithinLimits } from "../../hosts/xlsx/formatting/convert";
import { patchWorkbook } from "../../hosts/xlsx/patch";
import { SHEET, sheetOf, withBomb, withParts } from "./vast-files";

// The converter is an ES module, which Jest cannot load, and none of these files may reach it.
jest.mock("@borgar/xlsx-convert", () => ({ convertBinary: () => Promise.reject(new Error("Reached")) }));

const THEME = "xl/theme/theme1.xml";
const sound = sheetOf("");

test.each([
  ["is a bomb", withBomb(sound, THEME, 4000), "more than 250,000,000 bytes"],
  ["claims to be small", withBomb(sound, THEME, 4000, 1000), "larger than it claims"],
  ["is a picture that claims to be small", withBomb(sound, "xl/media/a.png", 4000, 1000), "larger than it claims"],
  ["is deep", withParts(sound, { [THEME]: "<a>".repeat(1e5) }), "more than 100 levels"],
  ["defines entities", withParts(sound, { [THEME]: '<!DOCTYPE a [<!ENTITY b "c">]><a/>' }), "document type"],
])("the workbench refuses a part that only gives the formatting, and %s", async (_, bytes, message) => {
  await expect(convertWithinLimits(readWorkbookParts(bytes))).rejects.toThrow(message);
});

test.each([
  ["80,000,000 bytes", withBomb(sound, SHEET, 81)],
  ["12,000,000 tags", sheetOf("<".repeat(12e6))],
])("the patcher refuses a sheet of more than %s", (limit, bytes) => {
  const edit = { sheet: "S", row: 0, column: 0, kind: "constant", value: 1 } as const;
  expect(() => patchWorkbook(bytes, [edit])).toThrow(`more than ${limit}`);
});
