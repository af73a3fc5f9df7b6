import { LookupError } from "../errors";
import { message } from "../messages/message";
import { term } from "../messages/write";
import { quote } from "../wording";
import { lazyTable, once } from "./lazy";
import { allMisprints } from "./misprints";
import { NameIndex } from "./names";
import { notesCell } from "./notes";
import { DETAIL_NAMES, PART_TYPES, STANDARD_NAMES, standardColumn, type PartType } from "./parts-table";
import type { Column, Entry, Row, Table } from "./table";
import { TABLES, tablesOf } from "./tables";
import { wordsOf } from "./words";

type Listable = Omit<Table, "misprints">;

function textColumns(...names: string[]): Column[] {
  return names.map((name) => ({ name, type: "text" }));
}

/** Under the heading by which formulas pick it from the list of all ball nuts */
const STIFFNESS_PRELOAD: Column = { name: "Stiffness preload", type: "number", unit: "%" };

/** All makers' parts of one type, in the columns that they share. */
function overview(type: PartType): Listable {
  const heading = { name: `${type}s`, title: `Every maker's ${type}s`, maker: "All", source: "The makers' tables" };
  return lazyTable(heading, () => {
    const rows = tablesOf([type]).flatMap((table) => table.rows);
    const names = [...STANDARD_NAMES, ...DETAIL_NAMES].filter((name) =>
      rows.some(({ values }) => (values[name] ?? null) !== null),
    );
    return {
      columns: names.map((name) => (name === STIFFNESS_PRELOAD.name ? STIFFNESS_PRELOAD : standardColumn(name))),
      rows,
      misprints: [],
    };
  });
}

const misprintTable = lazyTable(
  {
    name: "misprints",
    title: "Printed figures that are wrong or in doubt",
    maker: "All",
    source: "Audit of the makers' tables",
  },
  () => ({
    columns: textColumns("Table", "Where", "Column", "Printed", "Used", "Reason"),
    rows: allMisprints().map(({ table, where, column, printed, used, reason }) => ({
      values: { Table: table, Where: where, Column: column, Printed: printed, Used: used, Reason: reason },
      notes: [],
    })),
    misprints: [],
  }),
);

/** What SCREW.CATALOG offers. */
export const LISTED_TABLES: readonly Listable[] = [...PART_TYPES.map(overview), ...TABLES, misprintTable];

const tableNames = once(() => new NameIndex(LISTED_TABLES, ({ name }) => [name, name.replace(/s$/, "")]));

export function findTable(name: string): Listable {
  return tableNames().find(name, "table");
}

export function headingOf({ name, unit }: Column): string {
  return unit ? `${name} [${unit}]` : name;
}

/** The words of a row's text cells, and its order code as one word. */
export function wordsInRow({ values }: Row): Set<string> {
  // The figures in an edition or a page would be taken for a size.
  const texts = Object.values({ ...values, Edition: null, Page: null }).filter(
    (entry) => typeof entry === "string",
  ) as string[];
  return new Set([...texts, String(values["Order code"] ?? "").replace(/ /g, "")].flatMap(wordsOf));
}

/** The rows that hold every word of the filter. */
export function filterRows(rows: readonly Row[], filter: string): Row[] {
  const wanted = wordsOf(filter);
  return rows.filter((row) => {
    const words = wordsInRow(row);
    return wanted.every((word) => words.has(word));
  });
}

/** A header and rows, with the notes last. */
export function listRows(columns: readonly Column[], rows: readonly Row[]): Entry[][] {
  return [
    [...columns.map(headingOf), "Notes"],
    ...rows.map((row) => [...columns.map(({ name }) => row.values[name] ?? null), notesCell(row)]),
  ];
}

export function listTable(table: Listable, filter?: string): Entry[][] {
  const rows = filter === undefined ? table.rows : filterRows(table.rows, filter);
  if (rows.length === 0)
    throw new LookupError(message("lookup.noRow", { table: term(table.name), filter: quote(filter ?? "") }));
  return listRows(table.columns, rows);
}

export function listTables(filter?: string): Entry[][] {
  const rows = LISTED_TABLES.map(({ name, maker, title, rows, source }) => ({
    values: { Table: name, Maker: maker, Holds: title, Rows: rows.length, Source: source },
    notes: [],
  }));
  const columns = textColumns("Table", "Maker", "Holds", "Rows", "Source");
  return listTable({ name: "the list of tables", title: "", maker: "", source: "", columns, rows }, filter).map((row) =>
    row.slice(0, -1),
  );
}
