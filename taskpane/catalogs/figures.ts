import type { Column, Entry } from "../../src/catalog/table";
import { joined, message, type Text } from "../../src/messages/message";
import { term } from "../../src/messages/write";
import { withoutNoise } from "../../src/rounding";
import type { Writer } from "../language";

/** A catalog's entry with all its digits and its unit. */
export function writeEntry(entry: Entry, unit: string | undefined, t: Writer["t"]): string {
  if (typeof entry !== "number") return t(term(entry ?? ""));
  const digits = String(withoutNoise(entry)).replace(".", t(message("grammar.decimalMark")));
  return [digits, unit].filter(Boolean).join("\u00a0");
}

/** A drawing's symbol at the end of the name stays, so that "Bolt hole D5" and "Bolt hole d1" need one term. */
export function columnName({ name }: Column): Text {
  if (term(name) !== name) return term(name);
  const [, words, symbol] = /^(.+) (\S+)$/.exec(name) ?? [];
  return words && !/^[a-z]{3}/.test(symbol) ? joined([term(words), symbol], " ") : name;
}
