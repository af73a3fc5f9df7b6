import { fold } from "../wording";
import { STANDARD_NAMES, type StandardColumn } from "./parts-table";

/** What sellers call the standard columns, apart from spelling and the order of words. Of two names for a text, the earlier counts. */
// prettier-ignore
export const OTHER_NAMES: Partial<Record<StandardColumn, string[]>> = {
  Part: [
    "id", "part id", "name", "Teil", "Bezeichnung", "model", "model number", "model name", "Modell", "designation",
    "Typenbezeichnung", "Typbezeichnung", "part name", "motor name", "motor model", "motor type", "Motortyp", "nut model",
    "Kurzzeichen", "product", "Produkt", "jack model",
  ],
  Maker: ["manufacturer", "Hersteller", "brand", "Fabrikat"],
  Family: ["series", "Baureihe", "Serie"],
  Size: ["thread", "Größe", "Gewinde", "Abmessung", "thread size", "screw size", "nominal size", "Nenngröße", "Gewindegröße", "d0 x Ph", "d0 x P", "d x P", "diameter x lead"],
  "Order code": [
    "Bestellnummer", "part number", "P/N", "order number", "ordering code", "article number", "item number", "catalog number",
    "nut number", "nut part number", "product code", "SKU", "Artikelnummer", "Art.-Nr.", "Best.-Nr.", "Teilenummer", "Materialnummer", "Sachnummer",
  ],
  Hand: ["thread direction", "Gewinderichtung", "Steigungsrichtung"],
  "Nominal diameter": ["d0", "diameter", "Nenndurchmesser", "Nenn-Ø", "screw diameter", "Spindeldurchmesser"],
  Lead: ["Ph", "Steigung", "screw lead", "nominal lead", "Gewindesteigung", "Spindelsteigung", "Nennsteigung"],
  "Root diameter": ["root", "core diameter", "Kerndurchmesser", "minor diameter", "thread minor diameter", "screw root diameter", "min root diameter"],
  "Ball diameter": ["Dw", "ball", "Kugeldurchmesser", "ball size", "steel ball diameter", "nominal ball diameter"],
  Turns: ["circuits", "Umläufe", "number of circuits", "number of turns", "loaded turns", "Anzahl Umläufe", "tragende Umläufe"],
  Ca: [
    "Cdyn", "Cam", "rating", "dynamic rating", "dynamic load rating", "dynamische Tragzahl", "dynamic load",
    "load rating Ca", "Tragzahl Ca", "dynamic capacity", "dynamic load capacity", "dynamische Traglast", "dynamische Tragfähigkeit",
  ],
  C0a: [
    "C0", "Coa", "Cstat", "C0am", "Coam", "Co", "static rating", "static load rating", "statische Tragzahl", "static load",
    "load rating C0a", "load rating Coa", "Tragzahl C0a", "Tragzahl C0", "static capacity", "static load capacity", "max static load", "statische Traglast", "statische Tragfähigkeit",
  ],
  "Nut type": ["Mutterart"],
  "Max speed": ["nmax", "speed limit", "max speed limit", "limiting speed", "Grenzdrehzahl", "max rpm", "max Drehzahl", "Höchstdrehzahl", "permissible speed", "zulässige Drehzahl", "max rotational speed",
    "permissible rotational speed", "allowable speed", "allowable rotational speed", "permitted speed", "zul. Drehzahl"],
  Stiffness: ["Steifigkeit", "rigidity", "nut stiffness", "nut rigidity"],
  Class: ["accuracy class", "tolerance class", "accuracy grade", "Toleranzklasse", "Genauigkeitsklasse"],
  "Nut length": ["Mutterlänge", "Mutternlänge", "nut overall length"],
  "Nut diameter": ["Mutterdurchmesser", "Mutterndurchmesser", "nut outer diameter", "nut OD"],
  "Nut material": ["Mutterwerkstoff", "Mutternwerkstoff", "Werkstoff Mutter"],
  "Bearing area": ["Flächentraganteil", "contact area", "bearing surface", "Tragfläche", "tragende Fläche"],
  Material: ["screw material", "Werkstoff", "Spindelwerkstoff"],
  Length: ["Länge"],
  Mass: ["weight", "Masse", "Gewicht"],
  "Yield strength": ["Streckgrenze"],
  "Rated torque": ["continuous torque", "nominal torque", "Nenndrehmoment", "Nennmoment", "Bemessungsdrehmoment", "Bemessungsmoment", "Dauerdrehmoment"],
  "Peak torque": ["Spitzendrehmoment", "Spitzenmoment", "instantaneous max torque", "instantaneous peak torque", "momentary max peak torque"],
  "Rated speed": ["nominal speed", "Nenndrehzahl", "Bemessungsdrehzahl", "rated rpm", "rated rotational speed"],
  "Rotor inertia": [
    "motor inertia", "Rotorträgheit", "Rotorträgheitsmoment", "rotor moment of inertia", "motor moment of inertia",
    "inertia without brake", "rotor inertia without brake", "Läuferträgheitsmoment",
  ],
  "Inertia with brake": ["Trägheit mit Bremse", "Trägheitsmoment mit Bremse", "rotor inertia with brake", "moment of inertia with brake", "rotor moment of inertia with brake"],
  "Brake torque": ["Bremsmoment", "brake holding torque", "Haltemoment Bremse"],
  "Holding torque": ["Haltemoment", "Haltedrehmoment", "hold torque", "max holding torque", "min holding torque", "bipolar holding torque"],
  "Step angle": ["Schrittwinkel", "full step angle", "Vollschrittwinkel", "degrees per step"],
  "Steps per turn": [
    "steps", "full steps", "steps per revolution", "steps per rev", "steps/rev", "steps/revolution", "steps/turn", "steps a turn", "full steps per revolution",
    "Schritte", "Schrittzahl", "Vollschritte", "Schritte pro Umdrehung", "Schritte je Umdrehung", "Schritte/U",
  ],
};

