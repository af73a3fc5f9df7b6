import { strToU8, zipSync } from "fflate";
import { allRows, openTable } from "../../files/table";
import { CellError } from "../../functions/cells/cell";
import { workbookBytes } from "./workbook-bytes";

const rowsOf = (bytes, sheet?) => allRows(openTable(bytes, "book.csv", { sheet }));
const oneNumber = "<row><c><v>7500</v></c></row>";

test("reads the first visible sheet, or the one that is named", () => {
  const bytes = workbookBytes(oneNumber);
  expect(openTable(bytes, "book")).toMatchObject({ sheets: ["Old", "Data"], sheet: "Data" });
  expect([rowsOf(bytes), rowsOf(bytes, "old")]).toEqual([[[7500]], [[42]]]);
  expect(() => rowsOf(bytes, "New")).toThrow("The sheets are: Old, Data");
});

test.each([
  ['<c t="s"><v>0</v></c>', "Kraft <F>"],
  ['<c t="inlineStr"><is><t>=cmd_x000A_</t></is></c>', "=cmd\n"],
  ["<c><f>1+1</f><v>2</v></c>", 2],
  ['<c t="str"><f>A2</f><v>1:4</v></c>', "1:4"],
  ['<c t="b"><v>0</v></c>', false],
  ['<c t="e"><v>#DIV/0!</v></c>', new CellError("#DIV/0!")],
  [
    "<c><f>1+1</f><v/></c>",
    expect.objectContaining({ code: "#N/A", message: expect.stringContaining("no saved result") }),
  ],
  [`<c s="1"><v>${12.5 / 86400}</v></c>`, "12500 ms"],
  [`<c s="4"><v>${1.125 / 86400}</v></c>`, "1125 ms"],
  ['<c t="d"><v>00:01:30</v></c>', "90 s"],
  ['<c s="2"><v>36526</v></c>', "2000-01-01"],
  ['<c s="3"><v>12.5</v></c>', 12.5],
])("%s", (cell, expected) => expect(rowsOf(workbookBytes(`<row>${cell}</row>`))).toEqual([[expected]]));

test("cells keep their places, and formatted blanks add none", () => {
  const bytes = workbookBytes('<row r="2"><c r="B2"><v>1</v></c><c r="Z2" s="1"/></row><row r="9"><c s="1"/></row>');
  expect(rowsOf(bytes)).toEqual([
    [null, null],
    [null, 1],
  ]);
});

test("a long sheet arrives whole, in chunks", () => {
  const numbers = Array.from({ length: 10_000 }, (_, row) => row);
  const file = openTable(workbookBytes(numbers.map((row) => `<row><c><v>${row}</v></c></row>`).join("")), "long");
  expect([...file.chunks()].map(({ rows }) => rows.length)).toEqual([4000, 4000, 2000]);
  expect(allRows(file).flat()).toEqual(numbers);
});

function edited(edit) {
  const bytes = workbookBytes(oneNumber, 0);
  edit(bytes);
  return bytes;
}
const claiming = (size) => edited((bytes) => bytes.writeUInt32LE(size, bytes.lastIndexOf("xl/data.xml") - 46 + 24));
const compound = (stream) =>
  Buffer.concat([Buffer.from("d0cf11e0", "hex"), Buffer.alloc(508), Buffer.from(stream, "utf16le")]);

test.each([
  ["its end is missing", workbookBytes(oneNumber).subarray(0, 500)],
  ["checksum", edited((bytes) => bytes.write("1", bytes.indexOf("7500")))],
  ["larger than it claims", claiming(10)],
  ["1,000,000,000 bytes", claiming(2e9)],
  ["not well-formed", workbookBytes("<row>")],
  ["100 levels", workbookBytes("<a>".repeat(200))],
  ["32,767 characters", workbookBytes(`<row><c t="str"><v>${"x".repeat(40_000)}</v></c></row>`)],
  ["16,384 columns", workbookBytes('<row><c r="ZZZZ1"><v>1</v></c></row>')],
  ["6,000,000 rows", workbookBytes('<row r="999999999"><c><v>1</v></c></row>')],
  ['The sheet "Data" is empty', workbookBytes("")],
  ["encrypted", compound("EncryptedPackage")],
  [".xls", compound("Workbook")],
  ["OpenDocument", zipSync({ "content.xml": strToU8("<a/>") })],
])("refuses with: %s", (message, bytes) => expect(() => rowsOf(bytes)).toThrow(message));
