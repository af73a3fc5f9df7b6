/** The engine works in these units throughout. The aliases document signatures; they do not convert. */
export type Newtons = number;
export type Millimetres = number;
export type SquareMillimetres = number;
export type Kilometres = number;
export type Megapascals = number;
export type NewtonMetres = number;
export type Kilowatts = number;
export type Rpm = number;
export type MillimetresPerSecond = number;
export type MetresPerMinute = number;
export type Seconds = number;
export type Hours = number;
export type Revolutions = number;
export type Radians = number;
export type Degrees = number;
export type Kilograms = number;
export type KilogramSquareMetres = number;
export type Kelvins = number;
export type NewtonsPerMicrometre = number;
/** 1 is the whole. */
export type Share = number;

/** Standard gravity, m/s². */
export const GRAVITY = 9.80665;
export const MILLIMETRES_PER_INCH = 25.4;

export function toDegrees(angle: Radians): Degrees {
  return (angle * 180) / Math.PI;
}

export function toRadians(angle: Degrees): Radians {
  return (angle * Math.PI) / 180;
}
