import type { Part } from "../catalog/part";
import { numberIn, textIn } from "../catalog/table";
import type { KilogramSquareMetres, NewtonMetres, Newtons, Rpm, Seconds, Share } from "../units";
import { envelopeOf, type Envelope, type Supply } from "./envelope";

/** A motor as it is ordered. What a user's catalog leaves out is absent, and leaves its checks open. */
export interface Motor {
  part: Part;
  ratedTorque?: NewtonMetres;
  peakTorque?: NewtonMetres;
  /** The peak torque by speed, on its drive */
  envelope: Envelope;
  ratedSpeed?: Rpm;
  maxSpeed?: Rpm;
  /** With the brake's, where one is fitted and the catalog gives it */
  inertia?: KilogramSquareMetres;
  brakeTorque?: NewtonMetres;
  /** The share of ten minutes for which a winding for intermittent duty (S3) may carry its rated torque */
  dutyLimit?: Share;
  /** What the RMS torque may reach: the rated torque, or the RMS of the S3 cycle */
  continuousTorque?: NewtonMetres;
  timeConstant?: Seconds;
  /** The ambient temperatures, in °C, for which the ratings hold */
  ambient: { least: number; most: number };
  /** What the shaft may carry */
  radialLoad?: Newtons;
  axialLoad?: Newtons;
}

/** Servomech, section 5.1. Being the narrower range, it also stands for built-in motors whose own is not listed. */
const SERVO_AMBIENT = { least: 0, most: 40 };
/** The site conditions of IEC 60034-1, for which motors are rated unless their maker says otherwise */
const STANDARD_AMBIENT = { least: -15, most: 40 };

export function isLinearmech(part: Part): boolean {
  return /^BM \d/.test(textIn(part, "Size") ?? part.id);
}

export function motorOf(part: Part, hasBrake: boolean, supply: Supply = {}): Motor {
  const ratedTorque = numberIn(part, "Rated torque");
  const percent = numberIn(part, "Duty limit");
  const dutyLimit = percent && percent / 100;
  const minutes = numberIn(part, "Thermal time constant");
  return {
    part,
    ratedTorque,
    peakTorque: numberIn(part, "Peak torque"),
    envelope: envelopeOf(part, supply),
    ratedSpeed: numberIn(part, "Rated speed"),
    maxSpeed: numberIn(part, "Max speed"),
    inertia: (hasBrake ? numberIn(part, "Inertia with brake") : undefined) ?? numberIn(part, "Rotor inertia"),
    brakeTorque: numberIn(part, "Brake torque"),
    dutyLimit,
    continuousTorque: ratedTorque && ratedTorque * Math.sqrt(dutyLimit ?? 1),
    timeConstant: minutes && 60 * minutes,
    ambient: isLinearmech(part) || part.rowNumber === undefined ? SERVO_AMBIENT : STANDARD_AMBIENT,
    radialLoad: numberIn(part, "Radial load"),
    axialLoad: numberIn(part, "Axial load"),
  };
}
