import { createContext, useContext, useMemo } from "react";
import { CATALOGS, type Language } from "../src/messages/catalogs";
import type { Text } from "../src/messages/message";
import { write } from "../src/messages/write";

export const LANGUAGES = Object.keys(CATALOGS) as Language[];

/** The language of a locale such as de-CH, or English where it has no catalog. */
export function languageOf(locale = ""): Language {
  return LANGUAGES.find((language) => language === locale.toLowerCase().split(/[-_]/)[0]) ?? "en";
}

export const LanguageContext = createContext<Language>("en");

export interface Writer {
  /** Writes a text in the pane's language. */
  t(text: Text): string;
  language: Language;
}

export function useText(): Writer {
  const language = useContext(LanguageContext);
  return useMemo(() => ({ t: (text) => write(text, { language }), language }), [language]);
}
