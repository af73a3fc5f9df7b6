import type { LoadMethod } from "../../src/ballscrew/mean-load";
import { PART_TYPES, type PartType } from "../../src/catalog/parts-table";
import { InputError } from "../../src/errors";
import type { SpeedMethod } from "../../src/shaft/critical-speed";
import type { Mounting } from "../../src/shaft/mounting";
import type { Dimension } from "../../src/thread/dimensions";
import type { FrictionSource, FrictionState } from "../../src/trapezoidal/friction";
import type { NutMaterial } from "../../src/trapezoidal/material";
import { anyOf, fold } from "../../src/wording";
import { shown } from "./errors";
import type { Reader } from "./quantity";

/** Reads one of the keys, by its own name or by the other spellings listed for it, in any case and punctuation. */
export function choice<T extends string>(spellings: Record<T, string[]>): Reader<T> {
  const names = Object.keys(spellings) as T[];
  const known = new Map(names.flatMap((name) => [name, ...spellings[name]].map((word) => [fold(word), name] as const)));
  return (value) => {
    // Folding drops signs and marks, which would make -1 or 0.1 a spelling of 1.
    const isOtherNumber = /^[-.,]\d|^\d+[.,]\d+$/.test(String(value));
    const name = isOtherNumber ? undefined : known.get(fold(String(value)));
    if (name !== undefined) return name;
    throw new InputError(`${shown(value)} is not known. Use ${anyOf(names)}.`);
  };
}

const FIXED = ["fixed", "clamped", "fest"];
const PINNED = ["pinned", "supported", "simple", "los"];

function mountingSpellings(euler: number, roman: string, oneEnd: string[], otherEnd: string[]): string[] {
  const cases = ["", "Euler", "Euler case", "case", "Fall", "Eulerfall", "Lagerungsfall"];
  return [
    ...cases.flatMap((word) => [word + euler, word + roman]),
    ...oneEnd.flatMap((one) => otherEnd.flatMap((other) => [one + other, other + one])),
  ];
}

export const readMounting = choice<Mounting>({
  "fixed-free": mountingSpellings(1, "I", FIXED, ["free", "frei"]),
  "pinned-pinned": [...mountingSpellings(2, "II", PINNED, PINNED), "simply supported"],
  "fixed-pinned": mountingSpellings(3, "III", FIXED, PINNED),
  "fixed-fixed": mountingSpellings(4, "IV", FIXED, FIXED),
});

export const readMaterial = choice<NutMaterial>({
  // Plain "bronze" is the weaker of the two.
  Rg7: ["CuSn7ZnPb", "G-CuSn7ZnPb", "red brass", "gunmetal", "Rotguss", "bronze", "2.1090"],
  CuSn12: ["G-CuSn12", "GC-CuSn12", "SnBz12", "G-SnBz12", "tin bronze", "Zinnbronze"],
  CuAl: ["aluminium bronze", "aluminum bronze", "Aluminiumbronze"],
  "grey iron": [
    "gray iron",
    "cast iron",
    "grey cast iron",
    "GG",
    "GG22",
    "GG25",
    "GGC-25",
    "EN-GJL-250",
    "Grauguss",
    "Gusseisen",
  ],
  "cast steel": ["GS", "GTW", "Stahlguss"],
  steel: ["Stahl", "C15", "C35", "C35Pb", "C45", "9SMnPb28"],
  "stainless steel": ["stainless", "Edelstahl", "rostfrei"],
  plastic: ["Kunststoff", "PA", "PA6.6", "polyamide", "Polyamid", "nylon"],
  brass: [],
  "bearing bronze": [],
  POM: [],
  "bearing polymer": [],
});

export const readFrictionState = choice<FrictionState>({
  static: ["starting", "start", "rest", "at rest", "statisch", "Anlauf", "Haftreibung"],
  moving: ["dynamic", "running", "sliding", "kinetic", "dynamisch", "Bewegung", "Gleitreibung"],
});

export const readFrictionSource = choice<FrictionSource>({
  guide: ["DIN 103 guide", "DIN 103", "DIN"],
  PTS: [],
  Kammerer: [],
  ATLANTA: [],
});

const readLubricationState = choice({
  lubricated: ["TRUE", "yes", "1", "oil", "grease", "WAHR", "ja", "geschmiert", "Öl", "Fett"],
  dry: ["FALSE", "no", "FALSCH", "nein", "trocken"],
});

export const readLubricated: Reader<boolean> = (value) => readLubricationState(value) === "lubricated";

export const readLoadMethod = choice<LoadMethod>({
  magnitude: ["Betrag", "ATLANTA", "Kammerer"],
  iso: ["ISO 3408"],
  worse: ["THK"],
  servomech: [],
});

export const readSpeedMethod = choice<SpeedMethod>({ beam: ["default"], kammerer: [], servomech: [] });

export const readDimension = choice<Dimension>({
  d: ["diameter", "nominal diameter", "major diameter", "Nenndurchmesser"],
  pitch: ["P", "Teilung"],
  lead: ["Ph", "Steigung"],
  starts: ["Gangzahl", "Gänge"],
  d2: ["pitch diameter", "Flankendurchmesser"],
  d3: ["root diameter", "Kerndurchmesser"],
  D1: [],
  D4: [],
  H1: ["flank overlap", "Tragtiefe"],
});

export const readHand = choice({
  right: ["RH", "right-hand", "rechts", "rechtsgängig"],
  left: ["LH", "left-hand", "links", "linksgängig"],
  both: ["any", "beide"],
});

export const readNutType = choice({
  single: ["single nut", "Einzelmutter"],
  double: ["double nut", "Doppelmutter"],
  driven: ["driven nut", "angetrieben"],
});

export const readScrewMaterial = choice({
  "carbon steel": ["steel", "Stahl", "C15", "C35", "C45", "Cf53", "42CrMo4"],
  "stainless steel": ["stainless", "Edelstahl", "rostfrei"],
});

export const readPartType = choice(
  Object.fromEntries(PART_TYPES.map((type) => [type, [] as string[]])) as Record<PartType, string[]>,
);
