import type { Cell } from "../../functions/cells/cell";
import type { Chunk } from "../chunks";
import { findHeader, isReading, topRows } from "../header";
import type { TableFile } from "../table-file";
import { findRecording } from "./channels";
import { mergedChunks } from "./merge";

/** Changes each row of a table. Rows count from 0. */
export function* mapRows(chunks: Iterable<Chunk>, change: (cells: Cell[], row: number) => Cell[]): Generator<Chunk> {
  let row = 0;
  for (const { rows, progress } of chunks) yield { rows: rows.map((cells) => change(cells, row++)), progress };
}

function plainChunks(file: TableFile): () => Iterable<Chunk> {
  const rows = topRows(file);
  if (!rows[0]?.length) return () => file.chunks();
  const header = findHeader(rows);
  const recording = findRecording(rows, header);
  if (recording) return () => mergedChunks(file, recording);
  const block = rows.slice(0, header.row ?? 0);
  const isSettings = block.some((cells) => cells.some(isReading)) && !block.some(([first]) => isReading(first));
  // Rows as wide as the table under a header of their own are a table too, and must not vanish.
  const isTable = block.some((cells) => cells.filter(isReading).length > 1 && !cells.includes(null));
  if (!isSettings || isTable || !isReading(rows[header.firstRow]?.[0])) return () => file.chunks();
  return () => mapRows(file.chunks(), (cells, row) => (row < block.length ? [] : cells));
}

/**
 * A recorder's export as a plain table: its block of settings is emptied, and its channels get one time column.
 * Rows keep their numbers, so that messages name the lines of the file. Any other table stays as it is.
 */
export function plainTable(file: TableFile): TableFile {
  let chunks: (() => Iterable<Chunk>) | undefined;
  return { ...file, chunks: () => (chunks ??= plainChunks(file))() };
}
