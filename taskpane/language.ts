import { createContext, useContext, useMemo } from "react";
import type { Language } from "../src/messages/catalogs";
import type { Text } from "../src/messages/message";
import { write } from "../src/messages/write";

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
