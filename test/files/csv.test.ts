import { readFileSync } from "node:fs";
import path from "node:path";
import { withNumbers } from "../../files/numbers";
import { allRows, openTable, openText } from "../../files/table";
import { write } from "../../src/messages/write";
import { call, failure } from "../functions/call";

const input = (name) => readFileSync(path.join(__dirname, "inputs", name));
const open = (content) => openTable(Buffer.from(content), "table.csv");
const rowsOf = (content) => allRows(open(content));

function expectTheSpectrum(table) {
  for (const range of [table, withNumbers(table).table]) {
    expect(call("BALLSCREW.MEANLOAD", range)).toBeCloseTo(12897, 0);
    expect(call("BALLSCREW.MEANSPEED", range)).toBeCloseTo(376.5, 9);
  }
}

test.each([
  ["clean.csv", "CSV, UTF-8, commas"],
  ["german-excel.csv", "CSV, Windows-1252, semicolons"],
  ["no-header.csv", "CSV, UTF-8, semicolons"],
  ["unicode-text.txt", "CSV, UTF-16, tabs"],
])("%s is %s", (name, format) => {
  expect(write(open(input(name)).format)).toBe(format);
  expectTheSpectrum(rowsOf(input(name)));
});

test("thousands that nothing settles get a message", () => {
  const { table } = withNumbers(rowsOf(input("ambiguous-thousands.csv")));
  expect(failure("BALLSCREW.MEANLOAD", table)).toContain('"7.500" reads two ways');
});

const clean = input("clean.csv").toString();
test.each(
  Object.entries({
    "a byte-order mark": `\uFEFF${clean}`,
    "UTF-16 without a mark": Buffer.from(clean, "utf16le"),
    "big-endian UTF-16": Buffer.from(clean, "utf16le").swap16(),
    CR: clean.replaceAll("\n", "\r"),
    "mixed line endings and Ctrl+Z": `${clean.replace("\n", "\r\n")}\x1a`,
    "a declared separator": `sep=;\r\n${clean.replaceAll(",", ";")}`,
    "quotes and spaces": clean.replace(/[^,\n]+/g, ' "$&" '),
    "a title with another separator": `Axis Z; rev. 2; draft\n\n${clean}`,
    "semicolons in every name": clean.replace(/^\w+/gm, "$&; a; b").replace("Phase; a; b", "Phase"),
    "comments and a row commented out": `# logger,"v2\n${clean}# Old,9000,10,5\n// end\n`,
    "a header behind #": "# F n t\n# F;n;t\n7500;1200;25\n25000;60;40\n18000;150;35",
    "names that start with #": clean.replace(/^(?=Rapid|Rough|Fin)/gm, "#1 "),
    "ragged rows": clean.replace("25\n", "25,,,\n\n"),
    capitals: clean.toUpperCase(),
    "decimal commas in every cell": "7500,0;1200,0;25,0\n25000,0;60,0;40,0\n18000,0;150,0;35,0",
    "grouped digits": "7 500\t1'200\t25 %\n25.000,0\t60\t40 %\n1,8E4\t150\t35 %",
  }),
)("the spectrum with %s", (_kind, content) => expectTheSpectrum(rowsOf(content)));

test("Windows-1252 has € and –", () => {
  expect(rowsOf([0x80, 0x3b, 0x96, 0x3b, 0xdf])).toEqual([["€", "–", "ß"]]);
});

test("quoted cells keep separators, quotes and line breaks", () => {
  expect(allRows(openText('"a\tb"\t"say ""x"""\t"1\r\n2"\t\t3" pipe'))).toEqual([
    ["a\tb", 'say "x"', "1\n2", null, '3" pipe'],
  ]);
});

test("a header tells one column of decimals from two columns", () => {
  expect(rowsOf("F\n7,5\n2,5")).toEqual([["F"], ["7,5"], ["2,5"]]);
  expect(rowsOf("F,t\n7,5")[1]).toEqual(["7", "5"]);
  expect(rowsOf("sep=,\n7,5")[1]).toEqual(["7", "5"]);
});

test.each([
  ["two columns, or as one number", "7,5\n2,5"],
  ["table.csv: Line 3 opens a double quote", 'a,b\n1,2\n"x,3\ny,4'],
  ["Line 2 opens a double quote", 'a,b\n"x,3\n"y",4'],
  ["empty", " \n"],
  ["no text", [0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]],
  ["web page", "<html><table>"],
  ["32,767 characters", `a;${"x".repeat(40_000)}`],
  ["16,384 columns", `sep=;\n${";".repeat(20_000)}`],
  ["6,000,000 cells", `${"1;".repeat(10_000)}\n${"1;2\n".repeat(1000)}`],
])("refuses with: %s", (message, content) => expect(() => rowsOf(content)).toThrow(message));

test("refuses a file above the limit", () => {
  expect(() => openTable(new Uint8Array(250_000_001), "huge.csv")).toThrow("250,000,000 bytes");
});

test("chunks are lazy, and start again", () => {
  const file = open(`${"1;2\n".repeat(10_000)}"open`);
  const [first] = file.chunks();
  const [again] = file.chunks();
  expect(first.rows).toHaveLength(4000);
  expect(first.progress).toBeCloseTo(0.4, 2);
  expect(again).toEqual(first);
  expect(() => allRows(file)).toThrow("Line 10001");
});

test("only plain numbers become numbers, and evidence stays where it is needed", () => {
  const texts = ["007", "=cmd", "1:4", "6-10", "7 kN", "1e999", "12345678901234567"];
  expect(withNumbers([["7,5", "-1.234,5", "1e3", ...texts]]).table).toEqual([[7.5, -1234.5, 1000, ...texts]]);
  expect(withNumbers([["7,5", "1.200 N", "60"]]).table).toEqual([["7,5", "1.200 N", 60]]);
});
