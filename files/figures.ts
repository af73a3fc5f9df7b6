import type { Cell } from "../functions/cells/cell";
import { LIMITS } from "../functions/cells/limits";
import { parseNumberText } from "../functions/cells/quantities/number-text";
import { isUnit } from "../functions/cells/quantities/units";

/** Whether a cell holds a number, with or without a unit. */
export function isFigure(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return typeof cell === "number";
  if (cell.length > LIMITS.textLength || cell.includes("\t")) return false;
  try {
    const unit = parseNumberText(cell, () => ".")?.unit;
    return unit === "" || (unit !== undefined && isUnit(unit));
  } catch {
    return true; // It reads two ways, both of them figures.
  }
}

export function textOf(cell: Cell | undefined): string {
  return typeof cell === "string" ? cell.trim() : "";
}
