import { FILE_LIMITS, requireWithin } from "../../files/limits";
import { CellError, type Cell } from "../../functions/cells/cell";
import { message } from "../../src/messages/message";

/** A value as a file holds it, before escaping. A number has no type, and a blank no text. */
export interface StoredValue {
  type?: "b" | "e" | "str" | "inlineStr";
  text?: string;
}

/** The file format knows no others. Excel too stores #SPILL! and #CALC! as #VALUE!. */
const STORED_ERRORS = new Set(["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"]);

/** Constant text goes into the cell itself, so that the shared texts need not change. */
export function toStored(value: Cell, constant: boolean): StoredValue {
  if (value === null) return {};
  if (value instanceof CellError) return { type: "e", text: STORED_ERRORS.has(value.code) ? value.code : "#VALUE!" };
  if (typeof value === "boolean") return { type: "b", text: value ? "1" : "0" };
  if (typeof value === "number") return Number.isFinite(value) ? { text: String(value) } : { type: "e", text: "#NUM!" };
  requireWithin(value.length, FILE_LIMITS.cellText, message("fileLimit.cellText"), message("fileLimit.characters"));
  return { type: constant ? "inlineStr" : "str", text: value };
}
