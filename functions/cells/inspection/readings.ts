import { toSixDecimals } from "../../../src/ballscrew/acceptance/travel";
import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { quantity } from "../../../src/messages/quantity";
import type { Millimetres } from "../../../src/units";
import { quote } from "../../../src/wording";
import { located, type Value } from "../errors";
import { isWords } from "../figure-table";
import type { Notation } from "../quantities/number-text";
import { readQuantity, unitFactor } from "../quantities/quantity";
import { KINDS } from "../quantities/units";
import { type Column, type Direction } from "./heads";
import { ASK_FOR_HEADER, missing, requireDistinct, twice, type Layout, type Row } from "./layout";

/** Deviations in µm, one for each row of the layout. */
export interface Series {
  deviations: number[];
  direction?: Direction;
}

/** The table's rows with their nominal travels. */
export interface Table extends Layout {
  notation: Notation;
  positions: Millimetres[];
  length: Millimetres;
}

/** Of the measured length. The coarsest class allows 0.07 %, so a reading beyond this is a slip, not a lead error. */
const PLAUSIBLE_SHARE = 0.01;
/** Deviations in µm stay this far below travels in mm, or the two cannot be told apart. */
const DEVIATION_SHARE = 0.25;
const MICROMETRE: Millimetres = 0.001;
const INCH: Millimetres = 25.4;

export function spreadOf(values: number[]): number {
  return (
    values.reduce((most, value) => Math.max(most, value), -Infinity) -
    values.reduce((least, value) => Math.min(least, value), Infinity)
  );
}

function largestOf(values: number[]): number {
  return values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
}

