import { readQuantity, unitFactor } from "../../functions/cells/quantities/quantity";
import { kindOfUnit, KINDS } from "../../functions/cells/quantities/units";
import { numberIn, type Column, type Row } from "../../src/catalog/table";
import { InputError } from "../../src/errors";
import { withoutNoise } from "../../src/rounding";
import { homeOf } from "./search";

/** A bound as the user types it. */
export interface BoundEntry {
  column: Column;
  comparison: ">=" | "<=" | "=";
  text: string;
}

export interface Bound extends BoundEntry {
  /** In the column's unit */
  limit: number;
}

/** Reads "30 kN" or "7,5" as a cell would be read. Nothing where the text is no such figure. */
function limitOf({ column: { unit }, text }: BoundEntry): number | undefined {
  const kind = unit ? kindOfUnit(unit) : undefined;
  try {
    const factor = unit && kind ? unitFactor(unit, kind) : 1;
    // Rounding keeps 8.1 kN from shutting out a nut of 8100 N.
    return withoutNoise(readQuantity(text, kind ?? KINDS.factor, undefined, factor) / factor);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function isUnreadable(entry: BoundEntry): boolean {
  return entry.text.trim() !== "" && limitOf(entry) === undefined;
}

export function boundsOf(entries: readonly BoundEntry[]): Bound[] {
  return entries.flatMap((entry) => {
    const limit = entry.text.trim() === "" ? undefined : limitOf(entry);
    return limit === undefined ? [] : [{ ...entry, limit }];
  });
}

/** A row without the figure, or with a namesake in another unit, keeps no bound. */
export function keeps(row: Row, { column, comparison, limit }: Bound): boolean {
  const value = numberIn(row, column.name);
  if (value === undefined) return false;
  if (!homeOf(row).columns.some(({ name, unit }) => name === column.name && unit === column.unit)) return false;
  return { ">=": value >= limit, "<=": value <= limit, "=": value === limit }[comparison];
}
