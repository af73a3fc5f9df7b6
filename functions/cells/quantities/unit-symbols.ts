import { GRAVITY, MILLIMETRES_PER_INCH } from "../../../src/units";

/**
 * A dimension is one number with a digit, to base 64, for each base quantity. Multiplying two units adds their
 * dimensions, and a power multiplies it.
 */
export type Dimension = number;
export const [MASS, LENGTH, TIME, ANGLE, CURRENT, TEMPERATURE, HARDNESS, SHARE, FREQUENCY] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8,
].map((digit) => 64 ** digit);
export const ACCELERATION = LENGTH - 2 * TIME;
export const FORCE = MASS + ACCELERATION;
export const TORQUE = FORCE + LENGTH;
export const STRESS = FORCE - 2 * LENGTH;
export const POWER = TORQUE - TIME;

/** One way to read a unit. The size is in kg, m, s, revolutions, A and K. */
export interface Measure {
  dimension: Dimension;
  size: number;
}

// The international inch and pound of 1959, and the units that NIST SP 811 derives from them.
const INCH = MILLIMETRES_PER_INCH / 1000;
const FOOT = 12 * INCH;
const POUND = 0.45359237;
const POUND_FORCE = POUND * GRAVITY;

const PREFIXES: Record<string, number> = { u: 1e-6, m: 1e-3, c: 0.01, d: 0.1, da: 10, k: 1e3, M: 1e6, G: 1e9 };
const PREFIX_WORDS: Record<string, string[]> = {
  u: ["micro", "mikro"],
  m: ["milli"],
  c: ["centi", "zenti"],
  d: ["deci", "dezi"],
  da: ["deca", "deka"],
  k: ["kilo"],
  M: ["mega"],
  G: ["giga"],
};

/** Symbols, words (which take a plural s), dimension, size, and the prefixes that it is met with. */
type Definition = [symbols: string, words: string, dimension: Dimension, size: number, prefixes?: string];

const METRIC: Definition[] = [
  ["m", "metre meter", LENGTH, 1, "u m c d k"],
  ["", "micron", LENGTH, 1e-6],
  ["g", "gram gramme gramm", MASS, 0.001, "k"],
  ["kgs", "", MASS, 1],
  ["t", "tonne tonnen metricton", MASS, 1000],
  ["N", "newton", FORCE, 1, "m c da k M"],
  ["gf", "gramforce", FORCE, GRAVITY / 1000, "k"],
  ["kp", "kilopond", FORCE, GRAVITY],
  ["tf", "tonneforce", FORCE, 1000 * GRAVITY],
  ["Pa", "pascal", STRESS, 1, "k M G"],
  ["", "bar", STRESS, 1e5],
  ["W", "watt", POWER, 1, "m k M"],
  ["PS", "", POWER, 75 * GRAVITY],
  ["s sec sek", "second sekunde sekunden", TIME, 1, "u m"],
  ["secs", "", TIME, 1],
  ["", "min minute minuten", TIME, 60],
  ["h std", "hr hour stunde stunden", TIME, 3600],
  ["r U Umdr", "rev revolution turn umdrehung umdrehungen", ANGLE, 1],
  ["rpm upm", "", ANGLE - TIME, 1 / 60, "k"],
  ["rps", "", ANGLE - TIME, 1],
  ["° grad", "deg degree", ANGLE, 1 / 360],
  ["rad", "radian", ANGLE, 1 / (2 * Math.PI), "m"],
  ["arcmin", "", ANGLE, 1 / 21600],
  ["A Arms Aeff", "amp ampere", CURRENT, 1, "m"],
  ["V VAC Vrms Veff", "volt", POWER - CURRENT, 1],
  // A dimension of its own, since the 50 Hz of a motor's supply are not its speed.
  ["Hz", "hertz", FREQUENCY, 1, "k"],
  ["K °C degC celsius degreeC degreesC", "kelvin", TEMPERATURE, 1],
  ["HV HV10 HV30", "", HARDNESS, 1],
  ["% percent prozent", "", SHARE, 0.01],
];

const INCH_POUND: Definition[] = [
  ["in", "inch inches", LENGTH, INCH, "u"],
  ['" zoll', "", LENGTH, INCH],
  ["thou mils", "", LENGTH, INCH / 1000],
  ["ft ' feet foot", "", LENGTH, FOOT],
  ["yd", "yard", LENGTH, 3 * FOOT],
  ["mi", "mile", LENGTH, 5280 * FOOT],
  ["lbm", "lb pound", MASS, POUND],
  ["oz", "ounce", MASS, POUND / 16],
  ["", "slug", MASS, POUND_FORCE / FOOT],
  ["", "shortton USton", MASS, 2000 * POUND],
  ["", "longton", MASS, 2240 * POUND],
  ["lbsf poundforce poundsforce", "lbf", FORCE, POUND_FORCE],
  ["ozf ounceforce", "", FORCE, POUND_FORCE / 16],
  ["klbf klb", "kip", FORCE, 1000 * POUND_FORCE],
  ["psi", "", STRESS, POUND_FORCE / INCH ** 2, "k M"],
  ["ksi", "", STRESS, (1000 * POUND_FORCE) / INCH ** 2],
  ["hp horsepower", "", POWER, 550 * FOOT * POUND_FORCE],
  ["ips", "", LENGTH - TIME, INCH],
  ["ipm", "", LENGTH - TIME, INCH / 60],
  ["fps", "", LENGTH - TIME, FOOT],
  ["fpm sfm sfpm", "", LENGTH - TIME, FOOT / 60],
  ["ipr", "", LENGTH - ANGLE, INCH],
  ["TPI", "", ANGLE - LENGTH, 1 / INCH],
  ["°F degF fahrenheit degreeF degreesF", "", TEMPERATURE, 5 / 9],
];

export interface UnitSymbol extends Measure {
  spelling: string;
  isInchPound: boolean;
}

function spell([symbols, words, dimension, size, prefixes = ""]: Definition, isInchPound: boolean): UnitSymbol[] {
  const [short, long, scales] = [symbols, words, prefixes].map((list) => list.split(" ").filter(Boolean));
  const plurals = long.flatMap((word) => [word, `${word}s`]);
  return ["", ...scales].flatMap((prefix) =>
    [
      ...short.map((symbol) => prefix + symbol),
      ...(PREFIX_WORDS[prefix] ?? [""]).flatMap((start) => plurals.map((word) => start + word)),
    ].map((spelling) => ({ spelling, dimension, size: size * (PREFIXES[prefix] ?? 1), isInchPound })),
  );
}

export const SYMBOLS: readonly UnitSymbol[] = [
  ...METRIC.flatMap((definition) => spell(definition, false)),
  ...INCH_POUND.flatMap((definition) => spell(definition, true)),
];

/** Case counts only where it tells mega from milli, and the volt from a velocity. */
export function symbolKey(spelling: string): string {
  return /^(?:[mM][NW]|V)$/.test(spelling) ? spelling : spelling.toLowerCase();
}

const BY_KEY = new Map(SYMBOLS.map((symbol) => [symbolKey(symbol.spelling), symbol]));

export function symbolOf(spelling: string): UnitSymbol | undefined {
  return BY_KEY.get(symbolKey(spelling));
}
