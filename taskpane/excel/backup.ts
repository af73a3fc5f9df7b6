import type { Area } from "../../workbook/area";
import { AREA, areaOf, rangeOf, readInChunks, writeInChunks } from "./chunks";
import { asEntry } from "./fill-sheet";
import { supports } from "./host";
import { formulaAt } from "./reading";

interface SavedCell {
  /** A formula or a constant. A cell in another's spill has "". */
  entry: unknown;
  isText: boolean;
  isEmpty: boolean;
  numberFormat: string;
}

/** What an area held before a table was written over it. */
export interface Backup {
  area: Area;
  cells: SavedCell[][];
  merges: Area[];
}

/** Not for use inside an undo group: reading merges empties Undo on the desktop (OfficeDev/office-js, issue 5918). */
export async function backUp(sheet: Excel.Worksheet, area: Area): Promise<Backup> {
  const cells = await readInChunks(sheet, area, "formulas,values,valueTypes,numberFormat", (chunk, row, column) => {
    const [entry, type] = [chunk.formulas[row][column], chunk.valueTypes[row][column]];
    return {
      entry,
      isText: type === "String" && entry !== "" && !formulaAt(chunk, row, column),
      isEmpty: type === "Empty" && entry === "",
      numberFormat: chunk.numberFormat[row][column],
    };
  });
  return { area, cells, merges: await mergesIn(sheet, area) };
}

async function mergesIn(sheet: Excel.Worksheet, area: Area): Promise<Area[]> {
  if (!supports("1.13")) return [];
  const merged = rangeOf(sheet, area).getMergedAreasOrNullObject().load("areaCount");
  await sheet.context.sync();
  if (merged.isNullObject) return [];
  const areas = rangeOf(sheet, area).getMergedAreasOrNullObject().areas.load(AREA);
  await sheet.context.sync();
  return areas.items.map(areaOf);
}

export function isOccupied({ cells, merges }: Backup): boolean {
  return merges.length > 0 || cells.some((row) => row.some(({ isEmpty }) => !isEmpty));
}

export async function restore(sheet: Excel.Worksheet, { area, cells, merges }: Backup): Promise<void> {
  await writeInChunks(sheet, area, cells, (chunk, rows) => {
    chunk.numberFormat = rows.map((row) => row.map(({ isText }) => (isText ? "@" : "General")));
    chunk.formulas = rows.map((row) => row.map(({ entry }) => asEntry(entry)));
    chunk.numberFormat = rows.map((row) => row.map(({ numberFormat }) => numberFormat));
  });
  for (const merge of merges) rangeOf(sheet, merge).merge();
  await sheet.context.sync();
}
