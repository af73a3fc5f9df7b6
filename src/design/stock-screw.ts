import type { Catalog } from "../catalog/catalog";
import type { Part } from "../catalog/part";
import { numberIn, textIn } from "../catalog/table";
import { figure } from "../wording";
import type { SlidingDesign } from "./design";

/** The screws that a nut's maker lists in its size. */
export function screwsFor(nut: Part, catalog: Catalog): Part[] {
  const type = nut.type === "ball nut" ? "ball screw" : "trapezoidal screw";
  return catalog
    .ofType(type)
    .filter(({ values }) => values.Size === nut.values.Size && values.Maker === nut.values.Maker);
}

/** The order code of the shortest stock screw that is long enough; else the designation and length to have made. */
export function screwToOrder(nut: Part, catalog: Catalog, design: SlidingDesign): string {
  const { hand = "right", screwMaterial = "carbon steel", stroke } = design;
  const travel = stroke === undefined ? 0 : stroke + (design.nutLength ?? numberIn(nut, "Nut length") ?? 0);
  const needed = Math.max(design.length ?? 0, design.bucklingLength ?? 0, travel);
  const lengthOf = (screw: Part): number => numberIn(screw, "Length") ?? 0;
  const [stock] = screwsFor(nut, catalog)
    .filter(
      (screw) =>
        [hand, "both"].includes(textIn(screw, "Hand") ?? "right") &&
        (textIn(screw, "Material") ?? "carbon steel") === screwMaterial,
    )
    .filter((screw) => needed > 0 && lengthOf(screw) >= needed)
    .sort((one, other) => lengthOf(one) - lengthOf(other));
  if (stock) return textIn(stock, "Order code") ?? stock.id;
  const extras = [
    hand === "left" && "LH",
    screwMaterial === "stainless steel" && "stainless",
    needed > 0 && `${figure(needed)} mm`,
  ];
  return [textIn(nut, "Size"), ...extras].filter(Boolean).join(", ");
}
