import { isError, type CellError, type Range } from "../../functions/cells/cell";
import { startsWithNumber, type DecimalMark } from "../../functions/cells/quantities/number-text";
import { clockKind } from "../../functions/cells/spectrum/clock";
import { findLayout, type Column, type Layout } from "../../functions/cells/spectrum/layout";
import { readHeading, roleForUnit } from "../../functions/cells/spectrum/roles";
import { InputError } from "../../src/errors";
import { message, sentences, type Text } from "../../src/messages/message";
import { assign } from "../columns";
import { textOf } from "../figures";
import { findHeader, headerAbove, topRows, withoutBrackets, type Heading } from "../header";
import type { TableFile } from "../table-file";
import { effortOf, hasLoad, type DriveEntries } from "./drive";

/** Columns that it does not name are ignored. */
export interface ImportLayout extends Layout {
  nameColumn?: number;
  /** Settles numbers that read two ways, where the user knows */
  decimalMark?: DecimalMark;
  /** For a record of torque or current */
  drive?: DriveEntries;
}

export interface Preview {
  /** The first rows, all of one width */
  rows: Range;
  headings: Heading[];
  layout: ImportLayout;
  /** Why the columns were not recognised. The layout is then a guess, for the user to confirm. */
  problem?: Text;
}

function guessLayout(rows: Range): Layout {
  const { firstRow, headings } = findHeader(rows);
  const columns = headings.flatMap(({ text, unit }, index): Column[] => {
    const known = readHeading(text)?.role;
    const role = known && roleForUnit(known, unit);
    return role && role !== "name" ? [{ index, role, unit }] : [];
  });
  // Of several columns that give the same thing, as in a log of several axes, the first is offered.
  const used = hasLoad({ columns, firstRow })
    ? columns.filter((one) => !effortOf({ columns: [one], firstRow }))
    : columns;
  return { columns: used.reduceRight<Column[]>(assign, []), firstRow };
}

function recognisedLayout(rows: Range): Layout {
  const guess = guessLayout(rows);
  return findLayout(rows, effortOf(guess) ? "drive" : "load");
}

function firstError(rows: Range): Text {
  const row = rows.findIndex((cells) => cells.some(isError));
  const column = rows[row].findIndex(isError);
  const { code, text } = rows[row][column] as CellError;
  return sentences(
    message("spectrumImport.errorCell", {
      place: message("spectrumImport.cell", { row: row + 1, column: column + 1 }),
      code,
    }),
    text,
  );
}

/** The top of a file, and what its columns seem to hold. */
export function previewSpectrum(file: TableFile): Preview {
  const rows = topRows(file);
  if (!rows.some((row) => row.some((cell) => cell !== null))) throw new InputError(message("spectrumImport.empty"));
  let found: Layout;
  let problem: Text | undefined;
  try {
    found = recognisedLayout(rows);
  } catch (error) {
    if (error instanceof Error && !(error instanceof InputError) && !("cell" in error)) throw error;
    problem = error instanceof InputError ? error.text : firstError(rows);
    found = guessLayout(rows);
  }
  const body = rows.slice(found.firstRow);
  const holds = (index: number, test: (text: string) => boolean): boolean =>
    body.some((row) => test(textOf(row[index])));
  const columns = found.columns.map((column): Column => {
    const isDated = column.role === "time" && holds(column.index, (text) => clockKind(text) === "date and time");
    return { ...column, role: isDated ? "timestamp" : column.role, unit: column.unit && withoutBrackets(column.unit) };
  });
  const { headings } = headerAbove(rows, found.firstRow);
  const others = [...headings.keys()].filter((index) => !columns.some((column) => column.index === index));
  const nameColumn =
    others.find((index) => holds(index, (text) => /\p{L}/u.test(text) && !startsWithNumber(text))) ??
    others.find((index) => readHeading(headings[index].text)?.role === "name");
  return { rows, headings, problem, layout: { ...found, columns, nameColumn } };
}
