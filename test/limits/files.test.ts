import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { bundle } from "../cli/spindlesheet";
import { jsonLines, runCapped } from "./capped";
import { SHEET, sheetOf, withBomb, withPartCount } from "./vast-files";

const folder = mkdtempSync(path.join(tmpdir(), "spindlesheet-"));
const at = (name) => path.join(folder, `${name}.xlsx`);
const formula = (text, attributes = "") => `<row r="1"><c r="A1" cm="1"><f ${attributes}>${text}</f></c></row>`;
const array = (text, ref = "A1") => formula(text, `t="array" ref="${ref}"`);
const rows = (count, make) => Array.from({ length: count }, (_, index) => make(index + 2)).join("");
const ONE = `<row r="1"><c r="A1"><v>7</v></c></row>`;
const CORNER = `<row r="1048576"><c r="XFD1048576"><v>7</v></c></row>`;
const sound = sheetOf(ONE);

const FILES = {
  "large file": sound,
  bomb: withBomb(sound, SHEET, 4000),
  "bomb that claims to be small": withBomb(sound, SHEET, 4000, 1000),
  "many parts": withPartCount(sound, 1e12),
  "deep XML": sheetOf("<a>".repeat(1e6) + "</a>".repeat(1e6)),
  "endless tag": sheetOf(`<row a="${"a".repeat(25e6)}"/>`),
  "long text": sheetOf(`<row><c t="inlineStr"><is>${`<r><t>${"a".repeat(1e4)}</t></r>`.repeat(300)}</is></c></row>`),
  "row past the last": sheetOf(`<row r="4000000000"><c><v>7</v></c></row>`),
  "wide rows": sheetOf(rows(5000, (row) => `<row r="${row}"><c r="XFD${row}"><v>7</v></c></row>`)),
  "vast dimension": sheetOf(ONE, { before: '<dimension ref="A1:XFD1048576"/>' }),
  "last cell": sheetOf(formula("XFD1048576*2") + CORNER),
  "vast merge": sheetOf(ONE, { after: '<mergeCells><mergeCell ref="A2:XFD1048576"/></mergeCells>' }),
  "vast array formula": sheetOf(array("1", "A1:XFD1048576")),
  "vast range": sheetOf(formula("SUM(B:XFD)") + CORNER),
  "vast offset": sheetOf(formula("IFERROR(SUM(OFFSET(B2,0,0,1000000,16000)),0)")),
  "column times row": sheetOf(array("A2:A100001*B2:XFD2")),
  "column against row": sheetOf(array("_xldudf_TR_PTR(A2:A100001,B2:XFD2,20)")),
};

beforeAll(() => {
  for (const [name, bytes] of Object.entries(FILES)) writeFileSync(at(name), bytes);
  // A hole takes no room on the disk.
  truncateSync(at("large file"), 250_000_001);
});
afterAll(() => rmSync(folder, { recursive: true }));

const BY_BOTH = [
  ["large file", "more than 250,000,000 bytes"],
  ["bomb that claims to be small", "is larger than it claims"],
  ["many parts", "more than 50,000 parts"],
  ["deep XML", "more than 100 levels of XML"],
  ["endless tag", "more than 5,000,000 characters"],
  ["long text", "more than 32,767 characters"],
];

describe("eval --range", () => {
  const sum = (name) => runCapped(bundle, ["eval", "SUM(S)", "--range", `S=${at(name)}`]);

  test.each([
    ...BY_BOTH,
    ["bomb", "more than 1,000,000,000 bytes"],
    ["row past the last", "more than 6,000,000 rows"],
    ["wide rows", "more than 1,000,000 cells"],
    ["last cell", "more than 1,000,000 cells"],
  ])("refuses: %s", (name, message) => {
    expect(sum(name)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });

  test("goes by the cells, not by the dimension that a sheet claims", () => {
    expect(sum("vast dimension")).toMatchObject({ status: 0, stdout: "7\n" });
  });
});

describe("recalc, in one run over all files,", () => {
  let reports;
  const reportOf = (name) => reports.find(({ file }) => file === at(name));
  beforeAll(() => {
    const { stdout } = runCapped(bundle, ["recalc", "--json", folder, "-o", path.join(folder, "out")]);
    reports = jsonLines(stdout);
  });

  test.each([
    ...BY_BOTH,
    ["bomb", "Unpacked, the workbook has more than 250,000,000 bytes"],
    ["row past the last", "more than 1,048,576 rows"],
    ["wide rows", "more than 30,000,000 cells from column A"],
    ["vast merge", "more than 6,000,000 merged cells"],
    ["vast array formula", "more than 6,000,000 cells"],
  ])("refuses: %s", (name, message) => {
    expect(reportOf(name)).toEqual({ file: at(name), error: expect.stringContaining(message) });
  });

  test.each([
    ["vast dimension", { changedCells: 0, errors: [], unevaluated: [] }],
    ["last cell", { changedCells: 1, errors: [], unevaluated: [] }],
    ["vast range", { unevaluated: [{ address: "S!A1", reason: expect.stringContaining("30,000,000 cells") }] }],
    ["vast offset", { unevaluated: [{ reason: expect.stringContaining("more than 30,000,000 cells") }] }],
    ["column times row", { unevaluated: [{ reason: expect.stringContaining("more than 30,000,000 cells") }] }],
    ["column against row", { errors: [{ message: expect.stringContaining("the limit is 2100000") }] }],
  ])("writes: %s", (name, expected) => {
    expect(reportOf(name)).toMatchObject({ ...expected, written: expect.any(String) });
  });
});
