import { message, oneOf, type Text } from "../../../src/messages/message";
import type { Unit } from "../../../src/messages/quantity";
import { measuresOf, plainSigns } from "./unit-grammar";
import { ANGLE, LENGTH, TIME, type Dimension } from "./unit-symbols";

/** What screw drives have, in the kind's own unit, and the likely cause of a figure outside it. */
export interface Plausible {
  least: number;
  most: number;
  ifSmall?: Text;
  ifLarge?: Text;
}

type KindUnit = Unit | "HV" | "degrees" | "revolutions";

/** A kind of quantity: what a message calls it, the unit of a bare number, and the units that a message offers. */
export interface Kind {
  noun: Text;
  unit: KindUnit;
  inchUnits: Text;
  plausible: Plausible;
  /** The size of the kind's unit in each dimension that it may be given in */
  sizes: ReadonlyMap<Dimension, number>;
}

/** `others` are the same unit in another dimension, as mm/rev is for mm. */
function kind(noun: Text, unit: KindUnit, inchUnits: string, plausible: Plausible, ...others: string[]): Kind {
  const measures = [unit, ...others].flatMap((spelling) => measuresOf(spelling).slice(0, 1));
  const sizes = new Map(measures.map(({ dimension, size }) => [dimension, size]));
  return { noun, unit, inchUnits: oneOf(inchUnits.split(", ")), plausible, sizes };
}

function upTo(most: number, ifLarge?: Text): Plausible {
  return { least: 0, most, ifLarge };
}

function perhapsIn(...units: string[]): Text {
  return message("likelyCause.unit", { units: oneOf(units) });
}

const INCHES = message("likelyCause.inches");
const SIZE_CODE = message("likelyCause.size");

// The ranges reach past the makers' catalogs: from miniature screws of 1.8 × 0.5 mm to jacks for 2000 t.
export const KINDS = {
  force: kind(message("kindOfQuantity.force"), "N", "lbf, ozf, kip", upTo(1e8)),
  mass: kind(message("kindOfQuantity.mass"), "kg", "lb, oz", upTo(1e7, message("likelyCause.grams"))),
  length: kind(message("kindOfQuantity.length"), "mm", "in, ft", upTo(1e5, perhapsIn("µm")), "mm/rev"),
  span: kind(message("kindOfQuantity.span"), "mm", "in, ft", {
    least: 10,
    most: 5e4,
    ifSmall: message("likelyCause.metresOrInches"),
  }),
  lead: kind(
    message("kindOfQuantity.lead"),
    "mm",
    "in, TPI",
    { least: 0.5, most: 300, ifSmall: INCHES, ifLarge: SIZE_CODE },
    "mm/rev",
  ),
  diameter: kind(message("kindOfQuantity.diameter"), "mm", "in", {
    least: 1.6,
    most: 500,
    ifSmall: INCHES,
    ifLarge: SIZE_CODE,
  }),
  ballDiameter: kind(message("kindOfQuantity.ballDiameter"), "mm", "in", {
    least: 0.4,
    most: 40,
    ifSmall: INCHES,
    ifLarge: perhapsIn("µm"),
  }),
  deviation: kind(message("kindOfQuantity.deviation"), "µm", "in, thou", upTo(1e6, message("likelyCause.position"))),
  current: kind(message("kindOfQuantity.current"), "A", "A", upTo(5000, perhapsIn("mA"))),
  voltage: kind(message("kindOfQuantity.voltage"), "V", "V", upTo(1500)),
  frequency: kind(message("kindOfQuantity.frequency"), "Hz", "Hz", upTo(1e4)),
  torqueConstant: kind(
    message("kindOfQuantity.torqueConstant"),
    "N·m/A",
    "oz-in/A, lbf-in/A",
    upTo(500, perhapsIn("mN·m/A")),
  ),
  speed: kind(message("kindOfQuantity.speed"), "min⁻¹", "rpm, rev/s", upTo(1e5, message("likelyCause.steps")), "rpm"),
  feed: kind(message("kindOfQuantity.linearSpeed"), "mm/s", "in/s, ipm, ft/min", upTo(1e4, perhapsIn("mm/min"))),
  slidingSpeed: kind(message("kindOfQuantity.linearSpeed"), "m/min", "ft/min, in/s", upTo(2000, perhapsIn("mm/min"))),
  time: kind(message("kindOfQuantity.time"), "s", "s, min, h", upTo(Infinity)),
  torque: kind(message("kindOfQuantity.torque"), "N·m", "oz-in, lbf-in, lbf-ft", upTo(1e6, perhapsIn("N·mm"))),
  stress: kind(message("kindOfQuantity.stress"), "N/mm²", "psi, ksi", upTo(1e6, perhapsIn("Pa"))),
  hours: kind(message("kindOfQuantity.time"), "h", "h", upTo(1e7, message("likelyCause.cycles"))),
  distance: kind(message("kindOfQuantity.length"), "km", "in, ft, miles", upTo(1e8, perhapsIn("mm"))),
  acceleration: kind(message("kindOfQuantity.acceleration"), "mm/s²", "in/s², ft/s², g", upTo(1e6)),
  jerk: kind(message("kindOfQuantity.jerk"), "mm/s³", "in/s³, ft/s³", upTo(1e10)),
  temperature: kind(message("kindOfQuantity.temperature"), "K", "°F", upTo(1000)),
  hardness: kind(message("kindOfQuantity.hardness"), "HV", "HV", upTo(3000)),
  area: kind(message("kindOfQuantity.area"), "mm²", "in²", upTo(1e7)),
  stiffness: kind(
    message("kindOfQuantity.stiffness"),
    "N/µm",
    "lbf/in, lbf/µin",
    upTo(1e5, perhapsIn("N/mm", "lbf/in")),
  ),
  inertia: kind(
    message("kindOfQuantity.inertia"),
    "kg·m²",
    "lb-in², oz-in², oz-in-s²",
    upTo(1000, perhapsIn("kg·cm²", "g·cm²")),
  ),
  power: kind(message("kindOfQuantity.power"), "kW", "hp", upTo(5000, perhapsIn("W"))),
  angle: kind(message("kindOfQuantity.angle"), "degrees", "degrees", upTo(Infinity)),
  revolutions: kind(message("kindOfQuantity.revolutions"), "revolutions", "revolutions", upTo(Infinity)),
  share: kind(message("kindOfQuantity.share"), "", "", upTo(Infinity), "10^2 %"),
  factor: kind(message("kindOfQuantity.factor"), "", "", upTo(Infinity)),
  ratio: kind(message("kindOfQuantity.ratio"), "", "", upTo(1e4)),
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
