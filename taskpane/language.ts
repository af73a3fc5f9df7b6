import { createContext, useContext, useMemo } from "react";
import { writerFor, type Language, type Text } from "../src/design/text";

export const LanguageContext = createContext<Language>("en");

/** German for any German locale such as de-CH, else English. */
export function languageOf(locale: string): Language {
  return /^de\b/i.test(locale) ? "de" : "en";
}

/** `say(english, german)` and `math` in the pane's language. */
export function useText(): Text & { language: Language } {
  const language = useContext(LanguageContext);
  return useMemo(() => ({ ...writerFor(language), language }), [language]);
}
