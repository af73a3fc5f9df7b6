import { GRAVITY } from "../../../src/units";
import { ACCELERATION, FORCE, LENGTH, MASS, symbolOf, TIME, type Measure, type UnitSymbol } from "./unit-symbols";

/** A symbol and its power. */
type Term = [symbol: UnitSymbol, power: number];

/** No unit of a screw drive is longer, or has more terms than "oz·in·s²/rad". */
const MOST_CHARACTERS = 60;
const MOST_TERMS = 4;
const MOST_REMEMBERED = 5000;

/** Alone, "r" and "turns" are the names of columns, and "mN" is more likely a slip for "MN" than a screw's force. */
const NEVER_ALONE = /^(?:[rR]|[tT]urns?|TURNS?|mN|cN|CN|cn|Cn)$/;

/** "×10^-4", "10-4" where the superscript was lost, or "1e-4". */
const SCALE = String.raw`(?:10 ?(?:\^ ?\(?([+-]?\d\d?)\)?|(-\d\d?))|1?e([+-]?\d\d?))`;
const LEADING_SCALE = new RegExp(String.raw`^(?:[x×·] ?)?${SCALE}[ ·]*(?=\D)`, "i");
const TRAILING_SCALE = new RegExp(String.raw` ?[x×·] ?${SCALE}$`, "i");
const TERM = /^([a-z°%"']+)\.?(?: ?\^ ?\(?([+-]?[1-3])\)?|(-[1-3]|[23]))?(?:[ .·×_-]+|$|(?<=\d)(?=[a-z]))/i;

/** Superscripts become "^-4", and every kind of dot, dash and quote its plain form. */
export function plainSigns(text: string): string {
  return text
    .replace(/\^?([⁺⁻]?[⁰¹²³⁴-⁹]+)/g, "^$1")
    .replace(/[º˚]/g, "°")
    .normalize("NFKC")
    .replace(/[−–‐]/g, "-")
    .replace(/-\^/g, "^-")
    .replace(/\*\*/g, "^")
    .replace(/[*⋅・•∙]/g, "·")
    .replace(/[”“]|′′|''/g, '"')
    .replace(/[′’]/g, "'")
    .replace(/μ/g, "u")
    .replace(/\s+/g, " ")
    .trim();
}

/** Words that stand for signs, and names of two words. */
function withoutWords(text: string): string {
  return text
    .replace(/(?:^| )(?:per|pro) /gi, "/")
    .replace(/\b(?:sq\.?|square) ?([a-z]+)/gi, "$1^2")
    .replace(/ squared\b/gi, "^2")
    .replace(/\bthreads?(?= ?\/)/i, "rev")
    .replace(/[ -](?=force\b)|(?<=\b(?:short|long|metric|US))[ -](?=ton)/gi, "")
    .replace(/ ?\(?rms\)?$/i, (mark, at: number) => (/a$/i.test(text.slice(0, at)) ? "" : mark));
}

function isLoad({ dimension }: Measure): boolean {
  return dimension === FORCE || dimension === MASS;
}

/** Every way to cut a word into at most `most` symbols. */
function cuts(word: string, most: number): UnitSymbol[][] {
  const whole = symbolOf(word);
  const found = whole ? [[whole]] : [];
  for (let at = 1; most > 1 && at < word.length; at++) {
    const first = symbolOf(word.slice(0, at));
    if (first) found.push(...cuts(word.slice(at), most - 1).map((rest) => [first, ...rest]));
  }
  return found;
}

/** Only these run together, or ordinary words would be units: "Nm", "kgcms²", "ftlb" and "ms⁻¹". */
function runsTogether([first, second, third]: UnitSymbol[], power: number): boolean {
  if (!second) return false;
  if (third) return isLoad(first) && second.dimension === LENGTH && third.dimension === TIME && power === 2;
  if (first.dimension !== LENGTH) return isLoad(first) && second.dimension === LENGTH;
  return second.dimension === TIME ? power < 0 : first.isInchPound && second.isInchPound && isLoad(second);
}

function termsOfWord(word: string, power: number): Term[] | undefined {
  const whole = symbolOf(word);
  if (whole && !(word === "ms" && power < 0)) return [[whole, power]];
  const symbols = cuts(word, 3).find((cut) => runsTogether(cut, power));
  return symbols?.map((symbol, index) => [symbol, index === symbols.length - 1 ? power : 1]);
}

function termsOfProduct(product: string): Term[] | undefined {
  const terms: Term[] = [];
  let rest = product.trim().replace(/^\((.*)\)$/, "$1");
  while (rest) {
    const match = TERM.exec(rest);
    const more = match && termsOfWord(match[1], Number(match[2] ?? match[3] ?? 1));
    if (!match || !more) return undefined;
    terms.push(...more);
    rest = rest.slice(match[0].length);
  }
  return terms.length > 0 ? terms : undefined;
}

/** All that follows a slash divides. */
function termsOf(text: string): Term[] | undefined {
  const compact = text.replace(/[ .]/g, "");
  if (NEVER_ALONE.test(compact)) return undefined;
  const whole = symbolOf(compact);
  if (whole) return [[whole, 1]];
  const [above, ...below] = text.split("/");
  const terms = below.length > 0 && /^1? ?$/.test(above) ? [] : termsOfProduct(above);
  for (const product of below) {
    const divisors = termsOfProduct(product);
    if (!terms || !divisors) return undefined;
    terms.push(...divisors.map(([symbol, power]): Term => [symbol, -power]));
  }
  return terms && terms.length <= MOST_TERMS ? terms : undefined;
}

function parse(unit: string): Measure[] {
  const text = withoutWords(plainSigns(unit).replace(/^\[(.*)\]$|^\(([^()]*)\)$/, "$1$2")).trim();
  const scale = LEADING_SCALE.exec(text) ?? TRAILING_SCALE.exec(text);
  const terms = termsOf(scale ? text.replace(scale[0], "") : text);
  if (!terms) return [];
  const plain = { dimension: 0, size: scale ? Number(`1e${scale[1] ?? scale[2] ?? scale[3]}`) : 1 };
  for (const [{ dimension, size }, power] of terms) {
    plain.dimension += dimension * power;
    plain.size *= size ** power;
  }
  const masses = terms.filter(([{ dimension }]) => dimension === MASS);
  if (masses.length !== 1 || masses[0][1] !== 1) return [plain];
  // The kg of "kg·cm" and the oz of "oz-in-s²" are weights, and those of "kg·cm²" and "oz-in²" masses.
  const weight = { dimension: plain.dimension + ACCELERATION, size: plain.size * GRAVITY };
  return /^g$/i.test(text) ? [plain, weight, { dimension: ACCELERATION, size: GRAVITY }] : [plain, weight];
}

const remembered = new Map<string, Measure[]>();

/** The ways to read a unit, each of another dimension. Text that is no unit has none. */
export function measuresOf(unit: string): Measure[] {
  if (unit.length > MOST_CHARACTERS) return [];
  let measures = remembered.get(unit);
  if (!measures) {
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(unit, (measures = parse(unit)));
  }
  return measures;
}

/** Whether the text has an inch or pound unit in it, even if it is not readable as a whole. */
export function isInchPound(unit: string): boolean {
  const words = plainSigns(unit).match(/[a-z°]+|["']/gi) ?? [];
  return words.some((word) => termsOfWord(word, 1)?.some(([symbol]) => symbol.isInchPound));
}
