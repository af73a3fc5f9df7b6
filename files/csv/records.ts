import { InputError } from "../../src/errors";
import { message, type Text } from "../../src/messages/message";
import { FILE_LIMITS, requireWithin } from "../limits";

export interface CsvRecord {
  /** Trimmed. A blank is null. */
  cells: (string | null)[];
  /** Where the next record starts in the text */
  end: number;
}

/** A whole comment line is never searched for quotes: prose leaves them open. */
const COMMENT_START = /#\s|\/\//y;

/**
 * Splits text whose lines end in \n. It yields record by record, so that a caller can pause, and accepts spaces
 * around a quoted cell, which hand-written files have.
 */
export function* readRecords(text: string, separator: string): Generator<CsvRecord> {
  const separatorCode = separator.charCodeAt(0);
  let position = 0;
  const line = (at: number): Text => message("fileLimit.line", { line: lineNumber(text, at) });
  const endOfCell = (from: number): number => {
    let at = from;
    while (at < text.length && text.charCodeAt(at) !== separatorCode && text.charCodeAt(at) !== 10) at++;
    return at;
  };

  const readCell = (mayBeQuoted: boolean): string => {
    const start = position;
    position = endOfCell(start);
    const plain = text.slice(start, position).trim();
    if (plain[0] !== '"' || !mayBeQuoted) return plain;
    const open = text.indexOf('"', start);
    const close = closingQuote(text, open);
    position = endOfCell(close + 1);
    const inside = text.slice(open + 1, Math.max(close, open + 1));
    const after = text.slice(close + 1, position).trimEnd();
    // A quote that was left open ends at the next one in the file, and would swallow the rows between.
    if (close < 0 || (after && inside.includes("\n"))) {
      throw new InputError(message("fileError.openQuote", { line: lineNumber(text, open) }));
    }
    return (inside.replaceAll('""', '"') + after).trim();
  };

  while (position < text.length) {
    const start = (COMMENT_START.lastIndex = position);
    const mayBeQuoted = !COMMENT_START.test(text) || text[start + 1] === separator;
    const cells: CsvRecord["cells"] = [];
    do {
      const cell = readCell(mayBeQuoted);
      cells.push(cell || null);
      if (cell.length > FILE_LIMITS.cellText || cells.length > FILE_LIMITS.columns) {
        requireWithin(cell.length, FILE_LIMITS.cellText, line(start), message("fileLimit.cellCharacters"));
        requireWithin(cells.length, FILE_LIMITS.columns, line(start), message("fileLimit.columns"));
      }
    } while (text.charCodeAt(position++) === separatorCode);
    yield { cells, end: Math.min(position, text.length) };
  }
}

function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

function lineNumber(text: string, position: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < position; at = text.indexOf("\n", at + 1)) line++;
  return line;
}
