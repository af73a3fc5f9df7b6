import { isError, type Cell, type Range } from "../../../../functions/cells/cell";
import { numberInText, toNumber } from "../coercion";
import { attempt, broadcast, MANY, NA, NUM, VALUE, type Native, type Operand } from "../native";
import {
  ascending,
  geometricMean,
  greatest,
  least,
  lineThrough,
  mean,
  median,
  populationVariance,
  product,
  sampleVariance,
  sum,
  type Line,
} from "./statistics";

type Operands = (Operand | undefined)[];

/** A value that stands in the formula is read as a number. In a reference or an array, only numbers count. */
function isTyped({ cells, isReference }: Operand): boolean {
  return !isReference && cells.length === 1 && cells[0].length === 1 && cells[0][0] !== null;
}

/** With `allValues`, as in AVERAGEA, a text in a range counts as 0, and a logical in a reference as 0 or 1. */
function numbersIn(operands: Operands, allValues = false): number[] {
  const numbers: number[] = [];
  for (const operand of operands) {
    if (!operand || isTyped(operand)) {
      numbers.push(toNumber(operand?.cells[0][0]));
      continue;
    }
    for (const row of operand.cells) {
      for (const cell of row) {
        if (typeof cell === "number") numbers.push(cell);
        else if (isError(cell)) throw cell;
        else if (allValues && typeof cell === "string") numbers.push(0);
        else if (allValues && cell !== null && operand.isReference) numbers.push(Number(cell));
      }
    }
  }
  return numbers;
}

function ofMany(calculate: (operands: Operands) => Cell): Native {
  return { least: 1, most: MANY, calculate: (...operands) => [[attempt(() => calculate(operands))]] };
}

function ofNumbers(calculate: (numbers: number[]) => number): Native {
  return ofMany((operands) => calculate(numbersIn(operands)));
}

/** An argument that was left out counts, as the 0 that Excel takes it for. */
function counting(counts: (cell: Cell, typed: boolean) => boolean): Native {
  const countIn = (operand: Operand | undefined): number => {
    if (!operand) return 1;
    const typed = isTyped(operand);
    let count = 0;
    for (const row of operand.cells) for (const cell of row) if (counts(cell, typed)) count++;
    return count;
  };
  return ofMany((operands) => sum(operands.map(countIn)));
}

function readsAsNumber(cell: Cell): boolean {
  return typeof cell === "boolean" || (typeof cell === "string" && numberInText(cell) !== undefined);
}

function haveOneSize(ranges: Range[]): boolean {
  return ranges.every((range) => range.length === ranges[0].length && range[0].length === ranges[0][0].length);
}

function sumOfProducts(operands: Operands): number {
  const factors = operands.map((operand) => {
    if (!operand) throw VALUE;
    const cells = operand.cells.flat();
    const error = cells.find(isError);
    if (error) throw error;
    return cells.map((cell) => (typeof cell === "number" ? cell : 0));
  });
  if (!haveOneSize(operands.map((operand) => operand!.cells))) throw VALUE;
  return sum(factors[0].map((_, index) => product(factors.map((factor) => factor[index]))));
}

function ranked(order: (numbers: number[]) => Float64Array, whole: (rank: number) => number): Native {
  return {
    least: 2,
    most: 2,
    calculate(values, ranks) {
      const sorted = order(numbersIn([values]));
      return broadcast([ranks?.cells], (cell) => {
        const rank = toNumber(cell);
        return rank < 1 || rank > sorted.length ? NUM : sorted[whole(rank) - 1];
      });
    },
  };
}

/** A point counts only if both its cells hold numbers. */
function lineOf(knownYs: Operand | undefined, knownXs: Operand | undefined): Line {
  if (!knownYs || !knownXs) throw VALUE;
  const [ys, xs] = [knownYs.cells.flat(), knownXs.cells.flat()];
  const error = ys.find(isError) ?? xs.find(isError);
  if (error) throw error;
  if (xs.length !== ys.length) throw NA;
  const isPoint = (_: Cell, index: number): boolean => typeof xs[index] === "number" && typeof ys[index] === "number";
  return lineThrough(xs.filter(isPoint) as number[], ys.filter(isPoint) as number[]);
}

const forecast: Native = {
  least: 3,
  most: 3,
  calculate(places, ys, xs) {
    const { slope, intercept } = lineOf(ys, xs);
    return broadcast([places?.cells], (x) => intercept + slope * toNumber(x));
  },
};

const sampleDeviation = ofNumbers((numbers) => Math.sqrt(sampleVariance(numbers)));
const populationDeviation = ofNumbers((numbers) => Math.sqrt(populationVariance(numbers)));

export const AGGREGATES: Record<string, Native> = {
  SUM: ofNumbers(sum),
  SUMSQ: ofNumbers((numbers) => sum(numbers.map((number) => number ** 2))),
  SUMPRODUCT: ofMany(sumOfProducts),
  PRODUCT: ofNumbers(product),
  AVERAGE: ofNumbers(mean),
  AVERAGEA: ofMany((operands) => mean(numbersIn(operands, true))),
  GEOMEAN: ofNumbers(geometricMean),
  MEDIAN: ofNumbers(median),
  MIN: ofNumbers(least),
  MAX: ofNumbers(greatest),
  SMALL: ranked(ascending, Math.floor),
  LARGE: ranked((numbers) => ascending(numbers).reverse(), Math.ceil),
  COUNT: counting((cell, typed) => typeof cell === "number" || (typed && readsAsNumber(cell))),
  COUNTA: counting((cell) => cell !== null),
  STDEV: sampleDeviation,
  "STDEV.S": sampleDeviation,
  STDEVP: populationDeviation,
  "STDEV.P": populationDeviation,
  VAR: ofNumbers(sampleVariance),
  "VAR.S": ofNumbers(sampleVariance),
  VARP: ofNumbers(populationVariance),
  "VAR.P": ofNumbers(populationVariance),
  SLOPE: { least: 2, most: 2, calculate: (ys, xs) => [[lineOf(ys, xs).slope]] },
  INTERCEPT: { least: 2, most: 2, calculate: (ys, xs) => [[lineOf(ys, xs).intercept]] },
  FORECAST: forecast,
  "FORECAST.LINEAR": forecast,
};
