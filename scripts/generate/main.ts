import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import german from "../../functions/german.json";
import { HELP_PAGES, withHelpUrls } from "../../functions/help";
import type { Language } from "../../src/design/text";
import { inGerman } from "./german";
import { renderHelpPage } from "./help-page";
import { describeFunctions, type Described } from "./metadata";
import { renderMisprints } from "./misprints";
import { renderReference } from "./reference";
import { prefixSources } from "./sources";

function write(file: string, text: string): void {
  const target = path.join(__dirname, "../..", file);
  mkdirSync(path.dirname(target), { recursive: true });
  writeFileSync(target, text);
}

function writeLanguage({ metadata, help }: Described, language: Language): void {
  const ending = language === "en" ? "json" : `${language}.json`;
  write(`functions/generated/functions.${ending}`, JSON.stringify(withHelpUrls(metadata, language), null, 2));
  write(`functions/generated/help.${ending}`, JSON.stringify(help, null, 2));
  write(`functions/generated/${HELP_PAGES[language]}`, renderHelpPage(help, language));
}

try {
  const english = describeFunctions(prefixSources());
  const { help } = english;
  writeLanguage(english, "en");
  writeLanguage(inGerman(english, german), "de");
  // Builds and tests leave the committed reference alone, so that a test can tell when it is stale.
  if (!process.argv.includes("--no-docs")) {
    write("docs/functions.md", renderReference(help));
    write("docs/misprints.md", renderMisprints());
  }
  console.log(`Described ${help.length} functions.`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
