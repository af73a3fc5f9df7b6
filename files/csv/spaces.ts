import { isUnit } from "../../functions/cells/quantities/units";
import { InputError } from "../../src/errors";
import { message } from "../../src/messages/message";
import { isFigure } from "../figures";
import { FILE_LIMITS, requireWithin } from "../limits";
import type { CsvRecord } from "./records";

export const SPACES = " ";

/** A text in quotes, or a word with the bracket that follows it: `Force [kN]` is one cell. */
const CELL = /"[^"]*"|[^\s[(]\S*(?: [[(][^\])]{0,40}[\])])?|\S+/g;
const COMMENT_START = /^(?:#|\/\/)/;
const CLOSING_COMMENT = /\s(?:#|\/\/).*/;

function cellsOf(line: string): string[] {
  const cells: string[] = [];
  for (const text of line.match(CELL) ?? []) {
    const last = cells.length - 1;
    const isItsUnit = last >= 0 && !/^[-+.\d]/.test(text) && /\d$/.test(cells[last]) && isUnit(text);
    if (isItsUnit && isFigure(cells[last])) cells[last] += ` ${text}`;
    else cells.push(text.replace(/^"(.*)"$/, "$1"));
  }
  return cells;
}

/** A heading or a name may hold spaces itself. It is told by the wider gaps around it, or as all before the figures. */
function fitted(line: string, width: number): string[] {
  const cells = cellsOf(line);
  if (cells.length <= width) return cells;
  const byGaps = line.split(/\s{2,}|\t/);
  if (byGaps.length === width) return byGaps;
  const name = cells.slice(0, cells.length - width + 1);
  const rest = cells.slice(name.length);
  return rest.every(isFigure) && !name.some(isFigure) ? [name.join(" "), ...rest] : cells;
}

/** Splits lines at runs of spaces. Given the `width` of the table, it refuses a row of figures that has another. */
export function* readSpacedRecords(text: string, width?: number): Generator<CsvRecord> {
  let started = false;
  for (let start = 0, number = 1; start < text.length; number++) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    const whole = text.slice(start, end).trim();
    start = end;
    requireWithin(
      whole.length,
      FILE_LIMITS.cellText,
      message("fileLimit.line", { line: number }),
      message("fileLimit.characters"),
    );
    const mark = COMMENT_START.exec(whole)?.[0];
    const line = mark ? whole.slice(mark.length).trim() : whole.replace(CLOSING_COMMENT, "");
    const cells = width ? fitted(line, width) : cellsOf(line);
    if (mark) {
      yield { cells: [`${mark} ${cells[0] ?? ""}`, ...cells.slice(1)], end };
      continue;
    }
    if (cells.length === width) started ||= cells.filter(isFigure).length > 1;
    else if (width && (started ? cells.some(isFigure) : cells.length > 1 && cells.every(isFigure))) {
      throw new InputError(message("fileError.unevenLine", { line: number, count: cells.length, width }));
    }
    yield { cells, end };
  }
}
