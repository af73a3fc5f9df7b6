import type { Cell, Range } from "../functions/cells/cell";
import { readingsOf } from "../functions/cells/quantities/heading";
import { isUnit } from "../functions/cells/quantities/units";
import { readHeading } from "../functions/cells/spectrum/roles";
import { isFigure, textOf } from "./figures";
import type { TableFile } from "./table-file";

export interface Heading {
  /** As the file has it, or "" */
  text: string;
  /** From the text, or from the row under it */
  unit?: string;
}

/** Rows count from 0. */
export interface Header {
  /** Absent where the table has none */
  row?: number;
  unitRow?: number;
  firstRow: number;
  headings: Heading[];
}

/** Enough for the titles, the header and a sample of every column. */
const TOP_ROWS = 300;

/** The first rows, all of one width. */
export function topRows(file: TableFile): Range {
  let rows: Range = [];
  for (const chunk of file.chunks()) {
    rows = rows.concat(chunk.rows.slice(0, TOP_ROWS - rows.length));
    if (rows.length >= TOP_ROWS) break;
  }
  const width = Math.max(0, ...rows.map((row) => row.length));
  return rows.map((row) => Array.from({ length: width }, (_, index) => row[index] ?? null));
}

/** A figure, or a time of the clock. */
export function isReading(cell: Cell): boolean {
  return isFigure(cell) || /^\d[\d./T -]*:\d\d:\d\d/.test(textOf(cell).slice(0, 40));
}

export function withoutBrackets(text: string): string {
  return text.replace(/^[[(](.*)[\])]$/, "$1").replace(/^[-–]$/, "");
}

function isUnitRow(texts: string[]): boolean {
  const filled = texts.filter(Boolean);
  const units = filled.filter((text) => /^[[(]/.test(text) || (isUnit(text) && !readHeading(text)));
  return units.length > 0 && 2 * filled.filter((text) => isUnit(text) || /^[[(–-]/.test(text)).length >= filled.length;
}

/** The header that stands above the figures of `firstRow`, with a row of units between them or without. */
export function headerAbove(rows: Range, firstRow: number): Header {
  const texts = rows.slice(0, firstRow).map((row) => row.map(textOf));
  const filled = [...texts.keys()].filter((row) => texts[row].some(Boolean));
  const wordy = filled.filter((row) => texts[row].filter(Boolean).length > Math.min(rows[0].length - 1, 1));
  const isHeader = (row: number): boolean => !rows[row].some(isReading);
  const last = filled.at(-1) ?? 0;
  const above = wordy.filter((row) => row < last).at(-1);
  const hasUnits = above !== undefined && isHeader(above) && isUnitRow(texts[last]);
  const found = hasUnits ? above : wordy.at(-1);
  const row = found !== undefined && isHeader(found) ? found : undefined;
  const headings = rows[0].map((_, index) => {
    const text = row === undefined ? "" : texts[row][index];
    const below = hasUnits ? withoutBrackets(texts[last][index]) : "";
    return { text, unit: (readHeading(text) ?? readingsOf(text)[0]).unit ?? (below || undefined) };
  });
  return { row, unitRow: hasUnits ? last : undefined, firstRow, headings };
}

/** The heading with its unit in one text. */
export function wholeHeading({ text, unit }: Heading): string {
  return unit && !readingsOf(text)[0].unit ? `${text} [${unit}]` : text;
}

function filledCount(row: Cell[]): number {
  return row.filter((cell) => cell !== null).length;
}

/**
 * Finds the header by the table's shape, whatever its words. The rows of figures are the first that fill most of
 * the usual width, unless they start with a word and a header follows: those are a logger's settings.
 */
export function findHeader(rows: Range): Header {
  const figured = [...rows.keys()].filter((row) => rows[row].some(isReading));
  const widths = figured.map((row) => filledCount(rows[row])).sort((one, other) => one - other);
  const usual = widths[Math.floor(widths.length / 2)];
  const record = figured.find((row) => isReading(rows[row][0]) && filledCount(rows[row]) > 1);
  const header = headerAbove(rows, record ?? 0);
  const spansRecord =
    record !== undefined && header.headings.filter(({ text }) => text).length >= filledCount(rows[record]);
  if (spansRecord) return header;
  return headerAbove(rows, figured.find((row) => 2 * filledCount(rows[row]) > usual) ?? Math.min(rows.length, 1));
}