/** The symbols that may stand beside a name, as in "Lead Ph". Alone, most of them mean several things. */
const SYMBOLS: Partial<Record<StandardColumn, string>> = {
  "Nominal diameter": "d d0 do dn",
  Lead: "ph p l",
  "Root diameter": "d2 d3 dr dc df dk",
  "Ball diameter": "dw da db",
  Turns: "i n",
  Ca: "c ca cam cdyn",
  C0a: "c0 co c0a coa c0am coam cstat",
  "Max speed": "nmax",
  Stiffness: "k r rnu",
  "Nut length": "l l1 ln",
  "Nut diameter": "d d1",
  "Rated torque": "mn tn tr",
  "Peak torque": "mmax tmax mp tp",
  "Holding torque": "mh th",
  "Rated speed": "nn nr",
  "Rotor inertia": "j jm jr jmot",
};

const ABBREVIATIONS: [RegExp, string][] = [
  [/^(?:diam?|durchmesser|ø)$/, "diameter"],
  [/^dyn(?:amische?s?)?$/, "dynamic"],
  [/^stat(?:ische?s?)?$/, "static"],
  [/^max(?:imum|imale?s?)$/, "max"],
  [/^minimum$/, "min"],
  [/^nom$/, "nominal"],
  [/^cont$/, "continuous"],
  [/^(?:no|nr|nummer|#)$/, "number"],
  [/^(?:basic|axiale?|of|der)$/, ""],
];

function wordsIn(name: string): string[] {
  return name
    .replace(/[⌀Øø]/g, " ø ")
    .replace(/×/g, "x")
    .replace(/(\p{L}{4})(durchmesser|nummer)/gu, "$1 $2")
    .split(/[\s.,/()_-]+|(?=#)/)
    .map(fold)
    .map((word) => ABBREVIATIONS.find(([short]) => short.test(word))?.[1] ?? word)
    .filter(Boolean);
}

const keyOf = (words: string[]): string => [...words].sort().join(" ");

/** A name without what spelling, abbreviation and the order of words may vary. */
export const nameKey = (name: string): string => keyOf(wordsIn(name));

function namesOf(column: StandardColumn): string[] {
  return [column, ...(OTHER_NAMES[column] ?? [])];
}

const BY_KEY = new Map(
  STANDARD_NAMES.flatMap((column) =>
    namesOf(column).flatMap((name) => [fold(name), nameKey(name)].map((key) => [key, column] as const)),
  ),
);

export function isSymbolOf(column: StandardColumn, text: string): boolean {
  return SYMBOLS[column]?.split(" ").includes(fold(text)) ?? false;
}

export function standardColumnNamed(name: string): StandardColumn | undefined {
  const spelt = BY_KEY.get(fold(name));
  if (spelt) return spelt;
  const words = wordsIn(name);
  const named = BY_KEY.get(keyOf(words));
  // "Diameter D" is as often the nut's as the screw's.
  if (named || (words.length === 2 && words.includes("diameter") && !words.includes("d0"))) return named;
  for (const symbol of words) {
    const column = BY_KEY.get(keyOf(words.filter((word) => word !== symbol)));
    if (column && isSymbolOf(column, symbol)) return column;
  }
  return undefined;
}

/** 0 for the column's own name, and more for each later one. */
export function rankOf(name: string, column: StandardColumn): number {
  const rank = namesOf(column).findIndex((other) => fold(other) === fold(name));
  return rank < 0 ? Infinity : rank;
}