function hasOwnUnit(value: Value): boolean {
  return typeof value === "string" && /[^\d\s.,'’+−–e-]/i.test(value);
}

export function isBare({ unit, index }: Column, rows: Row[]): boolean {
  return !unit && !rows.some(({ cells }) => hasOwnUnit(cells[index]));
}

/** Whether the column's unit is the inch or a decimal part of it. */
export function isInInches({ unit }: Column): boolean {
  return !!unit && Number.isInteger(toSixDecimals(Math.log10(unitFactor(unit, KINDS.length) / INCH)));
}

/** `bare` is the size of a figure that has a unit neither in its cell nor in its head. */
export function lengthAt(row: Row, column: Column, notation: Notation, bare: Millimetres = 1): Millimetres {
  const value = row.cells[column.index];
  if (value === null || isWords(value)) throw missing(row, column);
  try {
    return readQuantity(value, KINDS.length, notation, column.unit ? unitFactor(column.unit, KINDS.length) : bare);
  } catch (error) {
    throw located(error, message("tablePlace.cell", { row: row.number, column: column.index + 1 }));
  }
}

function lengthsOf({ rows, notation }: Table, column: Column, bare?: Millimetres): Millimetres[] {
  return rows.map((row) => lengthAt(row, column, notation, bare));
}

/** The place of the first travel that is too far from its nominal one, or -1. */
function firstAstray({ positions, length }: Table, travels: Millimetres[]): number {
  return travels.findIndex((travel, index) => Math.abs(travel - positions[index]) > PLAUSIBLE_SHARE * length);
}

/** A bare column of travels is in mm, or shares the unit of the nominal travel. */
function travelsOf(table: Table, column: Column): Millimetres[] {
  const { unit } = table.nominal;
  const shared = lengthsOf(table, column, unit ? unitFactor(unit, KINDS.length) : 1);
  if (firstAstray(table, shared) < 0) return shared;
  const metric = lengthsOf(table, column);
  return firstAstray(table, metric) < 0 ? metric : shared;
}

function fromActual(table: Table, column: Column): number[] {
  const { rows, positions } = table;
  const travels = travelsOf(table, column);
  // Desktop Excel passes a forgotten reading as 0.
  const forgotten = travels.findIndex((travel, index) => travel === 0 && positions[index] !== 0);
  const astray = firstAstray(table, travels);
  if (forgotten >= 0 && (astray < 0 || forgotten <= astray))
    throw missing(rows[forgotten], { ...column, role: "actual" });
  if (astray >= 0)
    throw new InputError(
      message("leadMeasurement.astray", {
        row: rows[astray].number,
        actual: quantity(travels[astray], "mm"),
        nominal: quantity(positions[astray], "mm"),
        advice: ASK_FOR_HEADER,
      }),
    );
  return travels.map((travel, index) => toSixDecimals((travel - positions[index]) / MICROMETRE));
}

function fromDeviations(table: Table, column: Column): number[] {
  const { rows, length, nominal } = table;
  const deviations = lengthsOf(table, column, MICROMETRE).map((deviation) => toSixDecimals(deviation / MICROMETRE));
  const bare = deviations.filter((_, index) => !column.unit && !hasOwnUnit(rows[index].cells[column.index]));
  if (largestOf(bare) > 0 && isInInches(nominal)) throw new InputError(message("leadMeasurement.bareBesideInches"));
  // Millimetres read as µm would pass any screw.
  if (largestOf(bare) < 2 && !bare.every(Number.isInteger))
    throw new InputError(message("leadMeasurement.mayBeMillimetres", { advice: ASK_FOR_HEADER }));
  if (firstAstray(table, travelsOf(table, column)) < 0)
    throw new InputError(
      message("leadMeasurement.travelsNotDeviations", { head: quote(column.head), advice: ASK_FOR_HEADER }),
    );
  const huge = deviations.findIndex((deviation) => Math.abs(deviation) * MICROMETRE > PLAUSIBLE_SHARE * length);
  if (huge >= 0)
    throw new InputError(
      message("leadMeasurement.hugeDeviation", { row: rows[huge].number, deviation: quantity(deviations[huge], "µm") }),
    );
  return deviations;
}

/** Decides by its figures whether a column holds actual travels or deviations. */
function settled(table: Table, column: Column): Column {
  if (column.role !== "reading") return column;
  const travels = travelsOf(table, column);
  const astray = firstAstray(table, travels);
  const bare = isBare(column, table.rows);
  if (astray < 0 || (bare && column.head && !column.direction)) return { ...column, role: "actual" };
  const largest = largestOf(lengthsOf(table, column));
  if (largest <= (bare ? DEVIATION_SHARE : PLAUSIBLE_SHARE) * table.length) return { ...column, role: "deviation" };
  throw new InputError(
    message("leadMeasurement.unclearColumn", {
      column: column.index + 1,
      row: table.rows[astray].number,
      advice: ASK_FOR_HEADER,
    }),
  );
}

/** Protocols print the deviation beside the travels, rounded and in any unit. It serves to catch a typing error. */
function checkPrinted({ rows, notation, nominal }: Table, column: Column, deviations: number[]): void {
  const inches = isInInches(nominal) || isInInches(column);
  const rounding = inches ? (0.0001 * INCH) / MICROMETRE : 1;
  const units = inches ? [MICROMETRE, INCH, INCH / 1000] : [MICROMETRE, 1];
  rows.forEach((row, index) => {
    const value = row.cells[column.index];
    if (!value || isWords(value)) return;
    const printed = units.map((unit) => lengthAt(row, column, notation, unit) / MICROMETRE);
    if (printed[0] !== 0 && printed.every((reading) => toSixDecimals(Math.abs(reading - deviations[index])) > rounding))
      throw new InputError(
        message("leadMeasurement.printedDiffers", { row: row.number, deviation: quantity(deviations[index], "µm") }),
      );
  });
}

/** Without a header, a third column is the way back if it is like the second, and else the printed deviation. */
function inOrder(table: Table): Column[] {
  const [second, third, fourth] = table.readings;
  if (fourth)
    throw new InputError(message("figureTable.unknownColumn", { column: fourth.index + 1, advice: ASK_FOR_HEADER }));
  const out = settled(table, second);
  if (!third) return [out];
  const back: Column = { ...third, role: out.role, direction: "reverse" };
  if (out.role === "actual") {
    const travels = table.rows.filter(({ cells }) => cells[third.index] && !isWords(cells[third.index]));
    const largest = largestOf(lengthsOf({ ...table, rows: travels }, third));
    const isTravel = Math.abs(largest - largestOf(table.positions)) <= DEVIATION_SHARE * table.length;
    return [out, isTravel ? back : { ...third, role: "deviation" }];
  }
  const [forward, reverse] = [out, back].map((column) => lengthsOf(table, column));
  if (spreadOf(forward.map((value, index) => value - reverse[index])) <= spreadOf(forward) / 2) return [out, back];
  throw new InputError(message("figureTable.unknownColumn", { column: third.index + 1, advice: ASK_FOR_HEADER }));
}

/** The deviations that each column of readings gives. Where a table has travels and deviations, the travels count. */
export function seriesOf(table: Table): Series[] {
  const columns = table.nominal.head ? table.readings.map((column) => settled(table, column)) : inOrder(table);
  const [actual, printed] = ["actual", "deviation"].map((kind) => columns.filter(({ role }) => role === kind));
  const counted = actual.length > 0 ? actual : printed;
  const rival = printed.find(({ direction }) => direction && !counted.some((one) => one.direction === direction));
  if (rival) throw twice([actual[0], rival]);
  requireDistinct(counted);
  const hasReverse = counted.some(({ direction }) => direction === "reverse");
  return counted.map((column) => {
    const deviations = counted === actual ? fromActual(table, column) : fromDeviations(table, column);
    const beside = printed.filter(({ direction }) => direction === column.direction);
    if (counted === actual && beside.length === 1 && actual.length === printed.length)
      checkPrinted(table, beside[0], deviations);
    return { deviations, direction: column.direction ?? (hasReverse ? "forward" : undefined) };
  });
}
