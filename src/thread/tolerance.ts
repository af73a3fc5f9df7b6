import type { Millimetres } from "../units";
import type { Thread } from "./thread";

/** The least root diameter d3 of a Tr screw in tolerance class 7e, by diameter and pitch. DIN 103. */
const LEAST_ROOT_7E: Record<string, Millimetres | undefined> = {
  "10x2": 7.191, "10x3": 6.15, "12x3": 8.135, "14x3": 10.135, "14x4": 9.074, "16x4": 11.074, "18x4": 13.074,
  "20x4": 15.074, "20x5": 14.044, "22x5": 16.044, "24x5": 18.019,
}; // prettier-ignore

/** Undefined for a size whose limits we do not have. Further starts widen only the tolerance of the flanks. */
export function leastRoot({ form, diameter, pitch }: Thread): Millimetres | undefined {
  return form === "trapezoidal" ? LEAST_ROOT_7E[`${diameter}x${pitch}`] : undefined;
}
