import { InputError } from "../../../src/errors";
import { joined, message } from "../../../src/messages/message";
import { quote } from "../../../src/wording";
import type { Range } from "../cell";
import { located, shown, valueOf, type Value } from "../errors";
import { isBlank } from "../input";
import { LIMITS } from "../limits";
import { parseNumberText } from "../quantities/number-text";
import { isUnit } from "../quantities/units";
import { chooseColumns, HEADERS_WANTED, type OtherColumn, type Subject } from "./choose";
import { readHeading, roleForUnit, type Role } from "./roles";

export interface Column {
  index: number;
  role: Exclude<Role, "name">;
  /** The unit of the column's bare numbers, where a header gives one */
  unit?: string;
}

/** Where a spectrum's figures are, and what they mean. */
export interface Layout {
  columns: Column[];
  firstRow: number;
  /** Set where no header names the columns, so that their order is only assumed */
  isAssumed?: boolean;
}

/** Titles are looked for no further down than this, so that a long trace without a header is not searched in vain. */
const HEADER_ROWS = 100;

/** The unit in a figure's text, "" for a bare figure, and undefined for anything that is no figure. */
function unitIn(value: Value): string | undefined {
  if (typeof value === "number") return value === 0 ? undefined : "";
  if (typeof value !== "string" || value.length > LIMITS.textLength) return undefined;
  try {
    const unit = parseNumberText(value, () => ".")?.unit;
    return unit === "" || (unit && isUnit(unit)) ? unit : undefined;
  } catch {
    return ""; // It reads two ways. Reading the column says so, with the cell's place.
  }
}

function isFigure(value: Value): boolean {
  return unitIn(value) !== undefined;
}

function isWords(value: Value): boolean {
  return typeof value === "string" && !isFigure(value);
}

function isEmpty(row: Value[]): boolean {
  return row.every(isBlank);
}

function firstFigure(range: Range, firstRow: number, index: number): Value | undefined {
  for (let row = firstRow; row < range.length; row++) {
    const value = valueOf(range[row][index]);
    if (isFigure(value)) return value;
  }
  return undefined;
}

function countsRows(range: Range, firstRow: number, index: number): boolean {
  const figures = range
    .slice(firstRow)
    .map((row) => valueOf(row[index]))
    .filter(isFigure)
    .map(Number)
    .filter(Boolean);
  return figures.length > 1 && figures.every((figure, position) => figure === position + 1);
}

function column(range: Range, firstRow: number, index: number, role: Role, unit?: string): Column {
  const firstUnit = unit ?? unitIn(firstFigure(range, firstRow, index) ?? null);
  return { index, role: roleForUnit(role, firstUnit) as Column["role"], unit };
}

function isUnitRow(row: Value[] | undefined, headings: ReturnType<typeof readHeading>[]): boolean {
  const cells = row?.filter((value, index) => !isBlank(value) && headings[index] && headings[index].role !== "name");
  // One unit is enough: a mistyped one beside it is then reported as such.
  return !!cells && cells.every(isWords) && cells.some((value) => isUnit(String(value)));
}

/** For a motor M is a torque, where a spectrum takes it for a mass. */
function headingFor(subject: Subject, title: Value): ReturnType<typeof readHeading> {
  const heading = readHeading(title);
  return subject !== "load" && heading?.role === "mass" && /^m\b/i.test(String(title))
    ? { ...heading, role: "torque" }
    : heading;
}

