import type { AxisDesign, BallDesign, DriveDesign, LifeDesign, SlidingDesign } from "../design/design";
import type { Kilograms, KilogramSquareMetres, NewtonMetres, Share } from "../units";

type Load = "force" | "mass" | "counterweight" | "inclination" | "guideFriction";
type Travel = "feed" | "stroke" | "strokeTime" | "acceleration" | "accelerationTime" | "dutyCycle";
type Conditions = "temperature" | "overPeople" | "sideLoad" | "mounting" | "loadType" | "lubrication";
type Shared = Load | Travel | Conditions | "length" | "lead" | "maker" | "language" | "units";

/** What a designer states for a servo axis. A field left out was not given. */
export interface MotorDesign
  extends
    Pick<AxisDesign, Shared>,
    Pick<DriveDesign, "bearingEfficiency">,
    Pick<LifeDesign, "preload" | "staticSafety">,
    Pick<BallDesign, "endBearing">,
    Pick<SlidingDesign, "friction" | "nutMaterial"> {
  jack?: string;
  /** A part or a thread */
  screw?: string;
  /** Of a screw that is known by its lead alone, bearings included */
  efficiency?: Share;
  movedMass?: Kilograms;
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
  /** Of bearings, seals and preload, at the screw */
  frictionTorque?: NewtonMetres;
  /** The drive's supply, V */
  voltage?: number;
  /** The most that the drive gives, A */
  driveCurrent?: number;
  motorType?: "servo" | "stepper" | "any";
  /** A stepper's torque on its curve, over the torque that is needed */
  torqueReserve?: number;
  /** In a full step */
  microsteps?: number;
}
