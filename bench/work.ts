import type { Range } from "../functions/cells/cell";

/** One piece of work, with its input ready. */
export interface Trial {
  /** The part that is timed */
  run(): unknown;
  /** A figure from the result of `run`, by which two ways to the same answer are compared. It throws for an error. */
  answer(result: never): number;
}

/** `scale` multiplies the stated size. */
export type Work = (scale: number) => Trial | Promise<Trial>;

export function trial<Result>(run: () => Result, answer: (result: Awaited<Result>) => number): Trial {
  return { run, answer };
}

/** An error is quick to give, so a trial must not get away with one. */
export function sumOf(cells: readonly unknown[]): number {
  return cells.reduce<number>((sum, cell) => {
    if (typeof cell === "number") return sum + cell;
    throw new Error(`Expected a number, and got ${JSON.stringify(cell)}.`);
  }, 0);
}

export function passingParts(table: Range): number {
  const count = table.filter((row) => row.includes("OK")).length;
  if (count === 0) throw new Error(`No part passes: ${JSON.stringify(table[0])}`);
  return count;
}