function layoutUnderHeader(range: Range, top: Value[][], headerRow: number, subject: Subject): Layout {
  const headings = top[headerRow].map((title) => headingFor(subject, title));
  const nextRow = top.findIndex((row, index) => index > headerRow && !isEmpty(row));
  const units = isUnitRow(top[nextRow], headings) ? top[nextRow] : undefined;
  const firstRow = (units ? nextRow : headerRow) + 1;
  const columns: Column[] = [];
  const others: OtherColumn[] = [];
  headings.forEach((heading, index) => {
    const title = top[headerRow][index];
    const below = typeof units?.[index] === "string" && !/^\[?[-–]\]?$/.test(units[index]) ? units[index] : undefined;
    if (heading?.role === "name") {
      // "Pos" numbers the rows of a German table, and is a position in a record.
      if (/^pos\.?$/i.test(String(title)) && firstFigure(range, firstRow, index) !== undefined)
        others.push({ index, title, unit: below, isName: true });
    } else if (heading) {
      if (heading.unit && below && heading.unit !== below.replace(/^[[(]|[\])]$/g, "")) {
        throw new InputError(
          message("spectrumColumns.twoUnits", { column: index + 1, first: quote(heading.unit), second: quote(below) }),
        );
      }
      columns.push(column(range, firstRow, index, heading.role, heading.unit ?? below));
    } else if (firstFigure(range, firstRow, index) !== undefined) {
      if (isBlank(title) && countsRows(range, firstRow, index)) return;
      others.push({ index, title, unit: below ?? (unitIn(firstFigure(range, firstRow, index) ?? null) || undefined) });
    }
  });
  return { columns: chooseColumns(subject, range, { columns, firstRow }, top[headerRow], others), firstRow };
}

function layoutWithoutHeader(range: Range, top: Value[][], subject: Subject): Layout {
  const firstRow = Math.max(
    top.findIndex((row) => row.some(isFigure)),
    0,
  );
  const strange = top.slice(0, firstRow).find((row) => row.filter(isWords).length > 1);
  if (strange) {
    throw new InputError(
      message("figureTable.unknownHeader", {
        heads: joined(strange.filter(isWords).slice(0, 4).map(shown)),
        advice: HEADERS_WANTED[subject],
      }),
    );
  }
  if (subject === "drive") throw new InputError(message("spectrumColumns.noHeader", { advice: HEADERS_WANTED.drive }));
  // Names may stand before three columns of figures. Before two they could as well be mistyped forces.
  const used = range[0].map((_, index) => firstFigure(range, firstRow, index) !== undefined);
  if (subject === "motor") {
    if (used.length < 2 || used.lastIndexOf(true) > 1)
      throw new InputError(message("spectrumColumns.torqueAndTimeOrHeader"));
    return {
      columns: [column(range, firstRow, 0, "torque"), column(range, firstRow, 1, "time")],
      firstRow,
      isAssumed: true,
    };
  }
  if (!used.includes(true)) {
    const words = top.flat().find(isWords);
    throw new InputError(
      words ? message("spectrumColumns.onlyWords", { words: shown(words) }) : message("spectrumRows.noPhases"),
    );
  }
  const first = range[0].length > 3 ? used.indexOf(true) : 0;
  const count = Math.max(used.lastIndexOf(true) + 1 - first, Math.min(range[0].length, 3));
  if ((count !== 2 && count !== 3) || first + count > range[0].length) {
    throw new InputError(
      message("spectrumColumns.unclearOrder", { used: used.filter(Boolean).length, count: range[0].length }),
    );
  }
  const roles: Role[] = count === 3 ? ["force", "speed", "time"] : ["force", "time"];
  return {
    columns: roles.map((role, offset) => column(range, firstRow, first + offset, role)),
    firstRow,
    isAssumed: true,
  };
}

/** Finds the header, if there is one, past any titles. */
export function findLayout(range: Range, subject: Subject = "load"): Layout {
  const top = range.slice(0, HEADER_ROWS).map((row, index) => {
    try {
      return row.map(valueOf);
    } catch (error) {
      throw located(error, message("tablePlace.row", { row: index + 1 }));
    }
  });
  const roleCounts = top.map(
    (row) => row.map(readHeading).filter((heading) => heading && heading.role !== "name").length,
  );
  const isHeader = (least: number) => (row: Value[], index: number) =>
    roleCounts[index] >= least && row.filter(isWords).length > 1 && !row.some(isFigure);
  const clear = top.findIndex(isHeader(2));
  const headerRow = clear >= 0 ? clear : top.findIndex(isHeader(1));
  if (headerRow < 0) return layoutWithoutHeader(range, top, subject);
  const above = top.slice(0, headerRow).findIndex((row) => row.filter(isFigure).length > 1 && !row.some(isWords));
  if (above >= 0) throw new InputError(message("spectrumColumns.figuresAboveHeader", { row: above + 1 }));
  return layoutUnderHeader(range, top, headerRow, subject);
}
