import type { Shaft } from "../shaft/section";
import type { Millimetres } from "../units";

/** What the rules that every screw shares need to know of one. */
export interface Screw {
  maker?: string;
  kind: "ball" | "sliding";
  /** Nominal */
  diameter: Millimetres;
  shaft?: Shaft;
  nutLength?: Millimetres;
  /** A jack's length runs from its housing to the load, and not between two bearings */
  inJack?: boolean;
}
