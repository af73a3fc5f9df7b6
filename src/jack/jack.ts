import type { Part } from "../catalog/part";
import type { Millimetres, Newtons, Rpm, Share } from "../units";

export type Series = "MA" | "SJ" | "HS";

/** One combination that Servomech offers: a gear, its ratio and a screw. */
export interface Jack {
  /** The start of its order code: "MA 50 BS 40x10 Mod.A RV", "HS 50 R2 BS 40x10" */
  id: string;
  series: Series;
  /** The 50 of MA 50 */
  size: number;
  /** A: the screw travels and does not turn. B, which includes every HS: the screw turns and the nut travels. */
  model: "A" | "B";
  /** RV, or R1.5 */
  ratioCode: string;
  /** u: turns of the input for one of the screw or nut */
  ratio: number;
  /** "40x10" */
  screwSize: string;
  diameter: Millimetres;
  lead: Millimetres;
  capacity: Newtons;
  maxInputSpeed: Rpm;
  /** At 25 °C */
  maxDutyCycle: Share;
  /** The ball nuts that it can have, weakest first. A Mod.A has one, which is built in. */
  nuts: readonly Part[];
  /** The one of `nuts` that an order code named, else the strongest */
  nut: Part;
  nutIsNamed: boolean;
  /** The stroke as an order code wrote it: "C1500" */
  strokeCode?: string;
  /** Misprints and assumptions in its data */
  notes: Part["notes"];
}
