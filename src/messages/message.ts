import type { English } from "./catalogs";
import type { Quantity } from "./quantity";

/** A group of the catalog and a name in it, such as "buckling.source". */
export type Key = { [Group in keyof English]: `${Group}.${keyof English[Group] & string}` }[keyof English];

type WordingOf<K> = K extends `${infer Group extends keyof English}.${infer Name}`
  ? English[Group][Name & keyof English[Group]]
  : never;

type Slots<Wording> = Wording extends `${string}{${infer Slot}}${infer Rest}` ? Slot | Slots<Rest> : never;
type ValuesFor<K extends Key> = [Slots<WordingOf<K>>] extends [never] ? [] : [Record<Slots<WordingOf<K>>, Text>];

/** An entry of the message catalogs, with the values of its {slots}. It has no language until it is written. */
export interface Message {
  key: Key;
  values?: Readonly<Record<string, Text>>;
}

export interface Listing {
  items: readonly Text[];
  /** "and" and "or" stand before the last item. Anything else stands between all of them. */
  joint: string;
}

/** A string is written as it is, so it holds only what every language shares: a name, a symbol or the user's own text. */
export type Text = Message | Listing | Quantity | number | string;

/** What `condition && value` gives where the condition fails. */
export type Absent = false | undefined | null | "";

export function present<T>(items: readonly (T | Absent)[]): T[] {
  return items.filter((item): item is T => Boolean(item) || item === 0);
}

export function message<K extends Key>(key: K, ...[values]: ValuesFor<K>): Message {
  return { key, values };
}

export function joined(items: readonly (Text | Absent)[], joint = ", "): Listing {
  return { items: present(items), joint };
}

export function sentences(...items: (Text | Absent)[]): Listing {
  return joined(items, " ");
}

/** "a, b or c" */
export function oneOf(items: readonly Text[]): Listing {
  return joined(items, "or");
}

/** "a, b and c" */
export function allOf(items: readonly Text[]): Listing {
  return joined(items, "and");
}
