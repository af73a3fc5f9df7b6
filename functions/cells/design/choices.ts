import type { LoadMethod } from "../../../src/ballscrew/mean-load";
import { PART_TYPES, type PartType } from "../../../src/catalog/parts-table";
import { InputError } from "../../../src/errors";
import { message, oneOf } from "../../../src/messages/message";
import type { SpeedMethod } from "../../../src/shaft/critical-speed";
import type { Mounting } from "../../../src/shaft/mounting";
import type { Dimension } from "../../../src/thread/dimensions";
import type { FrictionSource, FrictionState } from "../../../src/trapezoidal/friction";
import type { NutMaterial } from "../../../src/trapezoidal/material";
import { fold } from "../../../src/wording";
import { shown } from "../errors";
import type { Reader } from "../quantities/quantity";
import { typable } from "./typable";

const MATERIAL_NUMBER = /^[12][.,]\d{4}$/;

/** Each key by its folded spellings. Two keys that share a spelling are a fault of the program, and stop it. */
export function indexOfSpellings<T extends string>(spellings: Record<T, readonly string[]>): Map<string, T> {
  const index = new Map<string, T>();
  for (const key of Object.keys(spellings) as T[]) {
    for (const word of spellings[key]) {
      const other = index.get(fold(word)) ?? key;
      if (other !== key) throw new Error(`"${word}" is a spelling of both ${other} and ${key}.`);
      index.set(fold(word), key);
    }
  }
  return index;
}

/**
 * Reads one of the keys, by its own name or by the other spellings listed for it, in any case and punctuation.
 * What matches `noise` says nothing about the choice, and is left out.
 */
export function choice<T extends string>(spellings: Record<T, string[]>, noise?: RegExp): Reader<T> {
  const names = Object.keys(spellings) as T[];
  const known = indexOfSpellings(
    Object.fromEntries(names.map((name) => [name, [name, ...spellings[name]]])) as Record<T, string[]>,
  );
  return (value) => {
    const text = String(value);
    // Folding drops signs and marks, which would make -1 or 0.1 a spelling of 1.
    const isOtherNumber = /^[-.,]\d|^\d+[.,]\d+$/.test(text) && !MATERIAL_NUMBER.test(text);
    const name = isOtherNumber ? undefined : known.get(fold(noise ? text.replace(noise, "") : text));
    if (name !== undefined) return name;
    const choices = names.map((one) => typable(one, (word) => known.get(fold(word)) === one));
    throw new InputError(message("cell.unknownChoice", { value: shown(value), choices: oneOf(choices) }));
  };
}

function list(...lines: string[]): string[] {
  return lines.flatMap((line) => line.split(", "));
}

// Of the usual support units, those whose name ends in K hold the fixed end, and those in F the floating one.
const FIXED = list("fixed, fix, clamped, rigid, fest, Festlager, eingespannt, BK, FK, EK, AK, WBK");
const PINNED = list(
  "pinned, supported, simple, simply supported, floating, float, hinged, pivoted",
  "los, lose, Loslager, gelenkig, gestützt, BF, FF, EF, AF",
);
const FREE = list("free, unsupported, frei, fliegend");

/** The size of a support unit, and the words around the names of the two ends. */
const MOUNTING_NOISE =
  /(?<=[abef][kf][ -]?)\d+|\b(?:and|und|to|ends?|bearings?|support|side)\b|(?<=fest|los)[ -]?lagerung/gi;

function mountingSpellings(euler: number, roman: string, oneEnd: string[], otherEnd: string[]): string[] {
  const cases = ["", "Euler", "Euler case", "case", "Fall", "Eulerfall", "Lagerungsfall", "Lagerfall", "Knickfall"];
  const both = oneEnd === otherEnd ? oneEnd.flatMap((end) => [`both ${end}`, `${end} both`, `beidseitig ${end}`]) : [];
  return [
    ...cases.flatMap((word) => [word + euler, word + roman]),
    ...oneEnd.flatMap((one) => otherEnd.flatMap((other) => [one + other, other + one])),
    ...both,
  ];
}

export const readMounting = choice<Mounting>(
  {
    "fixed-free": [...mountingSpellings(1, "I", FIXED, FREE), "cantilever", "einseitig eingespannt"],
    "pinned-pinned": [...mountingSpellings(2, "II", PINNED, PINNED), "simply supported"],
    "fixed-pinned": mountingSpellings(3, "III", FIXED, PINNED),
    "fixed-fixed": mountingSpellings(4, "IV", FIXED, FIXED),
  },
  MOUNTING_NOISE,
);

