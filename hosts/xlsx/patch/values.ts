import { FILE_LIMITS, requireWithin } from "../../../files/limits";
import { readString } from "../../../files/xlsx/strings";
import { CellError, type Cell } from "../../../functions/cells/cell";
import { escapeText } from "../write/markup";
import { childOf, childrenOf, type Tag } from "./markup";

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
  requireWithin(value.length, FILE_LIMITS.cellText, "The text for a cell", "characters");
  return { type: constant ? "inlineStr" : "str", text: value };
}

export function valueXml({ type, text }: StoredValue, prefix: string): string {
  if (text === undefined) return "";
  const escaped = escapeText(text);
  const space = /^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : "";
  return type === "inlineStr"
    ? `<${prefix}is><${prefix}t${space}>${escaped}</${prefix}t></${prefix}is>`
    : `<${prefix}v${space}>${escaped}</${prefix}v>`;
}

/** Whether the cell has this value already, however it is spelled. */
export function holds(cell: Tag, { type, text }: StoredValue, sharedStrings: () => string[]): boolean {
  const { t: oldType = "n" } = cell.attributes;
  const [old, inline] = [childOf(cell, "v")?.text, childOf(cell, "is")];
  if (text === undefined) return old === undefined && !inline;
  if (type === undefined) return oldType === "n" && !!old?.trim() && Number(old) === Number(text);
  if (type === "b" || type === "e") return oldType === type && old === text;
  if (oldType === "inlineStr" && inline) {
    const runs = [inline, ...childrenOf(inline, "r")];
    return readString(runs.map((run) => childOf(run, "t")?.text ?? "").join("")) === text;
  }
  if (old === undefined) return false;
  return oldType === "s" ? sharedStrings()[parseInt(old)] === text : oldType === "str" && readString(old) === text;
}
