import type { Label, Labels } from "../../functions/cells/design/label";
import type { Input } from "../../functions/cells/input";
import { KINDS } from "../../functions/cells/quantities/units";
import type { LifeDesign } from "../../src/design/design";
import { joined, type Text } from "../../src/messages/message";
import { quantity, type Unit } from "../../src/messages/quantity";
import { term } from "../../src/messages/write";
import type { StatedInput } from "./facts";

/** For arguments that the function itself has accepted. */
export function accepted<Value>(input: Input<Value>): Value {
  return input.at(0, 0) as Value;
}

/** They say how results are shown, and change none. */
const NOT_OF_THE_MACHINE = ["language", "units"];
/** A part's name is never translated. */
const NAMES = ["jack", "screw", "nut"];

function numberOf(field: string, value: number, { kind }: Label<unknown>): Text {
  if (field === "inclination") {
    if (value === 0 || value === 90) return term(value === 0 ? "horizontal" : "vertical");
    return quantity(value, "°");
  }
  // A coefficient of friction may be typed in per cent, but is never printed so.
  if (kind === KINDS.share && field !== "guideFriction") return quantity(100 * value, "%");
  return quantity(value, (kind?.unit ?? "") as Unit);
}

function valueOf(field: string, value: unknown, label: Label<unknown>): Text {
  if (typeof value === "number") return numberOf(field, value, label);
  if (typeof value === "string") return NAMES.includes(field) ? value : term(value);
  if (Array.isArray(value)) return joined(value);
  const preload = value as NonNullable<LifeDesign["preload"]>;
  return "force" in preload ? quantity(preload.force, "N") : quantity(100 * preload.shareOfRating, "% of Ca");
}

/** A design as it was read, in the order of its rows. */
export function inputsOf<Design extends object>(design: Design, labels: Labels<Design>): StatedInput[] {
  return Object.entries(design)
    .filter(([field]) => !NOT_OF_THE_MACHINE.includes(field))
    .map(([field, value]) => {
      const label: Label<unknown> = labels[field as keyof Design];
      return { label: term(label.names[0]), value: valueOf(field, value, label) };
    });
}
