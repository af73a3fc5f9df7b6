import { CATALOGS, type Language } from "../src/messages/catalogs";
import type { Style } from "../src/messages/write";

let current: Language = "en";

/** The language of errors' messages where a call asks for none. No result depends on it. */
export function displayStyle(): Style {
  return { language: current };
}

/** Takes a tag such as "de" or "de-CH". A language without a catalog gives English. */
export function setDisplayLanguage(tag: string | undefined): void {
  const language = (tag ?? "").toLowerCase().split(/[-_]/)[0];
  current = Object.hasOwn(CATALOGS, language) ? (language as Language) : "en";
}
