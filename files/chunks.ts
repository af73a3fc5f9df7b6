import type { Cell } from "../functions/cells/cell";
import { message } from "../src/messages/message";
import { FILE_LIMITS, requireWithin } from "./limits";

export interface Chunk {
  /** Rows differ in length, and an empty one may have no cells. */
  rows: Cell[][];
  /** From 0 to 1 */
  progress: number;
}

export interface SourceRow {
  cells: Cell[];
  progress: number;
}

const CHUNK_ROWS = 4000;
const CHUNK_CELLS = 200_000;

/** Gathers rows into chunks. The last chunk has progress 1, and may have no rows. */
export function* inChunks(source: Iterable<SourceRow>): Generator<Chunk> {
  let rows: Cell[][] = [];
  let cellCount = 0;
  let delivered = 0;
  for (const { cells, progress } of source) {
    rows.push(cells);
    cellCount += cells.length || 1;
    if (rows.length < CHUNK_ROWS && cellCount - delivered < CHUNK_CELLS) continue;
    requireWithin(cellCount, FILE_LIMITS.cells, message("fileLimit.table"), message("fileLimit.cells"));
    yield { rows, progress };
    rows = [];
    delivered = cellCount;
  }
  yield { rows, progress: 1 };
}
