import { BaseReferenceObject } from "@univerjs/engine-formula";
import { FILE_LIMITS, requireWithin } from "../../files/limits";

// The size of OFFSET's range shows only as the formula runs, and Univer has no hook for it but this method.
const references = BaseReferenceObject.prototype;
const visit = references.iterator;

/** The workbench's own grid shares these classes, and would take a throw silently. */
let calculations = 0;

export function requireRoom(rows: number, columns: number, subject: string): void {
  if (calculations > 0) requireWithin(rows * columns, FILE_LIMITS.spannedCells, subject, "cells");
}

references.iterator = function (this: BaseReferenceObject, callback): ReturnType<typeof visit> {
  const { startRow, endRow, startColumn, endColumn } = this.getRangePosition();
  requireRoom(endRow - startRow + 1, endColumn - startColumn + 1, "A range in a formula");
  return visit.call(this, callback);
};

/** Past a limit it throws, because IFERROR would turn an error value into a plausible result. */
export async function withinLimits(calculate: () => Promise<void>): Promise<void> {
  calculations++;
  try {
    await calculate();
  } finally {
    calculations--;
  }
}
