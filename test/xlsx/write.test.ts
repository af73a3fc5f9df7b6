import { strFromU8, unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import path from "node:path";
import { SaxesParser } from "saxes";
import { CellError } from "../../functions/cells/cell";
import { writeWorkbook } from "../../hosts/xlsx/write";

const sheet = {
  name: "Bob's <lift>",
  cells: [
    { row: 1, column: 26, value: 100 },
    { row: 0, column: 26, value: 50, formula: "=SCREW.FEED({600;1200},5)", spill: { rows: 2, columns: 1 } },
    { row: 0, column: 0, value: "=1+1\u0001\r_x0041_\ud800 & 😀", style: { bold: true, numberFormat: '0" <N>"' } },
    { row: 2, column: 0, value: new CellError("#SPILL!"), formula: "=A1+1" },
  ],
  columnWidths: [70],
  rowHeights: { 5: 40 },
  merges: ["A5:B5"],
  verdicts: ["A1:A3"],
  dropDowns: [{ at: "A4", choices: ["left", "right"] }],
  print: { area: "A1:B9", orientation: "landscape", margin: 25.4, pageStarts: [5] },
};
const parts = Object.fromEntries(
  Object.entries(unzipSync(writeWorkbook({ sheets: [sheet] }))).map(([name, bytes]) => [name, strFromU8(bytes)]),
);
const sheetXml = parts["xl/worksheets/sheet1.xml"];

function childrenOfRoot(xml) {
  const parser = new SaxesParser({ xmlns: true });
  const names = [];
  let depth = 0;
  parser.on("opentag", ({ name }) => depth++ === 1 && names.push(name));
  parser.on("closetag", () => depth--);
  parser.write(xml).close();
  return names;
}

test("every part is well-formed, and every relationship leads to a part with a content type", () => {
  for (const [name, xml] of Object.entries(parts)) {
    expect(childrenOfRoot(xml)).not.toEqual([]);
    for (const [, target] of xml.matchAll(/Target="(.*?)"/g)) {
      const part = path.posix.join(name, "../..", target);
      expect(Object.keys(parts)).toContain(part);
      expect(parts["[Content_Types].xml"]).toContain(`PartName="/${part}"`);
    }
  }
});

test("a sheet's elements follow CT_Worksheet of ECMA-376", () => {
  expect(childrenOfRoot(sheetXml).join(" ")).toBe(
    "sheetPr dimension sheetViews sheetFormatPr cols sheetData mergeCells conditionalFormatting dataValidations " +
      "pageMargins pageSetup headerFooter rowBreaks",
  );
});

test("a call of ours is a dynamic array formula that names the manifest's add-in", () => {
  expect(sheetXml).toContain(
    '<c r="AA1" cm="1"><f t="array" ref="AA1:AA2">_xldudf_SCREW_FEED({600;1200},5)</f><v>50</v>',
  );
  expect(sheetXml).toContain('<c r="AA2"><v>100</v></c>');
  const manifest = readFileSync(path.join(__dirname, "../../manifest.xml"), "utf8");
  const [id, version] = ["Id", "Version"].map((tag) => new RegExp(`<${tag}>(.*?)<`).exec(manifest)[1]);
  expect(parts["xl/webextensions/webextension1.xml"]).toContain(`id="${id}" version="${version}"`);
  expect(parts["xl/webextensions/webextension1.xml"]).toContain(">_xldudf_SCREW_FEED<");
});

test("text stays text, and what a file cannot hold is coded", () => {
  expect(parts["xl/sharedStrings.xml"]).toContain(">=1+1_x0001__x000D__x005F_x0041__xD800_ &amp; 😀<");
  expect(sheetXml).toContain('<c r="A3" t="e"><f>A1+1</f><v>#VALUE!</v></c>');
});

test("sizes, drop-downs and pages are in Excel's terms", () => {
  for (const piece of [
    'width="10"',
    '<row r="6" ht="30"',
    '>"left,right"<',
    'left="1"',
    'paperSize="9"',
    '<brk id="4"',
  ]) {
    expect(sheetXml).toContain(piece);
  }
  expect(parts["xl/workbook.xml"]).toContain(`localSheetId="0">'Bob''s &lt;lift&gt;'!$A$1:$B$9<`);
});

test("the bytes do not depend on the time", () => {
  const first = writeWorkbook({ sheets: [sheet] });
  jest.useFakeTimers({ now: Date.now() + 1e9 });
  const second = writeWorkbook({ sheets: [sheet] });
  jest.useRealTimers();
  expect(second).toEqual(first);
});

test.each([
  [{ name: "a/b" }, /sheet name "a\/b"/],
  [{ cells: [{ row: 0, column: 1, value: "x".repeat(32_768) }] }, /text in .*B1 is longer/],
  [{ dropDowns: [{ at: "A1", choices: ["x".repeat(256)] }] }, /drop-down in A1/],
])("what Excel would call damaged is refused (%#)", (change, message) => {
  expect(() => writeWorkbook({ sheets: [{ ...sheet, ...change }] })).toThrow(message);
});
