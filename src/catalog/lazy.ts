import type { Table } from "./table";

/** Works a value out when it is first asked for, and keeps it. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

type Contents = Pick<Table, "columns" | "rows" | "misprints">;

/** A table that is parsed when its contents are first read, which spreading it does too. */
export function lazyTable(heading: Omit<Table, keyof Contents>, read: () => Contents): Table {
  const { name, title, maker, source, type } = heading;
  const contents = once(read);
  return {
    name,
    title,
    maker,
    source,
    type,
    get columns() {
      return contents().columns;
    },
    get rows() {
      return contents().rows;
    },
    get misprints() {
      return contents().misprints;
    },
  };
}

/** The table with some of its contents replaced, on first use. */
export function derivedTable(table: Table, change: () => Partial<Contents>): Table {
  return lazyTable(table, () => ({ ...table, ...change() }));
}
