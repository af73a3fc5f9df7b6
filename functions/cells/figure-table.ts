import { InputError } from "../../src/errors";
import { joined, message, oneOf, type Text } from "../../src/messages/message";
import { fold } from "../../src/wording";
import type { Range } from "./cell";
import { located, shown, valueOf, type Value } from "./errors";
import { isBlank } from "./input";
import { LIMITS } from "./limits";
import { readingsOf } from "./quantities/heading";
import { notationOf, startsWithNumber } from "./quantities/number-text";
import { readQuantity, unitFactor } from "./quantities/quantity";
import { isUnit, type Kind } from "./quantities/units";

export interface FigureColumn {
  /** Its headings, separated by commas; the English one first */
  names: string;
  /** None for a column of words, which may hold anything */
  kind?: Kind;
}

export interface FigureRow<Field extends string> {
  /** Within the range, counted from 1 */
  rowNumber: number;
  /** In the engine's units. A blank cell is absent, except on desktop Excel, where it is 0. */
  figures: Partial<Record<Field, number>>;
  /** The figures that have a unit neither in their header nor in their cell */
  bare: Field[];
  /** What the columns of words hold, unless it is blank */
  words: Partial<Record<Field, string>>;
}

export interface FigureTable<Field extends string> {
  /** The columns that the range has */
  fields: Set<Field>;
  /** Rows of nothing but zeros are kept, since only the caller knows whether they mean anything */
  rows: FigureRow<Field>[];
}

interface Placed<Field> {
  field: Field;
  index: number;
  unit?: string;
}

export function isWords(value: Value): value is string {
  return typeof value === "string" && !startsWithNumber(value);
}

const GAP_MARK =
  /^(?:[^\p{L}\d]+|#[\p{L}/0]+[!?]?|n\W*[av]\W*|k\W*a\W*|nan|null|nil|none|x+|tbd|err|error|fehler|fehlt|missing|no data|not measured)$/iu;

/** Whether the cell holds what people put in place of a figure, such as "n/a". Its row is data, never a title. */
export function isGapMark(value: Value): boolean {
  return isWords(value) && GAP_MARK.test(value);
}

function placeByHeader<Field extends string>(header: Value[], columns: Record<Field, FigureColumn>): Placed<Field>[] {
  const fields = new Map(
    (Object.keys(columns) as Field[]).flatMap((field) =>
      columns[field].names.split(", ").map((name) => [fold(name), field] as const),
    ),
  );
  /** A column may bear two of its names, as in "Distance s". */
  const fieldOf = (name: string): Field | undefined => {
    const [words, symbol] = (/^(.+) (\S+)$/.exec(name) ?? []).slice(1).map((part) => fields.get(fold(part)));
    return fields.get(fold(name)) ?? (words === symbol ? words : undefined);
  };
  return header.flatMap((heading, index) => {
    const reading =
      isWords(heading) && heading.length <= LIMITS.textLength
        ? readingsOf(heading).find(({ name }) => fieldOf(name))
        : undefined;
    return reading ? [{ field: fieldOf(reading.name) as Field, index, unit: reading.unit }] : [];
  });
}

/** Finds the header past any titles, and takes units from a row under it. Without a header, `order` holds. */
function locate<Field extends string>(
  rows: Value[][],
  columns: Record<Field, FigureColumn>,
  order: Field[],
): { placed: Placed<Field>[]; firstRow: number } {
  const firstFigures = rows.findIndex((row) =>
    row.some((value) => !isBlank(value) && !isWords(value) && !isUnit(String(value))),
  );
  const top = firstFigures < 0 ? rows : rows.slice(0, firstFigures);
  const headers = top.map((row) => (row.filter(isWords).length > 1 ? placeByHeader(row, columns) : []));
  const headerRow = headers.reduce(
    (best, header, index) => (header.length > (headers[best]?.length ?? 0) ? index : best),
    -1,
  );
  if (headerRow < 0) {
    const strange = top.find((row) => row.filter(isWords).length > 1);
    if (strange)
      throw new InputError(
        message("figureTable.unknownHeader", {
          heads: joined(strange.filter(isWords).slice(0, 3).map(shown)),
          advice: headersWanted(columns),
        }),
      );
    return { placed: order.slice(0, rows[0].length).map((field, index) => ({ field, index })), firstRow: 0 };
  }
  const placed = headers[headerRow];
  const below = top[headerRow + 1] ?? [];
  if (!below.some((value) => typeof value === "string" && isUnit(value))) return { placed, firstRow: headerRow + 1 };
  const unitBelow = (index: number): string | undefined =>
    typeof below[index] === "string" && below[index] !== "-" ? below[index] : undefined;
  return {
    placed: placed.map((column) => ({ ...column, unit: column.unit ?? unitBelow(column.index) })),
    firstRow: headerRow + 2,
  };
}

function headersWanted(columns: Record<string, FigureColumn>): Text {
  return message("figureTable.headsWanted", {
    heads: oneOf(Object.values(columns).map(({ names }) => names.split(", ")[0])),
  });
}

/** Reads a table of figures such as moves, with or without a header. An unknown column of numbers is an error. */
export function readFigureTable<Field extends string>(
  range: Range,
  columns: Record<Field, FigureColumn>,
  order: NoInfer<Field>[],
): FigureTable<Field> {
  const cells = range.map((row) => row.map(valueOf));
  const { placed, firstRow } = locate(cells, columns, order);
  const fields = new Set(placed.map(({ field }) => field));
  if (fields.size < placed.length) throw new InputError(message("figureTable.twins"));
  const figured = placed.filter(({ field }) => columns[field].kind);
  const worded = placed.filter(({ field }) => !columns[field].kind);
  const notation = notationOf(
    () => cells.slice(firstRow).flatMap((row) => figured.map(({ index }) => row[index])),
    isUnit,
  );

  const rows: FigureRow<Field>[] = [];
  cells.forEach((row, rowIndex) => {
    if (rowIndex < firstRow) return;
    const stray = row.findIndex(
      (value, index) => !isBlank(value) && !isWords(value) && !placed.some((column) => column.index === index),
    );
    if (stray >= 0)
      throw new InputError(message("figureTable.unknownColumn", { column: stray + 1, advice: headersWanted(columns) }));
    const filled = figured.map(({ index }) => row[index]).filter((value) => !isBlank(value));
    const isTitle = filled.length === 1 && isWords(filled[0]) && !(isGapMark(filled[0]) && /\p{L}/u.test(filled[0]));
    if (isTitle || figured.every(({ index }) => row[index] === null)) return;
    const figures: FigureRow<Field>["figures"] = {};
    const bare: Field[] = [];
    for (const { field, index, unit } of figured) {
      const [value, kind] = [row[index], columns[field].kind as Kind];
      if (value === null || value === "-") continue;
      try {
        figures[field] = readQuantity(value, kind, notation, unit ? unitFactor(unit, kind) : 1);
      } catch (error) {
        throw located(
          error,
          message("tablePlace.namedCell", {
            row: rowIndex + 1,
            column: index + 1,
            name: columns[field].names.split(", ")[0],
          }),
        );
      }
      const hasOwnUnit = typeof value === "string" && /[^\d\s.,+-]/.test(value);
      if (!unit && !hasOwnUnit) bare.push(field);
    }
    const words: FigureRow<Field>["words"] = {};
    for (const { field, index } of worded) if (!isBlank(row[index] ?? null)) words[field] = String(row[index]);
    rows.push({ rowNumber: rowIndex + 1, figures, bare, words });
  });
  return { fields, rows };
}
