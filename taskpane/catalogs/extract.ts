import { filterRows, headingOf, LISTED_TABLES, listRows } from "../../src/catalog/listing";
import { partsOf } from "../../src/catalog/part";
import { propertiesOf } from "../../src/catalog/properties";
import { textIn, type Entry, type Row } from "../../src/catalog/table";
import { keeps, type Bound } from "./bounds";
import { homeOf, isPart, type Listing } from "./search";

/** Something to insert. It has a formula only if that gives exactly these values. */
export interface Extract {
  values: Entry[][];
  formula?: string;
}

/** The longest text that Excel takes inside a formula */
const LONGEST_TEXT = 255;

function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

function catalogCall({ name }: Listing, words = ""): string {
  return `SCREW.CATALOG(${(words ? [name, words] : [name]).map(quoted).join(", ")})`;
}

/** Keeps the header and the rows that pass every test. Columns go by heading, as a later catalog may move them. */
function filtered(call: string, tests: { heading: string; passes: (cells: string) => string }[]): string {
  if (tests.length === 0) return `=${call}`;
  const columns = tests.map(
    ({ heading }, index) => `column_${index + 1}, CHOOSECOLS(parts, XMATCH(${quoted(heading)}, TAKE(parts, 1)))`,
  );
  const passing = tests.map(({ passes }, index) => passes(`column_${index + 1}`)).join("*");
  return `=LET(parts, ${call}, ${columns.join(", ")}, FILTER(parts, (column_1=${quoted(tests[0].heading)})+${passing}))`;
}

function same(some: readonly Row[], others: readonly Row[]): boolean {
  const known = new Set(others);
  return some.length === others.length && some.every((row) => known.has(row));
}

/** The maker's table if one holds all the rows, since it has every dimension; else the overview of their type. */
export function tableHolding(rows: readonly Row[]): Listing | undefined {
  if (rows.length === 0) return undefined;
  if (rows.every((row) => homeOf(row) === homeOf(rows[0]))) return homeOf(rows[0]);
  return LISTED_TABLES.find((table) => rows.every((row) => table.rows.includes(row)));
}

/** `rows` are those of `table` that the pane found for the words and bounds. */
export function extractRows(table: Listing, rows: readonly Row[], words = "", bounds: readonly Bound[] = []): Extract {
  const values = listRows(table.columns, rows);
  if (same(rows, table.rows)) return { values, formula: `=${catalogCall(table)}` };
  const filter = words.trim();
  const live = filterRows(table.rows, filter).filter((row) => bounds.every((bound) => keeps(row, bound)));
  if (filter.length > LONGEST_TEXT || !same(rows, live)) return { values };
  const tests = bounds.map(({ column, comparison, limit }) => ({
    heading: headingOf(column),
    // To Excel, any text is greater than any number.
    passes: (cells: string) => `ISNUMBER(${cells})*(${cells}${comparison}${limit})`,
  }));
  return { values, formula: filtered(catalogCall(table, filter), tests) };
}

/** One row under its table's header. */
export function extractRow(row: Row): Extract {
  const table = homeOf(row);
  const name = textIn(row, "Part") ?? String(row.values[table.columns[0].name] ?? "");
  const extract = extractRows(table, [row], name);
  if (extract.formula || !isPart(row)) return extract;
  // The words of one id may all stand in another part's row.
  const test = { heading: "Part", passes: (cells: string) => `(${cells}=${quoted(name)})` };
  return { ...extract, formula: filtered(catalogCall(table), [test]) };
}

/** A part's properties one below the other. */
export function extractDataSheet(row: Row): Extract {
  const [part] = partsOf({ ...homeOf(row), rows: [row], misprints: [] });
  return { values: propertiesOf(part), formula: `=SCREW.PART(${quoted(part.id)})` };
}
