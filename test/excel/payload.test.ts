import { buildSync } from "esbuild";
import { startRuntime } from "./runtime";

const probes = `
  import { associate, toExcel } from "../../functions/excel/call";
  import { CellError } from "../../functions/cells/cell";
  const why = "This cell is empty, and the function needs a load here, such as 6800 or 6.8 kN. Row ";
  const cells = {
    BLANKS: (row) => (row < 20 ? row : new CellError("#VALUE!", row < 29999 ? why : "last")),
    DISTINCT: (row) => new CellError("#N/A", why + row),
    NUMBERS: () => 1 / 3,
    TEXTS: () => "≤".repeat(1000),
  };
  const column = (rows, cell) => Array.from({ length: rows }, (_, row) => [cell(row)]);
  for (const [name, cell] of Object.entries(cells)) associate(name, ([[[rows]]]) => toExcel(column(rows, cell)));
  associate("UNCHECKED", () => column(2000, cells.TEXTS));`;

let excel;
beforeAll(() => {
  const { outputFiles } = buildSync({ stdin: { contents: probes, resolveDir: __dirname }, bundle: true, write: false });
  excel = startRuntime(outputFiles[0].text);
});
afterAll(() => excel.close());

test("the model leaves a cell busy after a result of more than 5 MB", async () => {
  expect((await excel.call("UNCHECKED")).error).toBe("#BUSY!");
});

test("20 loads in 30 000 rows arrive, every blank is an error, and each cause is told", async () => {
  const rows = await excel.call("BLANKS", 30_000);
  expect(rows.length).toBe(30_000);
  expect(rows[19]).toEqual([19]);
  expect(rows.slice(20).every(([cell]) => cell.error === "#VALUE!")).toBe(true);
  expect([20, 20_000, 29_999].map((row) => rows[row][0].message)).toEqual([expect.stringMatching(/empty/), "", "last"]);
});

test("errors that all differ arrive too", async () => {
  const rows = await excel.call("DISTINCT", 30_000);
  expect(rows.length).toBe(30_000);
  expect([rows[999][0].message, rows[1000][0]]).toEqual([
    expect.stringMatching(/999$/),
    { error: "#N/A", message: "" },
  ]);
});

// A row takes about 130 bytes with an error that has no message, 21 with this number, and 3005 with this text.
test.each([
  ["BLANKS", 35_000, 40_000],
  ["NUMBERS", 230_000, 240_000],
  ["TEXTS", 1600, 1700],
])("%s arrive in %i rows, and give one clear error in %i", async (name, fitting, tooMany) => {
  expect((await excel.call(name, fitting)).length).toBe(fitting);
  expect(await excel.call(name, tooMany)).toEqual({ error: "#VALUE!", message: expect.stringContaining("5 MB") });
});
