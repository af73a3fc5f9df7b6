import { CellError, type Cell, type Range } from "../../../functions/cells/cell";
import type { CellEdit } from "../patch";
import { placesIn, type Area } from "../read/contents";
import type { Formula } from "../read/formulas";

/** Two programs round the last of their 15 digits differently, and Univer cuts some results to 12. */
const NOISE = 1e-11;
/** Excel saves these as #VALUE!, with the real error in another part of the file. */
const SAVED_AS_VALUE = ["#SPILL!", "#CALC!"];

function sameValue(saved: Cell, fresh: Cell): boolean {
  if (typeof saved === "number" && typeof fresh === "number") {
    return Math.abs(saved - fresh) <= NOISE * Math.max(Math.abs(saved), Math.abs(fresh));
  }
  if (saved instanceof CellError && fresh instanceof CellError) {
    return saved.code === fresh.code || (saved.code === "#VALUE!" && SAVED_AS_VALUE.includes(fresh.code));
  }
  return (saved ?? "") === (fresh ?? "");
}

export function sameResult(saved: Range, fresh: Range): boolean {
  if (saved.length !== fresh.length || saved[0].length !== fresh[0].length) return false;
  return saved.every((cells, row) => cells.every((cell, column) => sameValue(cell, fresh[row][column])));
}

/** The area of both the saved and the fresh result. */
export function areaOfBoth({ sheet, row, column, rows, columns }: Area, fresh: Range): Area {
  return { sheet, row, column, rows: Math.max(rows, fresh.length), columns: Math.max(columns, fresh[0].length) };
}

/** The cells that fresh results change. Of a table that keeps its size, these may be few. */
export function changedAreas(results: Map<Formula, Range>, savedOf: (area: Area) => Range): Area[] {
  return editsFor(results, savedOf).map(({ sheet, row, column }) => ({ sheet, row, column, rows: 1, columns: 1 }));
}

/** The edits that turn saved results into fresh ones. */
export function editsFor(results: Map<Formula, Range>, savedOf: (area: Area) => Range): CellEdit[] {
  const emptied: CellEdit[] = [];
  const written: CellEdit[] = [];
  for (const [formula, fresh] of results) {
    const saved = savedOf(formula);
    const [rows, columns] = [fresh.length, fresh[0].length];
    const resized = rows !== formula.rows || columns !== formula.columns;
    for (const place of placesIn(areaOfBoth(formula, fresh))) {
      const [down, right] = [place.row - formula.row, place.column - formula.column];
      const before: Cell | undefined = saved[down]?.[right];
      const value: Cell | undefined = fresh[down]?.[right];
      const isAnchor = down === 0 && right === 0;
      if (value === undefined) {
        if (before !== undefined && before !== null) emptied.push({ ...place, kind: "cached", value: null });
      } else if (isAnchor && resized) written.push({ ...place, kind: "spill", value, rows, columns });
      else if (before === undefined || !sameValue(before, value) || (isAnchor && !formula.hasResult)) {
        written.push({ ...place, kind: "cached", value });
      }
    }
  }
  // One spill may take the cells that another leaves.
  const byPlace = [...emptied, ...written].map((edit) => [`${edit.row} ${edit.column} ${edit.sheet}`, edit] as const);
  return [...new Map(byPlace).values()];
}
