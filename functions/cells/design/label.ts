import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { GRAVITY } from "../../../src/units";
import { fold } from "../../../src/wording";
import { shown } from "../errors";
import { readText } from "../parts/parts";
import { between, positive, share, type Reader } from "../quantities/quantity";
import { KINDS, type Kind } from "../quantities/units";

/** A row that a design block may have. */
export interface Label<T> {
  /** The English label first */
  names: string[];
  read: Reader<T>;
  /** For a quantity: what a unit beside it must measure */
  kind?: Kind;
  /** Names that mean this label only where the value has a unit of its kind, as "speed" does with mm/s */
  namesByUnit?: string[];
  /** Symbols and words that may stand before or after a name, and change nothing: "max. load Fa" */
  affixes?: string[];
  /** Names that may mean this label or something else, so that an error only suggests it */
  hintedBy?: string[];
  /** What reads a value whose unit is of another kind */
  otherwise?: Label<T>;
}

/** A label for each field of a design. */
export type Labels<Design> = { [Field in keyof Design]-?: Label<NonNullable<Design[Field]>> };

/** `names` are separated by commas. */
export function label<T>(names: string, read: Reader<T>, kind?: Kind): Label<T> {
  return { names: names.split(", "), read, kind };
}

/** A design must bear the most that occurs, so the greatest load is the load. */
export const GREATEST = "max, maximum, maximal, maximale, maximaler, maximales";
/** What is asked of a part is a lower limit already. */
export const REQUIRED =
  "min, minimum, required, desired, target, erforderliche, erforderlicher, geforderte, geforderter, gewünschte";

/** `affixes` and `namesByUnit` are separated by commas. */
export function written<T>(plain: Label<T>, affixes: string, namesByUnit?: string): Label<T> {
  return { ...plain, affixes: affixes.split(", ").map(fold), namesByUnit: namesByUnit?.split(", ") };
}

export function quantityLabel(names: string, kind: Kind): Label<number> {
  return label(names, positive(kind), kind);
}

/** A mass, or its weight in a unit of force. */
export function massLabel(names: string, reader = positive): Label<number> {
  const readWeight: Reader<number> = (value, notation) => reader(KINDS.force)(value, notation) / GRAVITY;
  return { ...label(names, reader(KINDS.mass), KINDS.mass), otherwise: label(names, readWeight, KINDS.force) };
}

export function factorLabel(names: string, least: number, most?: number): Label<number> {
  return label(names, between(KINDS.factor, least, most), KINDS.factor);
}

export function shareLabel(names: string, leastPercent?: number): Label<number> {
  return label(names, share(leastPercent), KINDS.share);
}

/** One or more names, separated by commas or semicolons. */
export function listLabel(names: string): Label<string[]> {
  return label(names, (value) => {
    const items = readText(value)
      .split(/[,;]/)
      .map((item) => item.trim())
      .filter((item) => /[\p{L}\d]/u.test(item));
    if (items.length === 0) throw new InputError(message("designBlock.noName", { value: shown(value) }));
    return items;
  });
}
