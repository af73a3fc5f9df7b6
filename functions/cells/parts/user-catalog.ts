import type { RatingBasis } from "../../../src/ballscrew/rating-basis";
import { Catalog } from "../../../src/catalog/catalog";
import { completeRow, RATING_BASIS } from "../../../src/catalog/own-part";
import type { Part } from "../../../src/catalog/part";
import type { Entry } from "../../../src/catalog/table";
import type { Candidate } from "../../../src/catalog/unclear-heads";
import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { quote } from "../../../src/wording";
import { transposed, type Range } from "../cell";
import { located, valueOf, type Value } from "../errors";
import { isBlank } from "../input";
import { LIMITS } from "../limits";
import { notationOf, type Notation } from "../quantities/number-text";
import { isUnit } from "../quantities/units";
import { readColumns, type UserColumn } from "./catalog-columns";
import { findHeads } from "./catalog-heads";
import { namesPounds, splitBasis } from "./rating";

interface Layout {
  columns: UserColumn[];
  notation: Notation;
  /** What a title or a footnote says of all ratings */
  basis?: RatingBasis;
}

const isEmpty = (value: Value): boolean => isBlank(value) || /^[-–—]+$/.test(String(value));

function candidatesIn(value: Value, { head, readings }: UserColumn, notation: Notation): Candidate[] {
  return readings.flatMap(({ meaning, read, writtenUnit }) => {
    const hasUnit = writtenUnit !== undefined || /\p{L}{2}|N/u.test(String(value));
    try {
      return { meaning, head: head.name, value: read(value, notation), hasUnit };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // Such a cell may hold anything, such as "M6". It fits no meaning, and leaves the column in doubt.
      return { meaning, head: head.name, value: NaN, hasUnit };
    }
  });
}

function readPart(cells: Value[], rowNumber: number, { columns, notation, basis }: Layout): Part {
  const values: Record<string, Entry> = {};
  const candidates: Candidate[] = [];
  const rating =
    columns.find(({ name }) => name === "Ca") ??
    columns.find(({ readings }) => readings.some(({ meaning }) => meaning.column === "Ca"));
  const ratingCell = rating && cells[rating.head.index];
  let stated: ReturnType<typeof splitBasis>;
  for (const column of columns) {
    const { name, head, read } = column;
    try {
      let value = cells[head.index];
      if (column === rating && typeof value === "string") {
        stated = splitBasis(value);
        if (stated) value = stated.before + stated.after;
      }
      values[name] = isEmpty(value) ? null : read(value, notation);
      if (!isEmpty(value)) candidates.push(...candidatesIn(value, column, notation));
    } catch (error) {
      throw located(error, message("catalogRange.cell", { row: rowNumber, column: head.index + 1, name }));
    }
  }
  const ratingUnit = rating?.writtenUnit ?? rating?.readings[0]?.writtenUnit;
  const inPounds = namesPounds(ratingCell) || namesPounds(ratingUnit);
  const ownBasis = stated?.basis ?? values[RATING_BASIS] ?? rating?.head.basis ?? basis;
  if (ownBasis) values[RATING_BASIS] = ownBasis;
  try {
    return { ...completeRow(values, columns, { candidates, inPounds }), rowNumber };
  } catch (error) {
    throw located(error, message("cell.row", { row: rowNumber }));
  }
}

/** Units that stand alone: after a figure, as in the title "Nuts for 5 kN", they say nothing of the table. */
const FORCE_UNITS = /(?<!(?:\d|[/·]) ?)\b(?:[kK]N|daN|[kK]gf|kp|lbf|lbs)\b(?![/·-])/g;
/** These occur in names too, so they count only after a word such as "Unit" or "in". */
const OTHER_UNITS = /(?<!(?:\d|[/·]) ?)\b(?:N|mm|[iI]nch(?:es)?|Zoll)\b(?![/·-])/g;

/** The units in a remark such as "Unit: mm, kgf" or "Loads in kN". */
function unitsIn(remark: string): string[] {
  const stated = splitBasis(remark);
  const text = stated ? stated.before + stated.after : remark;
  const announced = /(?:\b(?:units?|einheit(?:en)?|in)\b|[[(]).*/i.exec(text)?.[0] ?? "";
  return [...(text.match(FORCE_UNITS) ?? []), ...(announced.match(OTHER_UNITS) ?? [])];
}

function shortTexts(row: Value[]): string[] {
  return row.flatMap((value) => (typeof value === "string" ? value.slice(0, LIMITS.textLength) : []));
}

function isFootnote(row: Value[]): boolean {
  if (row.filter((value) => !isBlank(value)).length !== 1) return false;
  const [text = ""] = shortTexts(row);
  return (
    /^(?:\*|#|\d\)|(?:notes?|remarks?|source|hinweis|anmerkung|quelle)\b)/i.test(text) ||
    unitsIn(text).length > 0 ||
    splitBasis(text) !== undefined
  );
}

function readRows(rows: Value[][]): Catalog | undefined {
  const found = findHeads(rows);
  if (!found) return undefined;
  const { heads, start, end } = found;
  const headRows = rows.slice(start, end);
  // A table copied from several pages repeats its head.
  const repeatsHead = (row: Value[]): boolean => headRows.some((head) => head.every((cell, at) => cell === row[at]));
  const holdsPart = (row: Value[]): boolean => !row.every(isEmpty) && !isFootnote(row) && !repeatsHead(row);
  const body = rows.slice(end).filter(holdsPart);
  const remarks = [...rows.slice(0, start), ...rows.slice(end).filter(isFootnote)].flatMap(shortTexts);
  const columns = readColumns(heads, body, remarks.flatMap(unitsIn));
  const figures = columns.filter(({ type, readings }) => type === "number" || readings.length > 0);
  const notation = notationOf(() => body.flatMap((row) => figures.map(({ head }) => row[head.index])), isUnit);
  const bases = new Set(remarks.flatMap((remark) => splitBasis(remark)?.basis ?? []));
  const layout = { columns, notation, basis: bases.size === 1 ? [...bases][0] : undefined };

  const parts = new Map<string, Part>();
  for (let row = end; row < rows.length; row++) {
    if (!holdsPart(rows[row])) continue;
    const part = readPart(rows[row], row + 1, layout);
    const twin = parts.get(part.id.toLowerCase());
    if (twin)
      throw new InputError(
        message("catalogRange.partTwice", { first: twin.rowNumber ?? "", second: row + 1, part: quote(part.id) }),
      );
    parts.set(part.id.toLowerCase(), part);
  }
  if (parts.size === 0) throw new InputError(message("catalogRange.noParts"));
  return new Catalog([...parts.values()]);
}

/** Data sheets of motors give each part a column. */
function readSideways(rows: Value[][]): Catalog | undefined {
  try {
    return readRows(transposed(rows));
  } catch (error) {
    throw located(error, message("catalogRange.sideways"));
  }
}

/** Reads a user's own parts, headed as SCREW.CATALOG or a seller heads them. Titles and empty rows are skipped. */
export function readCatalog(range: Range): Catalog {
  if (range.length > LIMITS.catalogRows)
    throw new InputError(message("catalogRange.tooLong", { rows: range.length, limit: LIMITS.catalogRows }));
  const rows = range.map((row) => row.map(valueOf));
  const catalog = readRows(rows) ?? readSideways(rows);
  if (catalog) return catalog;
  throw new InputError(message("catalogRange.noHeader"));
}
