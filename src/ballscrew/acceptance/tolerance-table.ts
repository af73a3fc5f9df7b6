import { ISO_TABLES } from "../../catalog/kammerer/iso/tables";
import { numberIn, type Row } from "../../catalog/table";
import { LookupError } from "../../errors";
import { joined, message, oneOf, sentences, type Text } from "../../messages/message";
import { withoutNoise } from "../../rounding";

export type ToleranceClass = 0 | 1 | 3 | 5 | 7 | 10;

/** From the finest to the coarsest. */
export const TOLERANCE_CLASSES: readonly ToleranceClass[] = [0, 1, 3, 5, 7, 10];

export type TableNumber = keyof typeof ISO_TABLES;

/** A row of a table, and the words that tell a user which. */
export interface Band {
  table: TableNumber;
  row: Row;
  /** Absent in a table of one row */
  place?: Text;
}

/** What a table is banded by, by the column of its lower edges. */
const MEASURES: Record<string, Text> = {
  "Drag torque over": message("isoTolerance.dragTorque"),
  "Flange diameter over": message("isoTolerance.flangeDiameter"),
  "Measured length over": message("isoTolerance.measuredLength"),
  "Nominal diameter over": message("isoTolerance.nominalDiameter"),
  "Nut diameter over": message("isoTolerance.nutDiameter"),
  "Slenderness over": message("isoTolerance.slenderness"),
  "Useful travel over": message("isoTolerance.usefulTravel"),
};

export function onlyRow(table: TableNumber): Band {
  return { table, row: ISO_TABLES[table].rows[0] };
}

/** The row that holds a size: over its lower edge, up to and including its upper one. */
export function bandOf(table: TableNumber, size: number, rows: readonly Row[] = ISO_TABLES[table].rows): Band {
  const [lower, upper] = ISO_TABLES[table].columns.filter(({ type }) => type === "number");
  const over = (row: Row): number => numberIn(row, lower.name) ?? 0;
  const upTo = (row: Row): number => numberIn(row, upper.name) ?? 0;
  // A size that is on an edge must not slip into the next band.
  const exact = withoutNoise(size);
  const sized = (value: number): Text => joined([value, lower.unit], " ");
  const measure = MEASURES[lower.name];
  const row = rows.find((each) => exact > over(each) && exact <= upTo(each));
  if (row) return { table, row, place: message("isoTolerance.place", { measure, size: sized(size) }) };
  throw new LookupError(
    message("isoTolerance.outside", {
      table,
      measure,
      least: over(rows[0]),
      most: sized(upTo(rows[rows.length - 1])),
      size: sized(size),
    }),
  );
}

export function limitIn({ table, row, place }: Band, toleranceClass: ToleranceClass): number {
  const limitOf = (each: ToleranceClass): number | undefined => numberIn(row, `Class ${each}`);
  const limit = limitOf(toleranceClass);
  if (limit !== undefined) return limit;
  const others = TOLERANCE_CLASSES.filter((each) => limitOf(each) !== undefined);
  throw new LookupError(
    sentences(
      place
        ? message("isoTolerance.gapAt", { table, toleranceClass, place })
        : message("isoTolerance.gap", { table, toleranceClass }),
      others.length > 0
        ? message("isoTolerance.otherClasses", { classes: oneOf(others) })
        : message("isoTolerance.noClass"),
    ),
  );
}
