import { de } from "./de";
import { en } from "./en";

export type Language = keyof typeof CATALOGS;
export type English = typeof en;

type Groups = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** A further language is one more file like de.ts, named here. */
export const CATALOGS = { en: en as Groups, de: de as Groups };
