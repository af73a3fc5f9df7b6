import type { IWorksheetData } from "@univerjs/core";
import { CellError, type Range } from "../../functions/cells/cell";
import { calculateWorkbook, isBlocked } from "../univer/headless";
import type { NamedRanges } from "./ranges";
import { declaredNames, findSyntaxError, findUnknownFunction, namesIn, replaceNames } from "./syntax";

export interface Evaluation {
  result: Range;
  /** False where Excel would refuse the formula as it is typed. */
  readable: boolean;
}

/** To the right of Z, so that a reference such as A1 is a blank cell and not the formula itself. */
const FORMULA_COLUMN = 26;
/** A sheet costs Univer time by its size, even when empty, so a larger one is tried only after #SPILL!. */
const SHEET_SIZES = [
  { rowCount: 200, columnCount: 64 },
  { rowCount: 20_000, columnCount: 1000 },
  { rowCount: 1_048_576, columnCount: 16_384 + FORMULA_COLUMN },
];
/** Univer limits these by the size of the sheet even inside a formula, where no #SPILL! would tell. */
const LIMITED_BY_SHEET = /\b(RANDARRAY|SEQUENCE)\(/i;
/** Univer slows down with the number of sheets. */
const SHEETS_PER_WORKBOOK = 100;

/** Evaluates each formula on a sheet of its own, so that none can read or block another. */
export async function* evaluateFormulas(
  formulas: string[],
  ranges: NamedRanges = new Map(),
): AsyncGenerator<Evaluation> {
  for (let start = 0; start < formulas.length; start += SHEETS_PER_WORKBOOK) {
    const batch = formulas.slice(start, start + SHEETS_PER_WORKBOOK);
    yield* await evaluateApart(
      batch.map((formula) => formula.replace(/^=/, "")),
      ranges,
    );
  }
}

/** A formula that Univer cannot parse ends the calculation of its whole workbook, so the batch is halved to find it. */
async function evaluateApart(expressions: string[], ranges: NamedRanges): Promise<Evaluation[]> {
  try {
    return await evaluateBatch(expressions, ranges);
  } catch (error) {
    if (expressions.length === 1) {
      const message = `Cannot calculate =${expressions[0]}: ${error instanceof Error ? error.message : String(error)}`;
      return [{ result: [[new CellError("#VALUE!", message)]], readable: true }];
    }
    const half = Math.ceil(expressions.length / 2);
    return [
      ...(await evaluateApart(expressions.slice(0, half), ranges)),
      ...(await evaluateApart(expressions.slice(half), ranges)),
    ];
  }
}

async function evaluateBatch(expressions: string[], ranges: NamedRanges, size = 0): Promise<Evaluation[]> {
  const refusals = expressions.map((expression) => refuse(expression, ranges));
  const sheets = expressions.flatMap((expression, index) =>
    refusals[index]
      ? []
      : sheetWith(
          replaceNames(expression, (name) => ranges.get(name)?.reference),
          index,
          size,
        ),
  );
  for (const name of new Set(expressions.flatMap(namesIn))) {
    const range = ranges.get(name);
    if (range) sheets.push(range.sheet);
  }
  const workbook = await calculateWorkbook({ sheets: Object.fromEntries(sheets.map((sheet) => [sheet.id, sheet])) });
  const evaluations = refusals.map(
    (refusal, index) => refusal ?? { result: workbook.result(sheetId(index), 0, FORMULA_COLUMN), readable: true },
  );
  workbook.dispose();
  for (const [index, { result }] of evaluations.entries()) {
    if (!isBlocked(result[0][0]) || size + 1 === SHEET_SIZES.length) continue;
    [evaluations[index]] = await evaluateBatch([expressions[index]], ranges, size + 1);
  }
  return evaluations;
}

function refuse(expression: string, ranges: NamedRanges): Evaluation | undefined {
  const syntaxError = findSyntaxError(expression);
  if (syntaxError) return { result: [[new CellError("#VALUE!", syntaxError)]], readable: false };
  const taken = declaredNames(expression).find((name) => ranges.has(name));
  if (taken) {
    const message = `${taken} names a --range, so LET and LAMBDA cannot use it. Rename one of the two.`;
    return { result: [[new CellError("#VALUE!", message)]], readable: false };
  }
  const unknown = findUnknownFunction(expression);
  return unknown ? { result: [[new CellError("#NAME?", unknown)]], readable: true } : undefined;
}

function sheetId(index: number): string {
  return `formula-${index}`;
}

function sheetWith(expression: string, index: number, size: number): Partial<IWorksheetData> {
  const id = sheetId(index);
  const extent = SHEET_SIZES[LIMITED_BY_SHEET.test(expression) ? SHEET_SIZES.length - 1 : size];
  return { id, name: id, ...extent, cellData: { 0: { [FORMULA_COLUMN]: { f: `=${expression}` } } } };
}
