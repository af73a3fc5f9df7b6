import { figure } from "../wording";
import { CATALOGS, type Language } from "./catalogs";
import type { Key, Listing, Text } from "./message";
import { inSystem, type Quantity, type UnitSystem } from "./quantity";

/** How a reader wants results shown. */
export interface Style {
  language?: Language;
  units?: UnitSystem;
  /** Significant digits */
  digits?: number;
}

let untranslated = 0;

/** How often English has stood in for a language that was not loaded, which happens only in Excel's functions.js. */
export function untranslatedCount(): number {
  return untranslated;
}

function wordingOf(key: Key, { language = "en" }: Style): string {
  const [group, name] = key.split(/\.(.*)/);
  const wording = CATALOGS[language][group]?.[name];
  if (wording !== undefined) return wording;
  untranslated++;
  return CATALOGS.en[group][name];
}

/** A term such as a material or a mounting in the reader's language. One that the catalog lacks is the user's own. */
export function term(name: string): Text {
  return Object.hasOwn(CATALOGS.en.term, name) ? { key: `term.${name}` as Key } : name;
}

export function writeNumber(value: number, style: Style): string {
  return figure(value, style.digits).replace(".", wordingOf("grammar.decimalMark", style));
}

function writeQuantity(quantity: Quantity, style: Style): string {
  const { value, unit } = inSystem(quantity, style.units);
  return writeNumber(value, style) + (unit === "" || unit === "°" ? unit : ` ${unit}`);
}

function writeListing({ items, joint }: Listing, style: Style): string {
  const written = items.map((item) => write(item, style));
  if (joint !== "and" && joint !== "or") return written.join(joint);
  if (written.length < 2) return written.join("");
  return `${written.slice(0, -1).join(", ")} ${wordingOf(`grammar.${joint}`, style)} ${written.at(-1)}`;
}

/** English and metric, unless the style says otherwise. */
export function write(text: Text, style: Style = {}): string {
  if (typeof text === "string") return text;
  if (typeof text === "number") return writeNumber(text, style);
  if ("unit" in text) return writeQuantity(text, style);
  if ("items" in text) return writeListing(text, style);
  return wordingOf(text.key, style).replace(/\{(\w+)\}/g, (_, slot: string) => write(text.values?.[slot] ?? "", style));
}
