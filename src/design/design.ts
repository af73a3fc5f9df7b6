import type { ToleranceClass } from "../ballscrew/acceptance/tolerance";
import type { LoadMethod } from "../ballscrew/mean-load";
import type { Language } from "../messages/catalogs";
import type { UnitSystem } from "../messages/quantity";
import type { Mounting } from "../shaft/mounting";
import type { Hand } from "../thread/thread";
import type { NutMaterial } from "../trapezoidal/material";
import type {
  Degrees,
  Hours,
  Kilograms,
  Kilometres,
  Millimetres,
  MillimetresPerSecond,
  Newtons,
  NewtonsPerMicrometre,
  Rpm,
  Seconds,
  Share,
} from "../units";

/** What a designer states for any screw. Each field is a label of the design block; one left out was not given. */
export interface AxisDesign {
  force?: Newtons;
  mass?: Kilograms;
  /** Balances the weight, and adds to the moved mass */
  counterweight?: Kilograms;
  /** 0 is horizontal, 90 vertical */
  inclination?: Degrees;
  guideFriction?: number;
  feed?: MillimetresPerSecond;
  stroke?: Millimetres;
  strokeTime?: Seconds;
  /** mm/s². Or the time from rest to the top speed */
  acceleration?: number;
  accelerationTime?: Seconds;
  length?: Millimetres;
  mounting?: Mounting;
  bucklingLength?: Millimetres;
  bucklingMounting?: Mounting;
  loadType?: "compression" | "tension";
  bucklingSafety?: number;
  lubrication?: "grease" | "oil" | "dry";
  selfLocking?: "no" | "static" | "dynamic";
  /** The share of any ten minutes in which the screw runs */
  dutyCycle?: Share;
  /** Radial, on the nut */
  sideLoad?: Newtons;
  /** Ambient, °C */
  temperature?: number;
  overPeople?: "yes" | "no";
  minDiameter?: Millimetres;
  maxDiameter?: Millimetres;
  rankBy?: "torque" | "capacity";
  hand?: Hand;
  lead?: Millimetres;
  maker?: string[];
  family?: string[];
  language?: Language;
  units?: UnitSystem;
}

/** For a screw that is driven directly. */
export interface DriveDesign {
  speed?: Rpm;
  bearingEfficiency?: Share;
}

export type RuleMaker = "ATLANTA" | "PTS" | "Kammerer";

export interface SlidingDesign extends AxisDesign, DriveDesign {
  nutMaterial?: NutMaterial;
  nutLength?: Millimetres;
  screwMaterial?: "carbon steel" | "stainless steel";
  friction?: number;
  /** Of a sliding thrust bearing, which replaces the bearing efficiency */
  collarDiameter?: Millimetres;
  collarFriction?: number;
  rules?: "maker" | "strict" | RuleMaker;
}

/** For anything that rolls. */
export interface LifeDesign {
  staticSafety?: number;
  lifeHours?: Hours;
  lifeKm?: Kilometres;
  /** Strokes out and back */
  lifeCycles?: number;
  lifeMethod?: LoadMethod;
  /** Hours of the screw's cycle over hours of the machine */
  utilisation?: Share;
  reliability?: Share;
  shock?: number;
  preload?: { force: Newtons } | { shareOfRating: Share };
}

/** How a ball screw's track is made */
export const PROCESSES = ["ground", "rolled", "whirled"] as const;
export type Process = (typeof PROCESSES)[number];

export interface BallDesign extends AxisDesign, DriveDesign, LifeDesign {
  process?: Process | "any";
  /** Strict rules cap Ca at what the nut's geometry gives */
  rules?: "maker" | "strict";
  nutType?: "single" | "double" | "driven" | "any";
  /** The least that the axis needs */
  stiffness?: NewtonsPerMicrometre;
  /** Of one fixed bearing */
  bearingStiffness?: NewtonsPerMicrometre;
  /** A support, a family of supports or of Kammerer's bearings, or "own" to leave the bearing out of the check */
  endBearing?: string;
  /** The least axial natural frequency, Hz */
  frequency?: number;
  /** The greatest position error, µm */
  accuracy?: number;
  /** Of the screw, K */
  temperatureRise?: number;
  toleranceClass?: ToleranceClass;
}
