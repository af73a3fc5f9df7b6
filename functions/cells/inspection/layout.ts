import { InputError, LookupError } from "../../../src/errors";
import { joined, message } from "../../../src/messages/message";
import { quote } from "../../../src/wording";
import type { Range } from "../cell";
import { shown, toCellError, valueOf, type Value } from "../errors";
import { isGapMark, isWords } from "../figure-table";
import { isBlank } from "../input";
import { isUnit } from "../quantities/units";
import { columnOf, directionOf, isMean, type Column, type Role } from "./heads";

export interface Row {
  /** Within the range, counted from 1 */
  number: number;
  cells: Value[];
}

/** Where a lead measurement stands in its range. */
export interface Layout {
  nominal: Column;
  readings: Column[];
  /** The columns that say which run a row belongs to */
  direction?: Column;
  run?: Column;
  rows: Row[];
  /** Whether a title or another column speaks of inches */
  mentionsInches: boolean;
}

export const ASK_FOR_HEADER = message("leadMeasurement.headsWanted");

/** Words in place of a nominal travel. Their row is a point, never a title. */
const PLACE = /^(?:start|home|origin|zero|ref\.?|end|ende)$/i;
const SUMMARY = /^(?:mean|average|avg|max|min|range|total|sum|std|mittel|spann|gesamt)/i;

function isFigure(value: Value): boolean {
  return value !== null && !isWords(value);
}

function isStandIn(value: Value): boolean {
  return isGapMark(value) || PLACE.test(String(value));
}

/** An error stays as its text, so that it matters only in a column that is read. */
function rowsOf(range: Range): Row[] {
  const rows = range.map((row, index) => ({
    number: index + 1,
    cells: row.map((cell) => {
      try {
        return valueOf(cell);
      } catch (error) {
        if (range.length === 1) throw error;
        return toCellError(error).code;
      }
    }),
  }));
  return rows.filter(({ cells }) => cells.some((value) => value !== null));
}

const MISSING: Partial<Record<Role, `leadMeasurement.no${"Nominal" | "Actual" | "Deviation"}`>> = {
  nominal: "leadMeasurement.noNominal",
  actual: "leadMeasurement.noActual",
  deviation: "leadMeasurement.noDeviation",
};

export function missing({ number, cells }: Row, { index, role }: Column): Error {
  const value = cells[index];
  const text = message(MISSING[role] ?? "leadMeasurement.noReading", {
    row: number,
    column: index + 1,
    value: shown(value),
  });
  return value === "#N/A" ? new LookupError(text) : new InputError(text);
}

export function twice([one, other]: Column[]): InputError {
  return new InputError(message("leadMeasurement.twins", { first: quote(one.head), second: quote(other.head) }));
}

type Columns = Omit<Layout, "rows" | "mentionsInches">;

function columnsOf(heads: string[]): Columns | undefined {
  const columns = heads.flatMap(columnOf);
  const having = (...roles: Role[]): Column[] => columns.filter(({ role }) => roles.includes(role));
  const isNamed = having("nominal").length > 0;
  const nominals = having(isNamed ? "nominal" : "position");
  const measured = having("actual", "deviation", "reading");
  const single = measured.filter((column) => !isMean(column));
  const positions = isNamed ? having("position").map((column): Column => ({ ...column, role: "actual" })) : [];
  const readings = [single, measured, positions].find(({ length }) => length > 0);
  if (nominals.length === 0 || !readings) return undefined;
  if (nominals.length > 1) throw twice(nominals);
  const nominal: Column = { ...nominals[0], role: "nominal" };
  return { nominal, readings, direction: having("direction")[0], run: having("run")[0] };
}

/** Columns of one kind and direction are repeated runs if their heads differ in a number. */
export function requireDistinct(readings: Column[]): void {
  const name = ({ head }: Column): string => head.replace(/\d+/g, "");
  for (const one of readings) {
    const rival = readings.find(
      (other) =>
        other !== one && other.direction === one.direction && (name(other) !== name(one) || other.head === one.head),
    );
    if (rival) throw twice([one, rival]);
  }
}

/** A header goes on in a row of units or of directions. */
function continuesHeader({ cells }: Row): boolean {
  const words = cells.filter(isWords).filter((word) => !isStandIn(word));
  const isPart = (word: string): boolean => isUnit(word.replace(/^[[(]|[\])]$/g, "")) || !!directionOf(word);
  return (
    cells.every((value) => isBlank(value) || isWords(value)) &&
    words.some(isPart) &&
    (words.length > 1 || !directionOf(words[0]))
  );
}

