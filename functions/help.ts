import { CATALOGS, type Language } from "../src/messages/catalogs";

/** A function's help, as `npm run generate` extracts it from the JSDoc into generated/help.json. */
export interface FunctionHelp {
  name: string;
  description: string;
  parameters: { name: string; description: string; optional: boolean }[];
  /** From `@example =FORMULA → result`. A number holds to half a unit of its last digit; text is in double quotes,
   * and `"Part" …` is a table that starts with that cell. */
  examples: { formula: string; result: string }[];
}

/** Where `npm run excel` serves the site, and what manifest.xml names. */
export const DEFAULT_SITE = "https://localhost:3443";

/** The static help, from the root of the site. */
export const HELP_PAGES = Object.fromEntries(
  Object.keys(CATALOGS).map((language) => [language, `help/${language === "en" ? "index" : language}.html`]),
) as Record<Language, string>;

/** A function's place in the static help, from the root of the site. Its name is its anchor. */
export function helpPath(name: string, language: Language): string {
  return `${HELP_PAGES[language]}#${name}`;
}

/** The content of functions.json or functions.de.json, with every `helpUrl` on `site`. Excel takes only absolute ones. */
export function withHelpUrls<Metadata extends { functions: { name: string; helpUrl?: string }[] }>(
  metadata: Metadata,
  language: Language,
  site = DEFAULT_SITE,
): Metadata {
  const root = site.replace(/\/+$/, "");
  const functions = metadata.functions.map((entry) => ({
    ...entry,
    helpUrl: `${root}/${helpPath(entry.name, language)}`,
  }));
  return { ...metadata, functions };
}

function prefixOf({ name }: FunctionHelp): string {
  return name.split(".")[0];
}

/** An optional argument stands in brackets. */
export function labelOf({ name, optional }: FunctionHelp["parameters"][number]): string {
  return optional ? `[${name}]` : name;
}

export function signatureOf({ name, parameters }: FunctionHelp): string {
  return `${name}(${parameters.map(labelOf).join(", ")})`;
}

/** The functions by prefix, in the order in which they come. */
export function byPrefix(help: FunctionHelp[]): { prefix: string; members: FunctionHelp[] }[] {
  const prefixes = [...new Set(help.map(prefixOf))];
  return prefixes.map((prefix) => ({ prefix, members: help.filter((entry) => prefixOf(entry) === prefix) }));
}
