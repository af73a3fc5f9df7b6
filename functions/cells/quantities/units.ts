import { measuresOf, plainSigns } from "./unit-grammar";
import { ANGLE, LENGTH, TIME, type Dimension } from "./unit-symbols";

/** What screw drives have, in the kind's own unit, and the likely cause of a figure outside it. */
export interface Plausible {
  least: number;
  most: number;
  ifSmall?: string;
  ifLarge?: string;
}

/** A kind of quantity: what a message calls it, the unit of a bare number, and the units that a message offers. */
export interface Kind {
  noun: string;
  unit: string;
  inchUnits: string;
  plausible: Plausible;
  /** The size of the kind's unit in each dimension that it may be given in */
  sizes: ReadonlyMap<Dimension, number>;
}

/** `others` are the same unit in another dimension, as mm/rev is for mm. */
function kind(noun: string, unit: string, inchUnits: string, plausible: Plausible, ...others: string[]): Kind {
  const measures = [unit, ...others].flatMap((spelling) => measuresOf(spelling).slice(0, 1));
  return { noun, unit, inchUnits, plausible, sizes: new Map(measures.map(({ dimension, size }) => [dimension, size])) };
}

function upTo(most: number, ifLarge?: string): Plausible {
  return { least: 0, most, ifLarge };
}

const INCHES = "Is it in inches?";
const SIZE_CODE = 'Is it a size, such as 1605 for "16x5"?';

// The ranges reach past the makers' catalogs: from miniature screws of 1.8 × 0.5 mm to jacks for 2000 t.
export const KINDS = {
  force: kind("a force", "N", "lbf, ozf or kip", upTo(1e8)),
  mass: kind("a mass", "kg", "lb or oz", upTo(1e7, "Is it in grams?")),
  length: kind("a length", "mm", "in or ft", upTo(1e5, "Is it in µm?"), "mm/rev"),
  span: kind("a screw's length", "mm", "in or ft", { least: 10, most: 5e4, ifSmall: "Is it in metres or inches?" }),
  lead: kind("a lead", "mm", "in or TPI", { least: 0.5, most: 300, ifSmall: INCHES, ifLarge: SIZE_CODE }, "mm/rev"),
  diameter: kind("a diameter", "mm", "in", { least: 1.6, most: 500, ifSmall: INCHES, ifLarge: SIZE_CODE }),
  ballDiameter: kind("a ball diameter", "mm", "in", { least: 0.4, most: 40, ifSmall: INCHES, ifLarge: "Is it in µm?" }),
  deviation: kind("a deviation", "µm", "in or thou", upTo(1e6, "Is it a position?")),
  current: kind("a current", "A", "A", upTo(5000, "Is it in mA?")),
  torqueConstant: kind("a torque constant", "N·m/A", "oz-in/A or lbf-in/A", upTo(500, "Is it in mN·m/A?")),
  speed: kind("a speed of rotation", "min⁻¹", "rpm or rev/s", upTo(1e5, "Is it in steps or counts?"), "rpm"),
  feed: kind("a linear speed", "mm/s", "in/s, ipm or ft/min", upTo(1e4, "Is it in mm/min?")),
  slidingSpeed: kind("a linear speed", "m/min", "ft/min or in/s", upTo(2000, "Is it in mm/min?")),
  time: kind("a time", "s", "s, min or h", upTo(Infinity)),
  torque: kind("a torque", "N·m", "oz-in, lbf-in or lbf-ft", upTo(1e6, "Is it in N·mm?")),
  stress: kind("a pressure or stress", "N/mm²", "psi or ksi", upTo(1e6, "Is it in Pa?")),
  hours: kind("a time", "h", "h", upTo(1e7, "Is it in revolutions or cycles?")),
  distance: kind("a length", "km", "in, ft or miles", upTo(1e8, "Is it in mm?")),
  acceleration: kind("an acceleration", "mm/s²", "in/s², ft/s² or g", upTo(1e6)),
  temperature: kind("a temperature difference", "K", "°F", upTo(1000)),
  hardness: kind("a hardness", "HV", "HV", upTo(3000)),
  area: kind("an area", "mm²", "in²", upTo(1e7)),
  stiffness: kind("a stiffness", "N/µm", "lbf/in or lbf/µin", upTo(1e5, "Is it in N/mm or lbf/in?")),
  inertia: kind("a moment of inertia", "kg·m²", "lb-in², oz-in² or oz-in-s²", upTo(1000, "Is it in kg·cm² or g·cm²?")),
  power: kind("a power", "kW", "hp", upTo(5000, "Is it in W?")),
  angle: kind("an angle", "degrees", "degrees", upTo(Infinity)),
  revolutions: kind("a number of revolutions", "revolutions", "revolutions", upTo(Infinity)),
  share: kind("a share", "", "", upTo(Infinity), "10^2 %"),
  factor: kind("a plain number", "", "", upTo(Infinity)),
  ratio: kind("a ratio", "", "", upTo(1e4)),
} satisfies Record<string, Kind>;

/** A unit without what spelling may vary: two spellings of one unit have the same key. */
export function unitKey(unit: string): string {
  if (/^\W*%\W*$/.test(unit)) return "%";
  const [measure] = measuresOf(unit).slice(-1);
  if (!measure) return plainSigns(unit).toLowerCase();
  const dimension = measure.dimension === -TIME ? ANGLE - TIME : measure.dimension;
  return `${dimension} ${measure.size.toPrecision(12)}`;
}

/** The size of a unit in the kind's own, if it measures that kind. */
export function sizeOf(unit: string, kind: Kind): number | undefined {
  for (const { dimension, size } of measuresOf(unit)) {
    const own = kind.sizes.get(dimension);
    // Rounding takes off the noise of the way through SI, so that 1 m is exactly 1000 mm.
    if (own) return own === size ? 1 : Number((size / own).toPrecision(15));
  }
  return undefined;
}

/** The lead in mm that one of a unit such as TPI stands for. Twice as many are half that lead. */
export function leadOfOne(unit: string): number | undefined {
  const measure = measuresOf(unit).find(({ dimension }) => dimension === ANGLE - LENGTH);
  return measure && Number((1000 / measure.size).toPrecision(15));
}

/** A ton is 2000 lb in America, 2240 lb in Britain and 1000 kg elsewhere. */
export function isTon(unit: string): boolean {
  return /^\W*ton(?:s|f|s?[ -]force)?\W*$/i.test(unit);
}

const ALL_KINDS: Kind[] = Object.values(KINDS);

/** The first kind that has this unit. */
export function kindOfUnit(unit: string): Kind | undefined {
  if (isTon(unit)) return KINDS.force;
  const measures = measuresOf(unit);
  if (measures.length === 0) return undefined;
  if (leadOfOne(unit)) return KINDS.lead;
  return ALL_KINDS.find(({ sizes }) => measures.some(({ dimension }) => sizes.has(dimension)));
}

export function isUnit(text: string): boolean {
  return kindOfUnit(text) !== undefined;
}
