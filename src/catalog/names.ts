import { distance } from "fastest-levenshtein";
import { LookupError } from "../errors";
import { joined, message, oneOf, sentences, type Text } from "../messages/message";
import { quote } from "../wording";
import { holdsInOrder, startsWith, wordsOf } from "./words";

/** As many names as fit into a message that Excel shows whole. */
const LISTED = 5;
const SUGGESTED = 3;

const WORDING = {
  part: { unknown: "lookup.unknownPart", several: "lookup.severalParts" },
  table: { unknown: "lookup.unknownTable", several: "lookup.severalTables" },
} as const;

type Noun = keyof typeof WORDING;

/** The error for a text that fits all these names. */
export function fitsSeveral(text: string, noun: Noun, names: readonly string[]): LookupError {
  const first = joined(names.slice(0, LISTED), "; ");
  const shown =
    names.length > LISTED ? message("lookup.andMore", { names: first, count: names.length - LISTED }) : first;
  return new LookupError(message(WORDING[noun].several, { name: quote(text), count: names.length, names: shown }));
}

/** How many slips of the hand a name may hold. Other makers' codes differ from ours by little, so a code gets few. */
function mostSlips(name: string): number {
  return Math.floor((name.length - 1) / (/\d/.test(name) ? 5 : 2));
}

/** Things that users name in full or by some of their words: parts and tables. */
export class NameIndex<T> {
  private readonly entries: { item: T; name: string; spellings: string[][] }[];
  private readonly exact = new Map<string, T>();

  /** `namesOf` gives an item's name, then any other spellings. */
  constructor(items: readonly T[], namesOf: (item: T) => string[]) {
    this.entries = items.map((item) => {
      const names = namesOf(item);
      this.exact.set(names[0].toLowerCase(), item);
      return { item, name: names[0], spellings: names.map(wordsOf) };
    });
  }

  /** The items that a text names: those with just these words, else that start with them, else that hold them. */
  matches(text: string, accept: (item: T) => boolean = () => true): T[] {
    const named = this.exact.get(text.toLowerCase());
    if (named) return accept(named) ? [named] : [];
    const wanted = wordsOf(text);
    if (wanted.length === 0) return [];
    const holding = this.entries.filter(
      ({ item, spellings }) => spellings.some((words) => holdsInOrder(words, wanted)) && accept(item),
    );
    const starting = holding.filter(({ spellings: [words] }) => startsWith(words, wanted));
    const same = starting.filter(({ spellings: [words] }) => words.length === wanted.length);
    return ([same, starting].find(({ length }) => length > 0) ?? holding).map(({ item }) => item);
  }

  /** The one item that a text names. `noun` is what messages call it. */
  find(text: string, noun: Noun): T {
    const matches = this.matches(text);
    if (matches.length === 1) return matches[0];
    if (matches.length === 0) throw this.unknown(text, noun);
    const names = this.entries.filter(({ item }) => matches.includes(item)).map(({ name }) => name);
    throw fitsSeveral(text, noun, names);
  }

  /** The error for a text that names nothing. `advice` is for a name with none near. */
  unknown(
    text: string,
    noun: Noun,
    accept: (item: T) => boolean = () => true,
    advice: Text = message("lookup.seeTables"),
  ): LookupError {
    const near = this.nearest(text, accept);
    return new LookupError(
      sentences(
        message(WORDING[noun].unknown, { name: quote(text) }),
        near.length > 0 ? message("lookup.didYouMean", { names: oneOf(near) }) : advice,
      ),
    );
  }

  /** Compares the text with each run of words in a name, since users leave words out at both ends. */
  private nearest(text: string, accept: (item: T) => boolean): string[] {
    const wanted = wordsOf(text).join("");
    const scored = this.entries
      .filter(({ item }) => accept(item))
      .map(({ name, spellings: [words] }) => {
        let best = Infinity;
        for (let first = 0; first < words.length; first++) {
          let run = "";
          for (let last = first; last < words.length && run.length <= wanted.length; last++) {
            run += words[last];
            best = Math.min(best, distance(wanted, run));
          }
        }
        return { name, best };
      });
    return scored
      .filter(({ best }) => best <= mostSlips(wanted))
      .sort((one, other) => one.best - other.best)
      .slice(0, SUGGESTED)
      .map(({ name }) => name);
  }
}
