import { CellError, type Range } from "../../../functions/cells/cell";
import { InputError } from "../../../src/errors";
import type { CheckCall } from "../../univer/check-calls";
import { FIXED_ARRAY } from "../../univer/fixed-size";
import { calculateWorkbook, isBlocked, type CalculatedWorkbook } from "../../univer/headless";
import type { Area, Contents } from "../read/contents";
import type { Formula } from "../read/formulas";
import { areaOfRange } from "../read/references";
import { toUniverData, USUAL_ROOM } from "../read/univer-data";

export type Results = Map<Formula, Range>;

export interface Calculated {
  results: Results;
  checksOf(formula: Formula): CheckCall[];
  /** What the engine threw at a formula, whose result is then an error */
  faults: Map<Formula, string>;
  /** The ranges that a formula's OFFSET, INDIRECT or INDEX pointed to */
  reached: Map<Formula, Area[]>;
}

const AMPLE_ROOM = { rows: 100_000, columns: 1000 };

/** Calculates these formulas. Any others stand as their saved results. */
export async function resultsOf(contents: Contents, formulas: Formula[]): Promise<Calculated> {
  try {
    return await calculate(contents, formulas);
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown;
    // Univer threw outside any formula's run, as its parser may. Halving finds the formula.
    let suspects = formulas;
    const fails = (some: Formula[]): Promise<boolean> =>
      calculate(contents, some).then(
        () => false,
        () => true,
      );
    while (suspects.length > 1) {
      const half = suspects.slice(0, suspects.length >> 1);
      suspects = (await fails(half)) ? half : suspects.slice(half.length);
    }
    if (!(await fails(suspects))) throw thrown;
    const [culprit] = suspects;
    const others = await resultsOf(
      contents,
      formulas.filter((one) => one !== culprit),
    );
    const fault = thrown instanceof Error ? thrown.message : String(thrown);
    others.results.set(culprit, [[new CellError("#VALUE!", fault)]]);
    others.faults.set(culprit, fault);
    return others;
  }
}

async function calculate(contents: Contents, formulas: Formula[]): Promise<Calculated> {
  // Univer spills every array. Only a calculation shows which plain formulas give one, and must be held to one cell.
  const held = new Set<Formula>();
  let room = USUAL_ROOM;
  while (formulas.length > 0) {
    const live = formulas.map((formula) => ({ ...formula, source: sourceOf(formula, held.has(formula)) }));
    const workbook = await calculateWorkbook(toUniverData(contents, live, room));
    // Excel saves a formula's blank result as 0.
    const resultOf = ({ sheet, row, column }: Formula): Range =>
      workbook.result(sheet, row, column).map((cells) => cells.map((cell) => cell ?? 0));
    const results: Results = new Map(formulas.map((one) => [one, resultOf(one)]));
    workbook.dispose();
    const spilling = [...results].filter(
      ([formula, result]) =>
        formula.kind === "plain" && !held.has(formula) && (result.flat().length > 1 || isBlocked(result[0][0])),
    );
    if (spilling.length > 0) for (const [formula] of spilling) held.add(formula);
    else if (room === USUAL_ROOM && [...results].some(mayLackRoom)) room = AMPLE_ROOM;
    else return { results, ...findingsIn(workbook, formulas) };
  }
  return { results: new Map(), checksOf: () => [], faults: new Map(), reached: new Map() };
}

function findingsIn(workbook: CalculatedWorkbook, formulas: Formula[]): Omit<Calculated, "results"> {
  const faults: Calculated["faults"] = new Map();
  const reached: Calculated["reached"] = new Map();
  for (const formula of formulas) {
    const run = workbook.run(formula.sheet, formula.row, formula.column);
    if (run.fault !== undefined) faults.set(formula, run.fault);
    const areas = run.reached.map(({ sheetId, startRow, startColumn, endRow, endColumn }) =>
      areaOfRange(sheetId, { top: startRow, left: startColumn, bottom: endRow, right: endColumn }),
    );
    if (areas.length > 0) reached.set(formula, areas);
  }
  return { faults, reached, checksOf: ({ sheet, row, column }) => workbook.checks(sheet, row, column) };
}

/** Univer answers #SPILL! at the edge of a sheet, and SEQUENCE and its like answer #REF!. */
function mayLackRoom([{ kind }, [[first]]]: [Formula, Range]): boolean {
  return kind === "dynamic" && (isBlocked(first) || (first instanceof CellError && first.code === "#REF!"));
}

function sourceOf({ kind, expanded, rows, columns }: Formula, held: boolean): string {
  if (kind === "array") return `${FIXED_ARRAY}(${expanded},${rows},${columns})`;
  return held ? `SINGLE(${expanded})` : expanded;
}
