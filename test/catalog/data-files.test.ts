import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { renderMisprints } from "../../scripts/generate/misprints";
import { BUILT_IN } from "../../src/catalog/catalog";
import { findTable, LISTED_TABLES } from "../../src/catalog/listing";
import { STANDARD_COLUMNS } from "../../src/catalog/parts-table";
import { TABLES } from "../../src/catalog/tables";

const root = path.join(__dirname, "../..");
const folder = path.join(root, "src/catalog");
const files = readdirSync(folder, { recursive: true })
  .filter((file) => file.endsWith(".json") && path.dirname(file) !== ".")
  .map((file) => JSON.parse(readFileSync(path.join(folder, file), "utf8")))
  .flatMap((file) => file.tables ?? file);

test.each(files)("$name is a complete data file, and is listed", ({ name, source, columns, rows }) => {
  expect(source).toMatch(/\w/);
  expect(new Set(rows.map((row) => row.length))).toEqual(new Set([columns.length]));
  expect(findTable(name).name).toBe(name);
});

test.each(TABLES)("$name holds what its columns declare", ({ columns, rows }) => {
  const wrong = columns.flatMap(({ name, type }) =>
    rows
      .map(({ values }) => values[name] ?? null)
      .filter((entry) => entry !== null && (type === "number" ? !Number.isFinite(entry) : typeof entry !== "string"))
      .map((entry) => [name, entry]),
  );
  expect(wrong).toEqual([]);
});

test("a standard column has its standard unit in every table of parts", () => {
  const columns = [...new Set(BUILT_IN.parts.flatMap((part) => part.columns))].filter(
    ({ name }) => name in STANDARD_COLUMNS,
  );
  expect(
    columns.filter(({ name, type, unit = "" }) => (type === "text" ? "text" : unit) !== STANDARD_COLUMNS[name]),
  ).toEqual([]);
});

test("every table and every part is found by its own name", () => {
  expect(LISTED_TABLES.filter((table) => findTable(table.name) !== table).map(({ name }) => name)).toEqual([]);
  expect(
    BUILT_IN.parts.filter((part) => BUILT_IN.find(part.id.replace(/ /g, "  ")) !== part).map(({ id }) => id),
  ).toEqual([]);
  expect(BUILT_IN.parts.filter(({ id, values }) => !id.startsWith(values.Maker))).toEqual([]);
});

test("the misprints page is current", () => {
  expect(readFileSync(path.join(root, "docs/misprints.md"), "utf8").replaceAll("\r\n", "\n")).toBe(renderMisprints());
});
