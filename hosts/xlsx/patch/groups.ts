import { InputError } from "../../../src/errors";
import { cellAddress } from "../../../workbook/area";
import { isSpillMark, type StoredCell } from "./cells";
import type { CellEdit } from "./edit";
import { contains, extentOf, keyOf, placesIn, type Place } from "./places";

type Cells = Map<number, StoredCell>;
type Edits = Map<number, CellEdit>;

/** Formulas that span several cells stay whole: adds the edits that this takes, and refuses those that break one. */
export function keepGroupsWhole(sheet: string, cells: Cells, edits: Edits): void {
  const refusal = (place: Place, reason: string): InputError =>
    new InputError(`Cell ${cellAddress(place)} of the sheet "${sheet}" ${reason}`);
  const isReplaced = (place: Place): boolean => edits.get(keyOf(place))?.kind === "constant";
  const replacedMasters = new Map<string | undefined, StoredCell>();
  const followed = new Set<string | undefined>();

  for (const [key, edit] of edits) {
    if (edit.kind === "spill" && edit.rows * edit.columns > 1 && cells.get(key)?.formula?.attributes.t !== "array") {
      throw refusal(edit, "gives several values but holds no array formula. Enter its formula again in Excel.");
    }
  }
  for (const [key, cell] of cells) {
    if (!cell.formula) continue;
    const { t: type, ref = cellAddress(cell), si: group } = cell.formula.attributes;
    if (type === "shared" && !isReplaced(cell)) followed.add(group);
    else if (type === "shared" && cell.formula.text) replacedMasters.set(group, cell);
    if (type !== "array" && type !== "dataTable") continue;

    const edit = edits.get(key);
    const before = extentOf(ref);
    const after = edit?.kind === "spill" ? edit : edit?.kind === "constant" ? undefined : before;
    for (const place of after ? placesIn(after) : []) {
      if (isReplaced(place)) {
        throw refusal(place, `is filled by the formula in ${cellAddress(cell)}, so it cannot take a value of its own.`);
      }
      const formula = contains(before, place) ? undefined : cells.get(keyOf(place))?.formula;
      if (formula && !isSpillMark(formula)) {
        throw refusal(place, `holds a formula, so the one in ${cellAddress(cell)} cannot spill into it.`);
      }
    }
    // Left in place, old results would pass for constants.
    for (const place of after === before ? [] : placesIn(before)) {
      if (edits.has(keyOf(place)) || (after && contains(after, place))) continue;
      edits.set(keyOf(place), { sheet, ...place, kind: "cached", value: null });
    }
  }
  for (const [group, master] of replacedMasters) {
    if (!followed.has(group)) continue;
    throw refusal(master, "holds a formula that other cells share. Type a value into it in Excel first.");
  }
}
