import { CellValueType, Tools, type ICellData, type IWorksheetData } from "@univerjs/core";
import { existsSync } from "node:fs";
import { withColumns, type ColumnChoice } from "../../files/columns";
import { withNumbers } from "../../files/numbers";
import { allRows, openTable } from "../../files/table";
import { CellError, type Cell, type Range } from "../../functions/cells/cell";
import { InputError } from "../../src/errors";
import { UsageError } from "./exit-status";
import { readBytes } from "./read-bytes";

/** A table from a file, on a sheet of its own. */
export interface NamedRange {
  sheet: Partial<IWorksheetData>;
  /** What stands for the name in a formula */
  reference: string;
  /** Set where native functions would skip some of its figures */
  warning?: string;
}

/** By name in capitals */
export type NamedRanges = ReadonlyMap<string, NamedRange>;

export interface RangeDefinition {
  /** NAME=FILE or NAME=FILE#SHEET */
  definition: string;
  columns: ColumnChoice[];
}

/** Univer holds several objects for each cell, so time and memory set this limit. */
const MOST_CELLS = 1_000_000;

export function readRanges(definitions: RangeDefinition[]): NamedRanges {
  const ranges = new Map<string, NamedRange>();
  for (const { definition, columns } of definitions) {
    const [, name, source] = /^([^=]+)=(.+)$/s.exec(definition) ?? [];
    if (!name) throw new UsageError(`--range got "${definition}". Give NAME=FILE, such as S=spectrum.csv.`);
    const fault = ranges.has(name.toUpperCase()) ? "is given twice" : nameFault(name);
    if (fault) throw new UsageError(`--range: the name "${name}" ${fault}. Choose another, such as Spectrum.`);
    try {
      const { table, heldBack } = withNumbers(readTable(source, columns));
      const warning =
        `${name} has figures that read two ways, like 1.200, so its ${heldBack} figures with a point or a comma ` +
        "stay text. Native functions such as SUM skip or misread them.";
      // Univer keeps only the code of an error, so its cause is told here.
      const explained = table.flat().find((cell) => cell instanceof CellError && cell.message);
      if (explained instanceof CellError) console.error(`spindlesheet: ${name}: ${explained.message}`);
      const place = onSheet(table, `range_${ranges.size}_`);
      ranges.set(name.toUpperCase(), { ...place, warning: heldBack > 0 ? warning : undefined });
    } catch (error) {
      throw error instanceof InputError ? new UsageError(`--range ${name}: ${error.message}`) : error;
    }
  }
  return ranges;
}

function nameFault(name: string): string | undefined {
  if (/^(?:(?:[A-Z]{1,2}|[A-W][A-Z]{2}|X[A-F][A-Z])\d+|R\d+C\d+)$/i.test(name)) return "looks like a cell address";
  if (/^(?:TRUE|FALSE)$/i.test(name)) return "is a value";
  if (!/^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name)) return "must start with a letter and hold only letters, digits and _";
  return undefined;
}

function readTable(source: string, columns: ColumnChoice[]): Range {
  // The name of a file, and that of a sheet, may hold a # too.
  const cuts = [source.length, ...[...source.matchAll(/#/g)].map(({ index }) => index).reverse()];
  const cut = cuts.find((end) => existsSync(source.slice(0, end))) ?? source.length;
  const path = source.slice(0, cut);
  const file = openTable(readBytes(path), path, { sheet: source.slice(cut + 1) || undefined });
  return allRows(withColumns(file, columns), MOST_CELLS);
}

function onSheet(table: Range, id: string): NamedRange {
  const [rowCount, columnCount] = [table.length, table[0].length];
  const cellData = Object.fromEntries(
    table.map((cells, row) => [
      row,
      Object.fromEntries(cells.flatMap((cell, column) => (cell === null ? [] : [[column, toCellData(cell)]]))),
    ]),
  );
  return {
    sheet: { id, name: id, rowCount, columnCount, cellData },
    reference: `${id}!$A$1:$${Tools.chatAtABC(columnCount - 1)}$${rowCount}`,
  };
}

function toCellData(cell: NonNullable<Cell>): ICellData {
  if (cell instanceof CellError) return { v: cell.code, t: CellValueType.STRING };
  if (typeof cell === "boolean") return { v: Number(cell), t: CellValueType.BOOLEAN };
  return { v: cell, t: typeof cell === "number" ? CellValueType.NUMBER : CellValueType.FORCE_STRING };
}
