export type NutMaterial =
  "Rg7" | "CuSn12" | "CuAl" | "grey iron" | "cast steel" | "steel" | "stainless steel" | "plastic";