function headsOf(header: Row[]): string[] {
  const [top, ...below] = header.map(({ cells }) => cells.map((value) => (typeof value === "string" ? value : "")));
  let merged = "";
  return top.map((head, index) => {
    const parts = below.map((row) => row[index]).filter((part) => part && part !== "-");
    // A head that is merged over both directions stands only in its first cell.
    merged = head || (parts.some(directionOf) ? merged : "");
    return [merged, ...parts.map((part) => (isUnit(part) ? `[${part}]` : part))].join(" ").trim();
  });
}

function byHeader(rows: Row[]): { columns: Columns; header: Row[]; body: Row[] } | undefined {
  for (const [start, { cells }] of rows.entries()) {
    const hasFigures = cells.some((value) => isFigure(value) && value !== 0);
    if (hasFigures && !cells.some(isWords)) return undefined;
    if (cells.filter(isWords).length < 2) continue;
    let end = start + 1;
    while (end < start + 3 && rows[end] && continuesHeader(rows[end])) end++;
    const header = rows.slice(start, end);
    const columns = columnsOf(headsOf(header));
    if (columns) return { columns, header, body: rows.slice(end) };
  }
  return undefined;
}

/** Without a header, the first column of figures is the nominal travel. */
function byOrder(rows: Row[]): Columns {
  const first = rows.findIndex(({ cells }) => cells.some((value) => isFigure(value) && value !== 0));
  if (first < 0) throw new InputError(message("leadMeasurement.empty"));
  const strange = rows
    .slice(0, first)
    .map(({ cells }) => cells.filter((value) => isWords(value) && !isStandIn(value)))
    .filter((words) => words.length > 1 && !String(words[0]).startsWith("#"))
    .pop();
  if (strange)
    throw new InputError(
      message("figureTable.unknownHeader", { heads: joined(strange.slice(0, 3).map(shown)), advice: ASK_FOR_HEADER }),
    );
  const [nominal, ...readings] = rows[first].cells
    .map((_, index): Column => ({ index, role: "reading", head: "" }))
    .filter(({ index }) => rows.some(({ cells }) => isFigure(cells[index])));
  if (readings.length === 0) throw new InputError(message("leadMeasurement.twoColumns", { advice: ASK_FOR_HEADER }));
  return { nominal: { ...nominal, role: "nominal" }, readings };
}

/** Leaves out titles, repeated headers and what is written under the table. Every other row must be a whole point. */
function pointRows(body: Row[], { nominal, readings }: Columns, header: Row[]): Row[] {
  const used = ({ cells }: Row): Value[] => [nominal, ...readings].map(({ index }) => cells[index]);
  const last = body.filter(({ cells }) => isFigure(cells[nominal.index]) && cells[nominal.index] !== 0).pop();
  return body.filter((row) => {
    const values = used(row);
    if (values.every((value) => value === null)) return false;
    if (header.some((head) => used(head).every((value, index) => value === values[index]))) return false;
    const [label, ...rest] = values;
    if (!isWords(label) || isStandIn(label)) return true;
    const isBelow = row.number > (last?.number ?? 0);
    const isNote = rest.every((value) => isBlank(value) || (isBelow && isWords(value) && !isStandIn(value)));
    return !(isNote || label.startsWith("#") || (isBelow && (SUMMARY.test(label) || label.endsWith(":"))));
  });
}

export function layoutOf(range: Range): Layout {
  const all = rowsOf(range);
  const { columns, header, body } = byHeader(all) ?? { columns: byOrder(all), header: [], body: all };
  const rows = pointRows(body, columns, header);
  // A form's unused column is empty, which desktop Excel passes as zeros.
  const filled = columns.readings.filter(({ index }) => rows.some(({ cells }) => !isBlank(cells[index])));
  return {
    ...columns,
    readings: filled.length > 0 ? filled : columns.readings.slice(0, 1),
    rows,
    mentionsInches: all.some(({ cells }) =>
      cells.some((value) => isWords(value) && /\b(?:inch|inches|zoll|thou)\b|(?:^|[:=[(] ?)in[\])]?$/i.test(value)),
    ),
  };
}
