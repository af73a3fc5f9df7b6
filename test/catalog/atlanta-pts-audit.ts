import { misprintsIn } from "../../src/catalog/notes";
import { area } from "../../src/shaft/section";
import { parseThread } from "../../src/thread/designation";

/** kg/mm³, from materials handbooks; the plastic is taken as polyamide. */
export const DENSITY = { steel: 7.85e-6, "grey iron": 7.2e-6, Rg7: 8.8e-6, plastic: 1.14e-6 };

/** Rolling moves metal and removes none, so a screw weighs what its blank of the pitch diameter does. */
export const SCREW_MASS_TOLERANCE = 0.06;
/** The outline of a nut or flange leaves out its bolt holes, chamfers and recesses. */
export const OUTLINE_MASS_TOLERANCE = 0.25;

export const rowsOf = (tables, name) => tables.find((table) => table.name === name).rows.map(({ values }) => values);

export const threadOf = (row) => parseThread(row.Size);

export const off = (value, expected, tolerance) => !(Math.abs(value / expected - 1) <= tolerance);

export const ring = (outer, inner, length) => (area(outer) - area(inner)) * length;

export function degreesOf(angle) {
  const [degrees, minutes] = angle.match(/\d+/g).map(Number);
  return degrees + minutes / 60;
}

/**
 * The rows that fail a rule and are not flagged in that column, and those that are flagged although they pass.
 * A corrected figure must pass like any other.
 */
export function unexplained(tables, name, column, fails) {
  const { rows } = tables.find((table) => table.name === name);
  return rows
    .filter(({ values, notes }) => {
      const flagged = misprintsIn({ values, notes }).some((one) => one.column === column && one.used === one.printed);
      return fails(values) !== flagged;
    })
    .map(({ values }) => values.Part ?? values.Size);
}
