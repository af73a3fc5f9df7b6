import { once } from "./lazy";
import type { Misprint } from "./table";
import { TABLES } from "./tables";
import textMisprints from "./text-misprints.json";

/** Every known misprint: those in tables, then those in the makers' formulas and examples. */
export const allMisprints = once((): readonly (Misprint & { table: string })[] => [
  ...TABLES.flatMap(({ name, misprints }) => misprints.map((misprint) => ({ table: name, ...misprint }))),
  ...textMisprints,
]);
