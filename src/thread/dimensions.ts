import type { Thread } from "./thread";

/** A thread's dimensions by the names that drawings use. */
export const DIMENSIONS = {
  d: "diameter",
  pitch: "pitch",
  lead: "lead",
  starts: "starts",
  d2: "pitchDiameter",
  d3: "rootDiameter",
  D1: "nutMinorDiameter",
  D4: "nutMajorDiameter",
  H1: "flankOverlap",
} as const satisfies Record<string, keyof Thread>;

export type Dimension = keyof typeof DIMENSIONS;

export function dimensionsOf(thread: Thread): [name: string, value: number][] {
  return Object.entries(DIMENSIONS).map(([name, key]) => [name, thread[key]]);
}
