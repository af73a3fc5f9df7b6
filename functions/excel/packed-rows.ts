/** Filled in by scripts/pack/tables.cjs: a text for each table, with "^" between its columns and "|" between cells. */
declare const __TABLES__: string[];
const TABLES = __TABLES__;

type Entry = string | number | null;

/**
 * An empty cell repeats the one above, and "~" is a blank. Text starts with a letter, which tells how many characters
 * it shares with the text above: "a" for none, "b" for one. Anything else is a number.
 */
function unpacked(cell: string, above: Entry): Entry {
  if (cell === "") return above;
  if (cell === "~") return null;
  const shared = cell.charCodeAt(0) - "a".charCodeAt(0);
  return shared < 0 ? Number(cell) : String(above).slice(0, shared) + cell.slice(1);
}

function rowsOf(text: string): Entry[][] {
  const columns = text.split("^").map((column) => {
    let above: Entry = null;
    return column.split("|").map((cell) => (above = unpacked(cell, above)));
  });
  return columns[0].map((_, row) => columns.map((column) => column[row]));
}

/** Gives a packed table its rows back, on first use. */
export function withRows(table: object, place: number): object {
  let rows: Entry[][] | undefined;
  return {
    ...table,
    get rows() {
      return (rows ??= rowsOf(TABLES[place]));
    },
  };
}
