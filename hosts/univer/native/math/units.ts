/** The units and prefixes of Excel's CONVERT. The sizes follow NIST SP 811, except where Excel has its own. */

export interface Unit {
  kind: string;
  /** In the kind's base unit */
  size: number;
  /** The power to which a prefix is raised, as 2 in mm2. Without one, the unit takes no prefix. */
  prefixPower?: number;
  /** What a temperature scale reads where water freezes */
  freezing?: number;
}

/** The names of a unit stand in one string, with spaces between them. */
type Row = [names: string, size: number, prefixPower?: number, freezing?: number];

const INCH = 0.0254;
const FOOT = 0.3048;
const MILE = 1609.344;
const NAUTICAL_MILE = 1852;
const SURVEY_FOOT = 1200 / 3937;
const POUND = 453.59237;
const GRAVITY = 9.80665;
const POUND_FORCE = (POUND / 1000) * GRAVITY;
const HORSEPOWER = 550 * FOOT * POUND_FORCE;
const GALLON = 0.003785411784;
const UK_GALLON = 0.00454609;
const HOUR = 3600;

/** The lengths that have a square and a cube, such as in2 and in^3. */
const LENGTHS: Row[] = [
  ["m", 1, 1],
  ["ang", 1e-10, 1],
  ["in", INCH],
  ["ft", FOOT],
  ["yd", 0.9144],
  ["mi", MILE],
  ["Nmi", NAUTICAL_MILE],
  ["Pica Picapt", INCH / 72],
];
const LIGHT_YEAR = 9_460_730_472_580_800;

function raised(power: number): Row[] {
  const lengths: Row[] = [...LENGTHS, ["ly", LIGHT_YEAR]];
  return lengths.map(([names, size, prefixPower]) => [
    names.replace(/\S+/g, (name) => `${name}${power} ${name}^${power}`),
    size ** power,
    prefixPower && power,
  ]);
}

const KINDS: Record<string, Row[]> = {
  mass: [
    ["g", 1, 1],
    ["sg", (1000 * POUND_FORCE) / FOOT],
    ["lbm", POUND],
    ["u", 1.660538782e-24, 1],
    ["ozm", POUND / 16],
    ["grain", POUND / 7000],
    ["cwt shweight", 100 * POUND],
    ["uk_cwt lcwt hweight", 112 * POUND],
    ["stone", 14 * POUND],
    ["ton", 2000 * POUND],
    ["uk_ton LTON brton", 2240 * POUND],
  ],
  length: [
    ...LENGTHS,
    ["ell", 45 * INCH],
    ["ly", LIGHT_YEAR, 1],
    ["parsec pc", 3.08567758128155e16, 1],
    ["pica", INCH / 6],
    ["survey_mi", 5280 * SURVEY_FOOT],
  ],
  time: [
    ["yr", 365.25 * 24 * HOUR],
    ["day d", 24 * HOUR],
    ["hr", HOUR],
    ["mn min", 60],
    ["sec s", 1, 1],
  ],
  pressure: [
    ["Pa p", 1, 1],
    ["atm at", 101_325, 1],
    ["mmHg", 133.322, 1],
    ["psi", POUND_FORCE / INCH ** 2],
    ["Torr", 101_325 / 760],
  ],
  force: [
    ["N", 1, 1],
    ["dyn dy", 1e-5, 1],
    ["lbf", POUND_FORCE],
    ["pond", GRAVITY / 1000, 1],
  ],
  energy: [
    ["J", 1, 1],
    ["e", 1e-7, 1],
    ["c", 4.184, 1],
    ["cal", 4.1868, 1],
    ["eV ev", 1.602176487e-19, 1],
    ["HPh hh", HORSEPOWER * HOUR],
    ["Wh wh", HOUR, 1],
    ["flb", FOOT * POUND_FORCE],
    ["BTU btu", 1055.05585262],
  ],
  power: [
    ["HP h", HORSEPOWER],
    ["PS", 75 * GRAVITY],
    ["W w", 1, 1],
  ],
  magnetism: [
    ["T", 1, 1],
    ["ga", 1e-4, 1],
  ],
  temperature: [
    ["C cel", 1],
    ["F fah", 5 / 9, undefined, 32],
    ["K kel", 1, 1, 273.15],
    ["Rank", 5 / 9, undefined, 491.67],
    ["Reau", 1.25],
  ],
  area: [
    ...raised(2),
    ["uk_acre", 43_560 * FOOT ** 2],
    ["us_acre", 43_560 * SURVEY_FOOT ** 2],
    ["ar", 100, 1],
    ["ha", 10_000],
    ["Morgen", 2500],
  ],
  volume: [
    ...raised(3),
    ["tsp", GALLON / 768],
    ["tspm", 5e-6],
    ["tbs", GALLON / 256],
    ["oz", GALLON / 128],
    ["cup", GALLON / 16],
    ["pt us_pt", GALLON / 8],
    ["uk_pt", UK_GALLON / 8, 1],
    ["qt", GALLON / 4],
    ["uk_qt", UK_GALLON / 4],
    ["gal", GALLON],
    ["uk_gal", UK_GALLON],
    ["l L lt", 0.001, 1],
    ["barrel", 42 * GALLON],
    ["bushel", 2150.42 * INCH ** 3],
    ["GRT regton", 100 * FOOT ** 3],
    ["MTON", 40 * FOOT ** 3],
  ],
  information: [
    ["bit", 1, 1],
    ["byte", 8, 1],
  ],
  speed: [
    ["admkn", (6080 * FOOT) / HOUR],
    ["kn", NAUTICAL_MILE / HOUR],
    ["m/h m/hr", 1 / HOUR, 1],
    ["m/s m/sec", 1, 1],
    ["mph", MILE / HOUR, 1],
  ],
};

export const UNITS: ReadonlyMap<string, Unit> = new Map(
  Object.entries(KINDS).flatMap(([kind, rows]) =>
    rows.flatMap(([names, size, prefixPower, freezing]) =>
      names.split(" ").map((name): [string, Unit] => [name, { kind, size, prefixPower, freezing }]),
    ),
  ),
);

/** Powers of ten */
// prettier-ignore
export const PREFIXES: Record<string, number> = {
  Y: 24, Z: 21, E: 18, P: 15, T: 12, G: 9, M: 6, k: 3, h: 2, da: 1, e: 1,
  d: -1, c: -2, m: -3, u: -6, n: -9, p: -12, f: -15, a: -18, z: -21, y: -24,
};

/** Powers of two, for bits and bytes alone */
export const BINARY_PREFIXES: Record<string, number> = {
  ki: 10,
  Mi: 20,
  Gi: 30,
  Ti: 40,
  Pi: 50,
  Ei: 60,
  Zi: 70,
  Yi: 80,
};
