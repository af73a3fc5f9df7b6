import type { AxisDesign, DriveDesign, LifeDesign, SlidingDesign } from "../design/design";
import type { Kilograms, KilogramSquareMetres, Share } from "../units";

type Load = "force" | "mass" | "inclination" | "guideFriction";
type Shared = Load | "feed" | "stroke" | "strokeTime" | "dutyCycle" | "length" | "lead" | "language" | "units";

/** What a designer states for a servo axis. A field left out was not given. */
export interface MotorDesign
  extends
    Pick<AxisDesign, Shared>,
    Pick<DriveDesign, "bearingEfficiency">,
    Pick<LifeDesign, "preload">,
    Pick<SlidingDesign, "friction" | "nutMaterial"> {
  jack?: string;
  /** A part or a thread */
  screw?: string;
  /** Of a screw that is known by its lead alone, bearings included */
  efficiency?: Share;
  movedMass?: Kilograms;
  /** mm/s² */
  acceleration?: number;
  /** Turns of the motor for one of the screw, or of the jack's input */
  gearRatio?: number;
  gearEfficiency?: Share;
  /** Both at the motor's shaft */
  gearInertia?: KilogramSquareMetres;
  extraInertia?: KilogramSquareMetres;
  /** The most that the axis may have, in inertias of the motor */
  inertiaRatio?: number;
  /** "holds": the brake closes in every pause, and relieves the motor */
  brake?: "yes" | "no" | "holds";
  brakeSafety?: number;
}
