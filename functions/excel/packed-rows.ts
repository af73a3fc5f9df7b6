/** Gives a table that scripts/pack/tables.cjs stored by columns its rows back, on first use. */
export function withRows(table: object, columns: unknown[][]): object {
  let rows: unknown[][] | undefined;
  return {
    ...table,
    get rows() {
      return (rows ??= columns[0].map((_, row) => columns.map((column) => column[row])));
    },
  };
}
