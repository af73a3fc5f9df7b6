import { DIV0, NUM } from "../native";

/** Excel takes a last addition that cancels to within this share of its terms for 0. */
const CANCELLED = 1e-15;

export function sum(numbers: number[]): number {
  const total = numbers.reduce((before, number) => before + number, 0);
  return Math.abs(total) < CANCELLED * Math.abs(numbers[numbers.length - 1]) ? 0 : total;
}

export function product(numbers: number[]): number {
  return numbers.length === 0 ? 0 : numbers.reduce((before, number) => before * number);
}

export function mean(numbers: number[]): number {
  if (numbers.length === 0) throw DIV0;
  return sum(numbers) / numbers.length;
}

export function geometricMean(numbers: number[]): number {
  if (numbers.length === 0 || numbers.some((number) => number <= 0)) throw NUM;
  return Math.exp(mean(numbers.map(Math.log)));
}

export function least(numbers: number[]): number {
  return numbers.reduce((before, number) => Math.min(before, number), numbers[0] ?? 0);
}

export function greatest(numbers: number[]): number {
  return numbers.reduce((before, number) => Math.max(before, number), numbers[0] ?? 0);
}

export function ascending(numbers: number[]): Float64Array {
  return Float64Array.from(numbers).sort();
}

export function median(numbers: number[]): number {
  if (numbers.length === 0) throw NUM;
  const sorted = ascending(numbers);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

function sumOfDeviations(xs: number[], ys: number[]): number {
  const [meanX, meanY] = [mean(xs), mean(ys)];
  return sum(xs.map((x, index) => (x - meanX) * (ys[index] - meanY)));
}

export function sampleVariance(numbers: number[]): number {
  if (numbers.length < 2) throw DIV0;
  return sumOfDeviations(numbers, numbers) / (numbers.length - 1);
}

export function populationVariance(numbers: number[]): number {
  return sumOfDeviations(numbers, numbers) / numbers.length;
}

export interface Line {
  slope: number;
  intercept: number;
}

/** The straight line of least squares. */
export function lineThrough(xs: number[], ys: number[]): Line {
  if (least(xs) === greatest(xs)) throw DIV0;
  const slope = sumOfDeviations(xs, ys) / sumOfDeviations(xs, xs);
  return { slope, intercept: mean(ys) - slope * mean(xs) };
}
