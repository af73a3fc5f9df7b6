import type { Kelvins, Kilograms, Millimetres, Newtons, NewtonsPerMicrometre } from "../units";
import type { Mounting } from "./mounting";
import { area } from "./section";
import { SHEAR_MODULUS, THERMAL_EXPANSION, YOUNGS_MODULUS } from "./steel";

/** At the nut's worst position: A·E/L where one end takes the thrust, and four times that where both do. */
export function axialStiffness(diameter: Millimetres, length: Millimetres, mounting: Mounting): NewtonsPerMicrometre {
  return ((mounting === "fixed-fixed" ? 4 : 1) * area(diameter) * YOUNGS_MODULUS) / (1000 * length);
}

/** The screw's twist as the nut feels it along the axis: G·π·d⁴/(32·L) · (2π/lead)². */
export function torsionStiffness(diameter: Millimetres, length: Millimetres, lead: Millimetres): NewtonsPerMicrometre {
  return (((SHEAR_MODULUS * Math.PI * diameter ** 4) / (32 * length)) * ((2 * Math.PI) / lead) ** 2) / 1000;
}

/** 1/R = Σ 1/R_i */
export function seriesStiffness(stiffnesses: readonly NewtonsPerMicrometre[]): NewtonsPerMicrometre {
  return 1 / stiffnesses.reduce((sum, stiffness) => sum + 1 / stiffness, 0);
}

/** ΔL = α · L · ΔT */
export function expansion(length: Millimetres, temperatureRise: Kelvins): Millimetres {
  return THERMAL_EXPANSION * length * temperatureRise;
}

/** The pull that stretches a screw by as much as it will grow: F = S · α · ΔT · E · A. Kammerer. */
export function stretchForce(diameter: Millimetres, temperatureRise: Kelvins, safety = 1): Newtons {
  return safety * THERMAL_EXPANSION * temperatureRise * YOUNGS_MODULUS * area(diameter);
}

/** Of a mass on a spring, in Hz: f = √(K/m) / 2π */
export function naturalFrequency(stiffness: NewtonsPerMicrometre, mass: Kilograms): number {
  return Math.sqrt((1e6 * stiffness) / mass) / (2 * Math.PI);
}
