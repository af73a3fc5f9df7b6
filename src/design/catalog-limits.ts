/** The limits that a nut's own catalog row states. They hold beside our rules, whatever those allow. */
import type { Part } from "../catalog/part";
import { numberIn } from "../catalog/table";
import { message, present } from "../messages/message";
import { quantity } from "../messages/quantity";
import { speedForFeed } from "../shaft/drive";
import type { Millimetres, Newtons } from "../units";
import { remark } from "../working/working";
import { atMost, judged, lacks, worstOf, type AppliedRule, type Check } from "./check";
import type { AxisDesign } from "./design";
import { rampsBreak, rpmFactor, type Duty } from "./duty";
import { rule, UNBOUNDED } from "./rule";

const LOAD = rule("permissibleLoad", "N", (confirmAbove?: Newtons) => [
  confirmAbove !== undefined && message("permissibleLoad.unknown", { load: quantity(confirmAbove, "N") }),
]);
const SPEED = rule("permissibleSpeed", "min⁻¹", ({ duty, use }: { duty: Duty; use: number }) => [
  rampsBreak(duty, use),
]);
const LENGTH = rule("permissibleLength", "mm", UNBOUNDED);
const TEMPERATURE = rule("permissibleTemperature", "°C", UNBOUNDED);

interface Nut {
  part?: Part;
  diameter: Millimetres;
  lead: Millimetres;
}

/** Absent where the part has no such limit, or the design no such value. A limit that is no figure leaves it open. */
function against(
  { values }: Part,
  column: string,
  value: number | undefined,
  applied: (use: number) => AppliedRule,
  toLimit = (printed: number) => printed,
): Check | undefined {
  const printed = values[column];
  if (printed == null || printed === "" || value === undefined) return undefined;
  if (typeof printed !== "number") return lacks(applied(0), message("permissibleLoad.figure", { column }), value);
  const limit = toLimit(printed);
  return atMost(applied(value / limit), value, limit, remark(message("permissibleLoad.printed", { column })));
}

/** Where the maker has a permissible load that we lack, only a small load passes. */
function unconfirmedLoad(part: Part, peak: Newtons): Check | undefined {
  const [share, rating] = [numberIn(part, "Confirm above"), numberIn(part, "Ca")];
  const most = share && rating && (share / 100) * rating;
  if (!most || peak <= most || numberIn(part, "Permissible load")) return undefined;
  return judged(LOAD.on(most), { value: peak, verdict: "OK", working: () => ({ steps: [] }) });
}

/** A ball nut's ratings and top speed have rows of their own. */
export function catalogLimitRows({ part, diameter, lead }: Nut, design: AxisDesign, duty: Duty): Check[] {
  if (!part) return [];
  const slides = part.type === "trapezoidal nut";
  const rpm = rpmFactor(duty, lead);
  const load = (column: string, force: Newtons): Check | undefined =>
    against(part, column, force, () => LOAD.on(undefined));
  const speed = (column: string, toLimit?: (printed: number) => number): Check | undefined =>
    against(part, column, rpm && rpm * duty.topSpeed, (use) => SPEED.on({ duty, use }), toLimit);
  const rows = [
    [
      load("Permissible load", duty.peak),
      load("Permissible axial load", duty.peak),
      load("Permissible dynamic load", duty.peakMoving),
      slides && load("C0a", duty.peak),
      slides && load("Ca", duty.peakMoving),
      unconfirmedLoad(part, duty.peak),
    ],
    [
      slides && speed("Max speed"),
      speed("Max feed", (feed) => speedForFeed(feed, lead)),
      speed("DN limit", (factor) => factor / Math.max(diameter, numberIn(part, "Pitch circle") ?? 0)),
    ],
    [against(part, "Max length", design.length, () => LENGTH.on())],
    [against(part, "Max temperature", design.temperature, () => TEMPERATURE.on())],
  ];
  return rows.map(present).flatMap((checks) => (checks.length > 0 ? worstOf(checks) : []));
}
