import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { workbookBytes } from "../files/workbook-bytes";
import { spindlesheet } from "./spindlesheet";

const folder = mkdtempSync(path.join(tmpdir(), "spindlesheet-range-"));
afterAll(() => rmSync(folder, { recursive: true }));

const input = (name) => path.join(__dirname, "../files/inputs", name);
function saved(name, content) {
  writeFileSync(path.join(folder, name), content);
  return path.join(folder, name);
}

function evaluate(formulas, ...ranges) {
  const run = spindlesheet(["eval", "--json", ...formulas, ...ranges.flatMap((range) => ["--range", range])]);
  return {
    ...run,
    results: run.stdout
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line)),
  };
}

test("the spectrum gives the same mean load however it was saved", () => {
  const files = { A: "clean.csv", B: "german-excel.csv", C: "no-header.csv", D: "unicode-text.txt" };
  const run = evaluate(
    Object.keys(files).map((name) => `BALLSCREW.MEANLOAD(${name})`),
    ...Object.entries(files).map(([name, file]) => `${name}=${input(file)}`),
  );
  expect(run).toMatchObject({ status: 0, stderr: "", results: Array(4).fill(expect.closeTo(12897, 0)) });
});

test("numbers work in native functions, text stays text, and # picks a sheet", () => {
  const book = saved("no#1.xlsx", workbookBytes('<row><c t="e"><v>#DIV/0!</v></c><c t="b"><v>1</v></c></row>'));
  const { results } = evaluate(
    ["SUM(s)", "S", '"S"', "Old+1", "Book", "LET(S,1,S)"],
    `S=${saved("mixed.csv", "=cmd;7,5\n1:4;2\n007;")}`,
    `Old=${book}#Old`,
    `Book=${book}`,
  );
  expect(results).toMatchObject([
    9.5,
    [
      ["=cmd", 7.5],
      ["1:4", 2],
      ["007", null],
    ],
    "S",
    43,
    [[{ error: "#DIV/0!" }, true]],
    { message: expect.stringContaining("names a --range") },
  ]);
});

test("a native function over figures that stay text gets a warning", () => {
  expect(evaluate(["SUM(S)"], `S=${input("german-excel.csv")}`).stderr).toContain("read two ways");
});

test.each([
  ["cell address", () => `S1=${input("clean.csv")}`],
  ["NAME=FILE", () => "S"],
  ["no such file", () => `S=${input("missing.csv")}`],
  ["folder", () => `S=${folder}`],
  ["Line 2", () => `S=${saved("open.csv", 'a,b\n"x,1')}`],
  ["1,000,000 cells", () => `S=${saved("trace.csv", "1;2;3\n".repeat(340_000))}`],
])("exits 2 with: %s", (cause, range) => {
  expect(evaluate(["S"], range())).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
});
