import { CATALOGS, type Language } from "../../../src/messages/catalogs";
import type { Text } from "../../../src/messages/message";
import { term, write } from "../../../src/messages/write";

const LANGUAGES = Object.keys(CATALOGS) as Language[];

/** A word that a message tells the user to type. It is translated only if each translation would be read back. */
export function typable(name: string, isRead: (word: string) => boolean): Text {
  const translated = term(name);
  return LANGUAGES.every((language) => isRead(write(translated, { language }))) ? translated : name;
}
