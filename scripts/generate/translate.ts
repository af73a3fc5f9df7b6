import type { FunctionHelp } from "../../functions/help";
import type { Language } from "../../src/messages/catalogs";
import { textProblems, type Described } from "./metadata";

/** Translated texts by their English ones, so that a repeated text is translated once, and a changed one loses its translation. */
export type Translations = Record<string, string>;

/** The same functions described in another language. Throws one error that lists every missing, stale or overlong text. */
export function translated({ metadata, help }: Described, translations: Translations, language: Language): Described {
  const translate = <Entry extends { description?: string }>(entry: Entry): Entry => ({
    ...entry,
    description: translations[entry.description ?? ""],
  });
  const functions = metadata.functions.map((entry) => ({
    ...translate(entry),
    parameters: entry.parameters.map(translate),
  }));
  const gaps = mismatches(help, translations);
  const problems = gaps.length > 0 ? gaps : functions.flatMap(textProblems);
  if (problems.length > 0)
    throw new Error(problems.map((problem) => `\`help\` in src/messages/${language}.ts: ${problem}`).join("\n"));
  return {
    metadata: { ...metadata, functions },
    help: help.map((entry) => ({ ...translate(entry), parameters: entry.parameters.map(translate) })),
  };
}

function mismatches(help: FunctionHelp[], translations: Translations): string[] {
  const english = new Set(help.flatMap((entry) => [entry, ...entry.parameters].map(({ description }) => description)));
  const missing = [...english].filter((text) => !translations[text]?.trim());
  const stale = Object.keys(translations).filter((text) => !english.has(text));
  return [
    ...missing.map((text) => `add a translation of ${JSON.stringify(text)}`),
    ...stale.map((text) => `no function says ${JSON.stringify(text)} any more; update or remove it`),
  ];
}
