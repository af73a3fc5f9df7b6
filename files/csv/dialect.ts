import { isUnit } from "../../functions/cells/quantities/units";
import { InputError } from "../../src/errors";
import { message, type Text } from "../../src/messages/message";
import { isFigure } from "../figures";
import { readRecords, type CsvRecord } from "./records";
import { readSpacedRecords, SPACES } from "./spaces";

type Cells = CsvRecord["cells"];

export interface Dialect {
  separator: string;
  /** The usual number of cells in a row of figures */
  width: number;
}

/** In the order in which they win a tie: commas occur in cells more often than the others. */
export const SEPARATOR_NAMES: Record<string, Text> = {
  "\t": message("fileFormat.tabs"),
  ";": message("fileFormat.semicolons"),
  "|": message("fileFormat.bars"),
  ",": message("fileFormat.commas"),
};

/** As a separator, it leaves every line whole. */
const ONE_COLUMN = "\0";
const SAMPLE_ROWS = 300;

export function isComment([first]: Cells): boolean {
  return first !== null && /^(?:#|\/\/)/.test(first);
}

function sample(text: string, separator: string): Cells[] {
  const rows: Cells[] = [];
  let count = 0;
  try {
    for (const { cells } of separator === SPACES ? readSpacedRecords(text) : readRecords(text, separator)) {
      if (cells.some(Boolean)) rows.push(cells);
      if (rows.length === SAMPLE_ROWS || ++count > 100 * SAMPLE_ROWS) break;
    }
  } catch (error) {
    // The fault may come from trying the wrong separator. If not, reading the table reports it.
    if (!(error instanceof InputError)) throw error;
  }
  return rows;
}

/** The right separator leaves the most characters in well-formed figures: a wrong one cuts 7,5 or glues 5;1200. */
function score(rows: Cells[]): number {
  const split = rows.filter((cells) => cells.length > 1 && !isComment(cells));
  const inFigures = split.flat().filter(isFigure).join("").length;
  return inFigures + split.length / (SAMPLE_ROWS + 1);
}

function usualWidth(rows: Cells[]): number {
  const data = rows.filter((cells) => !isComment(cells) && cells.some(isFigure));
  const widths = data.map((cells) => cells.length).sort((a, b) => a - b);
  return widths[Math.floor(widths.length / 2)] ?? 1;
}

/** Whether lines such as 7,5 are one column of decimals. Only a header or a line without a comma can tell. */
function holdsDecimals(text: string): boolean {
  const lines = sample(text, ONE_COLUMN)
    .filter((cells) => !isComment(cells))
    .map(([line]) => line ?? "");
  const first = lines.findIndex(isFigure);
  const data = lines.slice(first);
  if (first < 0 || !data.every((line) => isFigure(line) && line.split(",").length <= 2)) return false;
  if (first > 0) return !lines[first - 1].includes(",");
  if (data.some((line) => !line.includes(","))) return true;
  if (data.some((line) => line.includes("."))) return false;
  throw new InputError(message("fileError.decimalComma", { line: String(data[0]) }));
}

/** Spaces also group digits and stand in names, so they separate only where they leave more figures than `rival`. */
function spacedDialect(text: string, rival: Dialect & { score: number }): Dialect | undefined {
  const rows = sample(text, SPACES);
  // A quote behind a figure may close a cell of another dialect.
  const isUnquoted = (cell: string | null): boolean => isFigure(cell) && !cell?.endsWith('"');
  const data = rows.filter((cells) => !isComment(cells) && cells.filter(isUnquoted).length > 1);
  const lead = Math.floor(score(data)) - Math.floor(rival.score);
  if (data.length === 0 || lead < 0 || (rival.separator !== "," && rival.width > 1)) return undefined;
  if (data.every((cells) => isFigure(cells.join(" ")))) {
    const header = rows[rows.indexOf(data[0]) - 1];
    if (
      header?.length !== data[0].length ||
      header.some(isFigure) ||
      header.some((cell) => isUnit(cell ?? "") && cell !== "t")
    )
      return undefined;
  } else if (lead === 0 || rival.width > 1) {
    const header = rows[rows.indexOf(data[0]) - 1]?.join(" ");
    if (header?.split(",").length === rival.width) return undefined;
    if (lead === 0 && !header) {
      throw new InputError(message("fileError.commasOrSpaces", { line: data[0].join(" ") }));
    }
  }
  const widths = data.map((cells) => cells.length - Math.max(cells.findIndex(isFigure) - 1, 0));
  return { separator: SPACES, width: widths.sort((a, b) => a - b)[Math.floor(widths.length / 2)] };
}

export function findDialect(text: string, declared?: string): Dialect {
  if (declared) return { separator: declared, width: usualWidth(sample(text, declared)) };
  const [best] = Object.keys(SEPARATOR_NAMES)
    .map((separator) => {
      const rows = sample(text, separator);
      return { separator, width: usualWidth(rows), score: score(rows) };
    })
    .sort((a, b) => b.score - a.score);
  const spaced = spacedDialect(text, best);
  if (spaced) return spaced;
  if (best.score === 0 || (best.separator === "," && holdsDecimals(text))) return { separator: ONE_COLUMN, width: 1 };
  return best;
}
