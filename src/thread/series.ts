import type { Millimetres } from "../units";

/** The coarsest pitch from each diameter on. DIN 103, but for Tr 8x2, 10x3 and 14x4, which catalogs add. */
const COARSEST_TRAPEZOIDAL: [fromDiameter: Millimetres, pitch: Millimetres][] = [
  [290, 44], [250, 40], [210, 36], [185, 32], [160, 28], [135, 24], [115, 22], [100, 20], [85, 18], [65, 16],
  [55, 14], [44, 12], [30, 10], [22, 8], [14, 4], [10, 3], [8, 2],
]; // prettier-ignore
const FINEST_DIN_103_PITCH: Millimetres = 1.5;

export function coarsestTrapezoidalPitch(diameter: Millimetres): Millimetres {
  return COARSEST_TRAPEZOIDAL.find(([from]) => diameter >= from)?.[1] ?? FINEST_DIN_103_PITCH;
}

/** ISO 261: the coarse pitch by diameter. */
export const METRIC_COARSE_PITCH: Record<number, Millimetres | undefined> = {
  1: 0.25, 1.2: 0.25, 1.4: 0.3, 1.6: 0.35, 2: 0.4, 2.5: 0.45, 3: 0.5, 3.5: 0.6, 4: 0.7, 5: 0.8, 6: 1, 7: 1, 8: 1.25,
  10: 1.5, 12: 1.75, 14: 2, 16: 2, 18: 2.5, 20: 2.5, 22: 2.5, 24: 3, 27: 3, 30: 3.5, 33: 3.5, 36: 4, 39: 4, 42: 4.5,
  45: 4.5, 48: 5, 52: 5, 56: 5.5, 60: 5.5, 64: 6, 68: 6,
}; // prettier-ignore

type UnifiedSeries = Record<number, [coarse: number, fine?: number] | undefined>;

/** ASME B1.1: threads per inch of UNC and UNF, by the diameter in inches. */
export const UNIFIED_BY_INCHES: UnifiedSeries = {
  0.25: [20, 28], 0.3125: [18, 24], 0.375: [16, 24], 0.4375: [14, 20], 0.5: [13, 20], 0.5625: [12, 18],
  0.625: [11, 18], 0.75: [10, 16], 0.875: [9, 14], 1: [8, 12], 1.125: [7, 12], 1.25: [7, 12], 1.375: [6, 12],
  1.5: [6, 12], 1.75: [5], 2: [4.5], 2.25: [4.5], 2.5: [4], 2.75: [4], 3: [4], 3.5: [4], 4: [4],
}; // prettier-ignore

/** The same for the numbered sizes, such as #10-32. */
export const UNIFIED_BY_NUMBER: UnifiedSeries = {
  0: [80], 1: [64, 72], 2: [56, 64], 3: [48, 56], 4: [40, 48], 5: [40, 44], 6: [32, 40], 8: [32, 36], 10: [24, 32],
  12: [24, 28],
}; // prettier-ignore

/** ASME B1.1 */
export function inchesOfNumberedSize(number: number): number {
  return 0.06 + 0.013 * number;
}

/** ASME B1.5: the preferred sizes of general purpose Acme threads, as inches and threads per inch. */
const ACME_SIZES = [
  "1/4-16", "5/16-14", "3/8-12", "7/16-12", "1/2-10", "5/8-8", "3/4-6", "7/8-6", "1-5", "1 1/8-5", "1 1/4-5", "1 3/8-4",
  "1 1/2-4", "1 3/4-4", "2-4", "2 1/4-3", "2 1/2-3", "2 3/4-3", "3-2", "3 1/2-2", "4-2", "4 1/2-2", "5-2",
]; // prettier-ignore

/** DIN 103: the diameters of first choice up to 120 mm with their preferred pitch, and 14, 18, 22, 26, 30 and 50 mm. */
const TRAPEZOIDAL_SIZES = [
  "8x1.5", "10x2", "12x3", "14x3", "16x4", "18x4", "20x4", "22x5", "24x5", "26x5", "28x5", "30x6", "32x6", "36x6",
  "40x7", "44x7", "48x8", "50x8", "52x8", "60x9", "70x10", "80x10", "90x12", "100x12", "120x14",
]; // prettier-ignore

/** The single-start threads that a selection offers without a maker's nut. */
export const PREFERRED_SERIES = [
  { family: "Acme", standard: "ASME B1.5", sizes: ACME_SIZES.map((size) => `${size} ACME`) },
  { family: "Tr", standard: "DIN 103", sizes: TRAPEZOIDAL_SIZES.map((size) => `Tr ${size}`) },
];
