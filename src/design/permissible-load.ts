import type { Part } from "../catalog/part";
import { numberIn } from "../catalog/table";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import type { Newtons } from "../units";
import { remark } from "../working/working";
import { atMost, judged, type Check } from "./check";
import type { Duty } from "./duty";
import { rule } from "./rule";

const PERMISSIBLE_LOAD = rule("permissibleLoad", "N", (confirmAbove?: Newtons) => [
  confirmAbove !== undefined && message("permissibleLoad.unknown", { load: quantity(confirmAbove, "N") }),
]);

/** A maker's own limit on a nut's load holds beside its ratings. Where we lack that limit, only a small load passes. */
export function permissibleLoadRows(nut: Part, { peak }: Duty): Check[] {
  const printed = numberIn(nut, "Permissible load") ?? numberIn(nut, "Permissible axial load");
  if (printed)
    return [atMost(PERMISSIBLE_LOAD.on(undefined), peak, printed, remark(message("permissibleLoad.printed")))];
  const [share, rating] = [numberIn(nut, "Confirm above"), numberIn(nut, "Ca")];
  const confirmAbove = share && rating && (share / 100) * rating;
  if (!confirmAbove || peak <= confirmAbove) return [];
  return [judged(PERMISSIBLE_LOAD.on(confirmAbove), { value: peak, verdict: "OK", working: () => ({ steps: [] }) })];
}
