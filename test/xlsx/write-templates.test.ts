import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import Papa from "papaparse";
import { bookOfTemplate } from "../../hosts/xlsx/template-book";
import { writeWorkbook } from "../../hosts/xlsx/write";
import { templates } from "../../templates";

const hasLibreOffice = spawnSync("soffice", ["--version"]).status === 0;
const folder = mkdtempSync(path.join(tmpdir(), "spindlesheet-"));
const books = new Map();

beforeAll(async () => {
  for (const template of templates) books.set(template.id, await bookOfTemplate(template));
}, 180_000);
afterAll(() => rmSync(folder, { recursive: true }));

test("the life example holds the mean load of Kammerer's catalog", () => {
  const { cells } = books.get("ball-screw-life").sheets[0];
  expect(cells.find(({ formula }) => formula?.includes("MEANLOAD")).value).toBeCloseTo(12897, 0);
});

test("a check is cached with all that it spills", () => {
  const { cells } = books.get("lift").sheets[0];
  const { row, column, spill } = cells.find(({ formula }) => formula?.includes("TR.CHECK"));
  const names = cells.filter((cell) => cell.column === column && cell.row >= row && cell.value !== null);
  expect(names.map(({ value }) => value)).toEqual(expect.arrayContaining(["Check", "Overall", "Buckling"]));
  expect(names).toHaveLength(spill.rows);
});

test("no formula holds a text of more than the 255 characters that Excel allows", () => {
  const formulas = [...books.values()].flatMap((book) => book.sheets[0].cells.map(({ formula }) => formula ?? ""));
  const texts = formulas.flatMap((formula) => formula.match(/"(?:[^"]|"")*"/g) ?? []);
  expect(texts.filter((text) => text.length - 2 > 255)).toEqual([]);
});

const withLibreOffice = hasLibreOffice ? test : test.skip;
if (!hasLibreOffice)
  console.warn("LibreOffice's soffice is not on PATH, so no independent reader opens the workbooks.");

withLibreOffice(
  "LibreOffice opens every template and reads the same values",
  () => {
    // LibreOffice lacks our functions and would recalculate them, so values are compared in copies without formulas.
    const files = [...books].flatMap(([id, book]) => {
      const cells = book.sheets[0].cells.map((cell) => ({ ...cell, formula: undefined }));
      writeFileSync(path.join(folder, `${id}.xlsx`), writeWorkbook(book));
      writeFileSync(
        path.join(folder, `${id}.values.xlsx`),
        writeWorkbook({ ...book, sheets: [{ ...book.sheets[0], cells }] }),
      );
      return [`${id}.xlsx`, `${id}.values.xlsx`];
    });
    const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
    // Commas, double quotes, UTF-8, English, and values as stored rather than as shown.
    const filter = "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,false,false";
    execFileSync("soffice", [profile, "--headless", "--convert-to", filter, ...files], {
      cwd: folder,
      stdio: "ignore",
    });
    for (const [id, { sheets }] of books) {
      const { cells } = sheets[0];
      expect(differences(`${id}.values.csv`, cells)).toEqual([]);
      expect(
        differences(
          `${id}.csv`,
          cells.filter((cell) => !isCalculated(cell, cells)),
        ),
      ).toEqual([]);
    }
  },
  180_000,
);

function isCalculated({ row, column, formula }, cells) {
  const covers = ({ spill, ...anchor }) =>
    row >= anchor.row &&
    row < anchor.row + spill.rows &&
    column >= anchor.column &&
    column < anchor.column + spill.columns;
  return formula || cells.filter(({ spill }) => spill).some(covers);
}

function differences(file, cells) {
  const rows = Papa.parse(readFileSync(path.join(folder, file), "utf8"), { delimiter: "," }).data;
  return cells
    .map(({ row, column, value }) => ({ file, row, column, value, read: rows[row]?.[column] ?? "" }))
    .filter(({ value, read }) => {
      if (typeof value !== "number") return read !== (value ?? "");
      const number = parseFloat(read) / (read.endsWith("%") ? 100 : 1);
      return !(Math.abs(number - value) <= 1e-12 * Math.max(1, Math.abs(value)));
    });
}
