import { strFromU8, unzipSync } from "fflate";
import { writeWorkbook } from "../../hosts/xlsx/write";

test("a row group is written collapsed, with its button on the row below", () => {
  const bytes = writeWorkbook({ sheets: [{ name: "Design", cells: [], rowGroups: [{ first: 2, last: 3 }] }] });
  const xml = strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"]);
  expect(xml.match(/<row [^>/]*/g)).toEqual([
    '<row r="2" hidden="1" outlineLevel="1"',
    '<row r="3" hidden="1" outlineLevel="1"',
    '<row r="4" collapsed="1"',
  ]);
  expect(xml).toContain('outlineLevelRow="1"');
});
