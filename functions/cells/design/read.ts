import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { quote } from "../../../src/wording";
import type { Range } from "../cell";
import { located, shown, valueOf, type Value } from "../errors";
import { isBlank } from "../input";
import { readText } from "../parts/parts";
import { notationOf, parseNumberText, type Notation } from "../quantities/number-text";
import { readQuantity, withUnit } from "../quantities/quantity";
import { isUnit, KINDS, sizeOf, unitKey } from "../quantities/units";
import { findLabel, nameOfLabel, type Found } from "./find-label";
import type { Label, Labels } from "./label";
import { AMBIENT } from "./temperature";

const COLUMN_TITLE = /^(?:values?|werte?|input|eingabe)$/i;

/** The unit in the label, or beside the value. Beside a word, the third cell is a remark. */
function unitOf({ label, unit }: Found, beside: Value): string | undefined {
  const third = !label.kind || isBlank(beside) || /^\[?[-–]\]?$/.test(String(beside)) ? undefined : String(beside);
  if (unit && third && unitKey(unit) !== unitKey(third))
    throw new InputError(message("designBlock.twoUnits", { first: quote(unit), second: quote(third) }));
  return unit ?? third;
}

/** The unit in the value's own cell, whatever its figures say. */
function ownUnit(value: Value): string | undefined {
  return (typeof value === "string" && parseNumberText(value.replace(/\d[\d.,]*/, "2"))?.unit) || undefined;
}

function readValue(
  { read, kind }: Label<unknown>,
  value: Value,
  unit: string | undefined,
  notation: Notation,
): unknown {
  if (!kind || !unit || ownUnit(value)) return read(value, notation);
  // K and °C are of one size, and yet not the same.
  if (kind === AMBIENT) return read(withUnit(value, unit), notation);
  // A sheet prints our own unit beside every input, so that unit settles no doubt about the number.
  if (sizeOf(unit, kind) === 1) return read(value, notation);
  if (unitKey(unit) !== "%" || kind === KINDS.factor) return read(withUnit(value, unit), notation);
  // Beside "%", 15 and a cell formatted as 15 % both occur.
  const number = readQuantity(value, KINDS.factor, notation);
  const isFraction = kind === KINDS.share ? number <= 1 : kind === KINDS.force && Math.abs(number) < 1;
  return read(isFraction ? number : `${number.toFixed(6)} %`);
}

/** Reads rows of label, value and an optional unit. Nothing with a value is ever skipped. */
export function readDesign<Design>(range: Range, labels: Labels<Design>): Design {
  if (range[0].length < 2)
    throw new InputError(message("designBlock.oneColumn", { value: shown(valueOf(range[0][0])) }));
  const notation = notationOf(() => range.map((row) => row[1]), isUnit);
  const design: Record<string, unknown> = {};
  const rowOf = new Map<string, number>();
  range.forEach((cells, index) => {
    let where = message("cell.row", { row: index + 1 });
    try {
      const [name, value, beside = null] = cells.slice(0, 3).map(valueOf);
      if (isBlank(value) && typeof beside === "number" && beside !== 0)
        throw new InputError(message("designBlock.valueAmongUnits", { value: shown(beside) }));
      if (isBlank(value) || COLUMN_TITLE.test(String(value))) return;
      if (isBlank(name)) throw new InputError(message("designBlock.noLabel", { value: shown(value) }));
      const found = findLabel(
        readText(name),
        labels,
        ownUnit(value) ?? (typeof beside === "string" ? beside : undefined),
      );
      where = message("designBlock.labelledRow", { row: index + 1, label: nameOfLabel(found.label) });
      const earlier = rowOf.get(found.field);
      if (earlier) throw new InputError(message("designBlock.repeats", { row: earlier }));
      rowOf.set(found.field, index + 1);
      design[found.field] = readValue(found.label, value, unitOf(found, beside), notation);
    } catch (error) {
      throw located(error, where);
    }
  });
  return design as Design;
}
