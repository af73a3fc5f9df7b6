import { GRAVITY, MILLIMETRES_PER_INCH } from "../units";

export type UnitSystem = "metric" | "inch";

const INCH = MILLIMETRES_PER_INCH;
const FOOT = 12 * INCH;
const POUND = 0.45359237;
const POUND_FORCE = POUND * GRAVITY;
const PSI = POUND_FORCE / INCH ** 2;

/** Each unit that results are shown in. Where inch users have another: its name, and its size in the metric one. */
const IN_INCHES = {
  "": null,
  "%": null,
  "% of Ca": null,
  "°": null,
  "°C": null,
  K: null,
  "1/K": null,
  s: null,
  min: null,
  h: null,
  "min⁻¹": null,
  "rad/s": null,
  "rad/s²": null,
  Hz: null,
  W: null,
  J: null,
  A: null,
  V: null,
  Ω: null,
  mH: null,
  "cm³": null,
  g: null,
  µm: ["in", 1000 * INCH],
  mm: ["in", INCH],
  m: ["ft", FOOT / 1000],
  km: ["mi", (5280 * FOOT) / 1e6],
  "mm²": ["in²", INCH ** 2],
  "mm³": ["in³", INCH ** 3],
  "mm⁴": ["in⁴", INCH ** 4],
  "mm/s": ["in/s", INCH],
  "mm/min": ["in/min", INCH],
  "m/s": ["ft/s", FOOT / 1000],
  "m/min": ["ft/min", FOOT / 1000],
  "mm/s²": ["in/s²", INCH],
  "m/s²": ["in/s²", INCH / 1000],
  "mm/s³": ["in/s³", INCH],
  N: ["lbf", POUND_FORCE],
  kN: ["lbf", POUND_FORCE / 1000],
  "N/mm": ["lbf/in", POUND_FORCE / INCH],
  "N/µm": ["lbf/in", POUND_FORCE / (1000 * INCH)],
  "N/mm²": ["psi", PSI],
  "N/mm²·m/min": ["psi·ft/min", (PSI * FOOT) / 1000],
  "N·m": ["lbf·in", (POUND_FORCE * INCH) / 1000],
  "N·m/A": ["lbf·in/A", (POUND_FORCE * INCH) / 1000],
  kW: ["hp", (550 * POUND_FORCE * FOOT) / 1e6],
  kg: ["lb", POUND],
  "kg/m³": ["lb/in³", POUND / (INCH / 1000) ** 3],
  "kg·m²": ["lb·in²", POUND * (INCH / 1000) ** 2],
} as const satisfies Record<string, readonly [string, number] | null>;

export type Unit = keyof typeof IN_INCHES;

export interface Quantity {
  value: number;
  unit: Unit;
}

export function quantity(value: number, unit: Unit): Quantity {
  return { value, unit };
}

export function inSystem({ value, unit }: Quantity, system?: UnitSystem): { value: number; unit: string } {
  const inch = system === "inch" && IN_INCHES[unit];
  return inch ? { value: value / inch[1], unit: inch[0] } : { value, unit };
}
