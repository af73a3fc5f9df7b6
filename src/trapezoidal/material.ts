/** The materials that a maker gives figures for. */
export type RatedMaterial =
  "Rg7" | "CuSn12" | "CuAl" | "grey iron" | "cast steel" | "steel" | "stainless steel" | "plastic";

/** We know no p·v limit for these. Each borrows from the weakest rated material of its kind, and that cannot pass a nut. */
const LENDERS = {
  brass: "Rg7",
  "bearing bronze": "Rg7",
  "zinc alloy": "Rg7",
  POM: "plastic",
  "bearing polymer": "plastic",
} as const satisfies Record<string, RatedMaterial>;

export type NutMaterial = RatedMaterial | keyof typeof LENDERS;

export function borrowsFigures(material: NutMaterial): material is keyof typeof LENDERS {
  return material in LENDERS;
}

/** The material whose figures stand for this one. */
export function ratedAs(material: NutMaterial): RatedMaterial {
  return borrowsFigures(material) ? LENDERS[material] : material;
}

/** Whether a part of the `offered` material answers a design that asks for `wanted`. */
export function standsFor(offered: NutMaterial | undefined, wanted: NutMaterial): boolean {
  return offered === wanted || offered === ratedAs(wanted);
}
