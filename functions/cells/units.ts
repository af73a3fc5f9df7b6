import { GRAVITY, MILLIMETRES_PER_INCH as INCH } from "../../src/units";

/** A kind of quantity: what a message calls it, the unit of a bare number, and other units as multiples of that. */
export interface Kind {
  noun: string;
  unit: string;
  factors: ReadonlyMap<string, number>;
}

const POUND = 0.45359237;
const POUND_FORCE = POUND * GRAVITY;

/** A unit without what spelling may vary. Case goes too, except where it tells mega from milli. */
export function unitKey(unit: string): string {
  const plain = unit
    .normalize("NFKC")
    .replace(/[\s^·*⋅.()[\]]/g, "")
    .replace(/[−–]/g, "-")
    .replace(/μ/g, "u");
  return /^(?:mN|MN|mNm|MNm|mW|MW)$/.test(plain) ? plain : plain.toLowerCase();
}

/** `factors` maps spellings, separated by spaces, to their size. */
function kind(noun: string, unit: string, factors: Record<string, number>): Kind {
  const entries = Object.entries(factors).flatMap(([spellings, factor]) =>
    spellings.split(" ").map((spelling) => [unitKey(spelling), factor] as const),
  );
  return { noun, unit, factors: new Map(entries) };
}

function scaled(factors: Record<string, number>, by: number): Record<string, number> {
  return Object.fromEntries(Object.entries(factors).map(([spellings, factor]) => [spellings, factor * by]));
}

const KILOGRAMS = { kg: 1, g: 0.001, "t tonne tonnes": 1000, "lb lbs": POUND };
const MILLIMETRES = { mm: 1, µm: 0.001, cm: 10, dm: 100, m: 1000, km: 1e6, 'in inch inches "': INCH, ft: 12 * INCH };
const SECONDS = { "s sec sek": 1, ms: 0.001, min: 60, "h hr hrs hours std stunden": 3600 };
const MILLIMETRES_PER_SECOND = {
  "mm/s mm/sec": 1,
  "cm/s": 10,
  "m/s m/sec": 1000,
  "mm/min": 1 / 60,
  "m/min": 1000 / 60,
  "in/s ips": INCH,
  "in/min ipm": INCH / 60,
  "ft/min fpm": (12 * INCH) / 60,
};

export const KINDS = {
  // A mass given for a force is its weight.
  force: kind("a force", "N", {
    "N newton": 1,
    daN: 10,
    kN: 1000,
    MN: 1e6,
    "kgf kp": GRAVITY,
    lbf: POUND_FORCE,
    kip: 1000 * POUND_FORCE,
    ...scaled(KILOGRAMS, GRAVITY),
  }),
  mass: kind("a mass", "kg", KILOGRAMS),
  length: kind("a length", "mm", { ...MILLIMETRES, "mm/rev mm/U": 1 }),
  lead: kind("a lead", "mm", { ...MILLIMETRES, "mm/rev mm/U": 1 }),
  diameter: kind("a diameter", "mm", MILLIMETRES),
  ballDiameter: kind("a ball diameter", "mm", MILLIMETRES),
  deviation: kind("a deviation", "µm", scaled(MILLIMETRES, 1000)),
  current: kind("a current", "A", { "A Arms": 1, mA: 0.001 }),
  torqueConstant: kind("a torque constant", "N·m/A", { "Nm/A": 1 }),
  speed: kind("a speed of rotation", "min⁻¹", {
    "min⁻¹ 1/min /min rpm U/min upm rev/min r/min": 1,
    "s⁻¹ 1/s /s rps rev/s U/s": 60,
    "rad/s": 30 / Math.PI,
  }),
  feed: kind("a linear speed", "mm/s", MILLIMETRES_PER_SECOND),
  slidingSpeed: kind("a linear speed", "m/min", scaled(MILLIMETRES_PER_SECOND, 0.06)),
  time: kind("a time", "s", SECONDS),
  torque: kind("a torque", "N·m", {
    "Nm N-m": 1,
    "Nmm mNm": 0.001,
    Ncm: 0.01,
    daNm: 10,
    kNm: 1000,
    "lbfft ftlbf ftlb ft-lb lbft lbf-ft": POUND_FORCE * 0.012 * INCH,
    "lbfin inlbf inlb in-lb lbin lbf-in": POUND_FORCE * 0.001 * INCH,
  }),
  stress: kind("a pressure or stress", "N/mm²", {
    "N/mm² MPa": 1,
    "Pa N/m²": 1e-6,
    kPa: 0.001,
    GPa: 1000,
    bar: 0.1,
    psi: POUND_FORCE / INCH ** 2,
    ksi: (1000 * POUND_FORCE) / INCH ** 2,
  }),
  hours: kind("a time", "h", scaled(SECONDS, 1 / 3600)),
  distance: kind("a length", "km", scaled(MILLIMETRES, 1e-6)),
  acceleration: kind("an acceleration", "mm/s²", { "mm/s²": 1, "m/s²": 1000, "in/s²": INCH, g: 1000 * GRAVITY }),
  temperature: kind("a temperature difference", "K", { "K °C": 1, "°F": 5 / 9 }),
  hardness: kind("a hardness", "HV", { "HV HV10 HV30": 1 }),
  area: kind("an area", "mm²", { "mm²": 1, "cm²": 100, "in²": INCH ** 2 }),
  stiffness: kind("a stiffness", "N/µm", {
    "N/µm kN/mm": 1,
    "N/mm": 0.001,
    "kN/µm": 1000,
    "daN/µm": 10,
    "kgf/µm": GRAVITY,
  }),
  inertia: kind("a moment of inertia", "kg·m²", { "kgm²": 1, "kgcm²": 1e-4, "kgmm²": 1e-6, "gcm²": 1e-7 }),
  power: kind("a power", "kW", { kW: 1, W: 0.001 }),
  angle: kind("an angle", "degrees", { "° deg degree degrees grad": 1, rad: 180 / Math.PI }),
  revolutions: kind("a number of revolutions", "revolutions", { "rev revs revolutions U Umdr Umdrehungen": 1 }),
  share: kind("a share", "", { "%": 0.01 }),
  factor: kind("a plain number", "", {}),
  ratio: kind("a ratio", "", {}),
} satisfies Record<string, Kind>;

/** The size of a unit in the kind's own, if it measures that kind. */
export function sizeOf(unit: string, kind: Kind): number | undefined {
  return kind.factors.get(unitKey(unit));
}

/** The first kind that has this unit. */
export function kindOfUnit(unit: string): Kind | undefined {
  const key = unitKey(unit);
  return Object.values(KINDS).find(({ factors }) => factors.has(key));
}

export function isUnit(text: string): boolean {
  return kindOfUnit(text) !== undefined;
}
