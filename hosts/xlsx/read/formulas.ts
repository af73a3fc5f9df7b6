import { FILE_LIMITS } from "../../../files/limits";
import { circlesIn } from "./circles";
import type { Area, Contents, StoredFormula } from "./contents";
import { withIntersections } from "./intersection";
import { GRID } from "./references";
import { resolveFormula, type Resolved } from "./resolve";
import { extentOf } from "./univer-data";

export type Formula = StoredFormula & Resolved;

export const CIRCULAR = "It is part of a circular reference, which the engine cannot calculate.";

/** Every formula of a workbook, with what it reads and whether the engine can evaluate it. */
export function formulasOf(contents: Contents): Formula[] {
  const all = contents.sheets
    .flatMap(({ formulas }) => formulas)
    .map((stored) => {
      const formula = { ...stored, ...resolveFormula(stored.text, stored, contents) };
      if (stored.kind === "dataTable") formula.obstacle = "The engine does not have what-if data tables.";
      if (stored.kind === "plain") formula.expanded = withIntersections(formula.expanded);
      return formula;
    });
  markVastRanges(all, contents);
  for (const formula of circlesIn(all, ({ reads }) => reads).flat()) formula.obstacle ??= CIRCULAR;
  return all;
}

/** The engine visits each cell of a range, blank or not. Whole columns and rows end with the sheet. */
function markVastRanges(formulas: Formula[], { sheets }: Contents): void {
  const limit = FILE_LIMITS.spannedCells;
  const isLarge = ({ rows, columns }: Area): boolean => rows * columns > limit;
  const suspects = formulas.filter(({ ranges }) => ranges.some(isLarge));
  if (suspects.length === 0) return;
  const areas = formulas.flatMap((formula) => [formula, ...formula.ranges]);
  for (const sheet of sheets) {
    const onSheet = (area: Area): boolean => area.sheet === sheet.name;
    const extent = extentOf(sheet, areas.filter(onSheet));
    const isVast = ({ rows, columns }: Area): boolean =>
      (rows === GRID.rows ? extent.rows : rows) * (columns === GRID.columns ? extent.columns : columns) > limit;
    for (const formula of suspects.filter(({ ranges }) => ranges.filter(onSheet).some(isVast))) {
      formula.obstacle ??= `It reads a range of more than ${limit.toLocaleString("en-US")} cells, which is the limit.`;
    }
  }
}
