import helpByLanguage from "../../functions/generated/help-by-language.json";
import type { FunctionHelp } from "../../functions/help";
import type { Language } from "../../src/messages/catalogs";
import { fold } from "../../src/wording";

/** All lists hold the same functions in the same order. */
export const HELP: Record<Language, FunctionHelp[]> = helpByLanguage;

function wordsOf(text: string): string[] {
  return text
    .split(/[\s=(),;]+/)
    .map(fold)
    .filter(Boolean);
}

/** For each function three texts, each wider than the last: its name, with its descriptions, with its arguments. */
const INDEX = HELP.en.map((entry, index) => {
  const versions = Object.values(HELP).map((entries) => entries[index]);
  const layers = [
    entry.name,
    versions.map(({ description }) => description).join(" "),
    versions.flatMap(({ parameters }) => parameters.map(({ name, description }) => `${name} ${description}`)).join(" "),
  ];
  return layers.map((_, depth) =>
    layers
      .slice(0, depth + 1)
      .flatMap(wordsOf)
      .join(" "),
  );
});

/** The functions that hold every word of `query` in any language. A hit in the name comes first, one in an argument last. */
export function findFunctions(query: string, language: Language): FunctionHelp[] {
  const words = wordsOf(query);
  return HELP[language]
    .map((entry, index) => ({
      entry,
      rank: INDEX[index].findIndex((text) => words.every((word) => text.includes(word))),
    }))
    .filter(({ rank }) => rank >= 0)
    .sort((one, other) => one.rank - other.rank)
    .map(({ entry }) => entry);
}
