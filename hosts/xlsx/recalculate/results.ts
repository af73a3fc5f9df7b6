import { CellError, type Range } from "../../../functions/cells/cell";
import type { CheckCall } from "../../univer/check-calls";
import { FIXED_ARRAY } from "../../univer/fixed-size";
import { calculateWorkbook, isBlocked } from "../../univer/headless";
import type { Contents } from "../read/contents";
import type { Formula } from "../read/formulas";
import { toUniverData, USUAL_ROOM } from "../read/univer-data";

export type Results = Map<Formula, Range>;

export interface Calculated {
  results: Results;
  checksOf(formula: Formula): CheckCall[];
}

const AMPLE_ROOM = { rows: 100_000, columns: 1000 };

/** Calculates these formulas. Any others stand as their saved results. */
export async function resultsOf(contents: Contents, formulas: Formula[]): Promise<Calculated> {
  // Univer spills every array. Only a calculation shows which plain formulas give one, and must be held to one cell.
  const held = new Set<Formula>();
  let room = USUAL_ROOM;
  while (formulas.length > 0) {
    const live = formulas.map((formula) => ({ ...formula, source: sourceOf(formula, held.has(formula)) }));
    const workbook = await calculateWorkbook(toUniverData(contents, live, room));
    const results: Results = new Map(formulas.map((one) => [one, workbook.result(one.sheet, one.row, one.column)]));
    workbook.dispose();
    const spilling = [...results].filter(
      ([formula, result]) =>
        formula.kind === "plain" && !held.has(formula) && (result.flat().length > 1 || isBlocked(result[0][0])),
    );
    if (spilling.length > 0) for (const [formula] of spilling) held.add(formula);
    else if (room === USUAL_ROOM && [...results].some(mayLackRoom)) room = AMPLE_ROOM;
    else return { results, checksOf: ({ sheet, row, column }) => workbook.checks(sheet, row, column) };
  }
  return { results: new Map(), checksOf: () => [] };
}

/** Univer answers #SPILL! at the edge of a sheet, and SEQUENCE and its like answer #REF!. */
function mayLackRoom([{ kind }, [[first]]]: [Formula, Range]): boolean {
  return kind === "dynamic" && (isBlocked(first) || (first instanceof CellError && first.code === "#REF!"));
}

function sourceOf({ kind, expanded, rows, columns }: Formula, held: boolean): string {
  if (kind === "array") return `${FIXED_ARRAY}(${expanded},${rows},${columns})`;
  return held ? `SINGLE(${expanded})` : expanded;
}
