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

/** Without the machined ends. 0 where the design states no length. */
export function lengthToOrder(design: SlidingDesign, nutLength = 0): number {
  const { length = 0, bucklingLength = 0, stroke } = design;
  return Math.max(length, bucklingLength, stroke === undefined ? 0 : stroke + (design.nutLength ?? nutLength));
}

/** The shortest stock screw that is long enough. */
export function stockScrew(nut: Part, catalog: Catalog, design: SlidingDesign): Part | undefined {
  const { hand = "right", screwMaterial = "carbon steel" } = design;
  const needed = lengthToOrder(design, numberIn(nut, "Nut length"));
  const lengthOf = (screw: Part): number => numberIn(screw, "Length") ?? 0;
  return screwsFor(nut, catalog)
    .filter(
      (screw) =>
        [hand, "both"].includes(textIn(screw, "Hand") ?? "right") &&
        (textIn(screw, "Material") ?? "carbon steel") === screwMaterial,
    )
    .filter((screw) => needed > 0 && lengthOf(screw) >= needed)
    .sort((one, other) => lengthOf(one) - lengthOf(other))[0];
}

/** The order code of a stock screw; else the designation and length to have made. */
export function screwToOrder(nut: Part, catalog: Catalog, design: SlidingDesign): string {
  const stock = stockScrew(nut, catalog, design);
  if (stock) return textIn(stock, "Order code") ?? stock.id;
  const { hand, screwMaterial } = design;
  const needed = lengthToOrder(design, numberIn(nut, "Nut length"));
  const extras = [
    hand === "left" && "LH",
    screwMaterial === "stainless steel" && "stainless",
    needed > 0 && `${figure(needed)} mm`,
  ];
  return [textIn(nut, "Size"), ...extras].filter(Boolean).join(", ");
}