const STAINLESS = list(
  "stainless, Edelstahl, rostfrei, Niro, inox, A2, A4, V2A, V4A, 1.4301, 1.4305, 1.4401, 1.4404",
  ...["303", "304", "316", "316L"].map(
    (grade) => `AISI ${grade}, SS ${grade}, ${grade} stainless, ${grade} stainless steel`,
  ),
);

/** Where a name covers several grades, it goes to the weakest. */
export const readMaterial = choice<NutMaterial>(
  {
    Rg7: list(
      "bronze, red brass, gunmetal, Rotguss, CuSn7ZnPb, G-CuSn7ZnPb, GC-CuSn7ZnPb, CuSn7Zn4Pb7, CuSn7Zn4Pb7-C, CC493K, 2.1090",
      "SAE 660, 660 bronze, C932, C93200",
    ),
    CuSn12: list(
      "G-CuSn12, GC-CuSn12, GZ-CuSn12, CuSn12-C, SnBz12, G-SnBz12, GBz12, CC483K, 2.1052, C90800, tin bronze, Zinnbronze",
    ),
    CuAl: list(
      "aluminium bronze, aluminum bronze, Aluminiumbronze, Alubronze, CuAl10Ni, CuAl10Fe5Ni5, CC333G, C954, C95400",
    ),
    "grey iron": list(
      "gray iron, cast iron, grey cast iron, gray cast iron, Grauguss, Gusseisen",
      "GG, GG22, GG25, GGC-25, GJL-250, EN-GJL-250",
    ),
    "cast steel": list("GS, GTW, Stahlguss"),
    steel: list("carbon steel, mild steel, Stahl, Automatenstahl, C15, C35, C35Pb, C45, 9SMnPb28, 11SMnPb30"),
    "stainless steel": STAINLESS,
    plastic: list(
      "Kunststoff, polyamide, Polyamid, PA, PA6, PA6G, PA6.6, nylon, nylon 6, nylon 6.6, cast nylon, Nylatron",
    ),
    brass: list("Messing, Ms58, 2.0401, CuZn37, CuZn39Pb3, CuZn40Pb2, CW614N, CW617N, C360, C36000, H59, H62"),
    "bearing bronze": list(
      "phosphor bronze, leaded bronze, manganese bronze, Phosphorbronze, Bleibronze, Lagerbronze",
      "CuSn6, CuSn8, CuSn10, Rg5, SAE 40, SAE 64, SAE 65, C54400, C86300, C90700, C93700",
    ),
    "zinc alloy": list("Zinklegierung"),
    POM: list("POM-C, POM-H, Delrin, acetal, polyacetal, Polyoxymethylen, polyoxymethylene, Hostaform, Ertacetal"),
    "bearing polymer": list("polymer, PET, PETP, Ertalyte, PEEK, iglidur, iglidur J, iglide, Turcite"),
  },
  // Before a grade, as in "bronze CuSn12", the family's name says nothing more.
  /\s(?:nut|Mutter)$|^(?:bronze|Rotguss|brass|Messing|cast iron|Grauguss|plastic|Kunststoff)(?=\W+\p{L}.*\d)/iu,
);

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
  right: ["RH", "right-hand", "right-handed", "Rechtsgewinde", "rechts", "rechtsgängig"],
  left: ["LH", "left-hand", "left-handed", "Linksgewinde", "links", "linksgängig"],
  both: ["any", "beide"],
});

export const readNutType = choice({
  single: ["single nut", "Einzelmutter"],
  preloaded: ["preloaded nut", "single, preloaded", "vorgespannt", "vorgespannte Einzelmutter"],
  double: ["double nut", "Doppelmutter"],
  driven: ["driven nut", "angetrieben"],
});

export const readScrewMaterial = choice({
  "carbon steel": ["steel", "alloy steel", "mild steel", "Stahl", "C15", "C35", "C45", "Cf53", "42CrMo4"],
  "stainless steel": STAINLESS,
});

export const readPartType = choice(
  Object.fromEntries(PART_TYPES.map((type) => [type, [] as string[]])) as Record<PartType, string[]>,
);
