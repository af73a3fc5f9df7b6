import type { AxisDesign, LifeDesign } from "../design/design";
import type { NewtonMetres, Rpm, Share } from "../units";

/** How one motor reaches several jacks. */
export type Layout = "line" | "centre" | "H";

export interface DriveTrainDesign {
  /** Of the whole load, on the most loaded jack */
  loadShare?: Share;
  layout?: Layout;
  /** Of one shaft with its couplings */
  shaftEfficiency?: Share;
  bevelEfficiency?: Share;
  /** Of the bevel gear next to the motor */
  bevelRatio?: number;
  /** The most that a shaft may carry */
  shaftTorque?: NewtonMetres;
  motorReserve?: number;
}

export interface JackDesign extends AxisDesign, LifeDesign, DriveTrainDesign {
  /** At the jack's input shaft, in place of a feed */
  inputSpeed?: Rpm;
  model?: "A" | "B";
  ratio?: string[];
  nut?: string;
  /** What the user's brake holds: at the jack's input, or at the motor of a lift system */
  brakeTorque?: NewtonMetres;
  /** How many share the load */
  jacks?: number;
}
