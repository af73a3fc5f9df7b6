import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { HELP_PAGES, withHelpUrls } from "../../functions/help";
import { CATALOGS, type Language } from "../../src/messages/catalogs";
import { renderGuide } from "./guide";
import { renderHelpPage } from "./help-page";
import { renderMakerFiles } from "./makers";
import { describeFunctions, type Described } from "./metadata";
import { renderReference } from "./reference";
import { prefixSources } from "./sources";
import { translated, type Translations } from "./translate";

const ROOT = path.join(__dirname, "../..");

function write(file: string, content: string | Buffer): void {
  const target = path.join(ROOT, file);
  mkdirSync(path.dirname(target), { recursive: true });
  writeFileSync(target, content);
}

function writeLanguage({ metadata, help }: Described, language: Language): void {
  const ending = language === "en" ? "json" : `${language}.json`;
  write(`functions/generated/functions.${ending}`, JSON.stringify(withHelpUrls(metadata, language), null, 2));
  write(`functions/generated/${HELP_PAGES[language]}`, renderHelpPage(help, language));
}

function writeGuide(): void {
  const folder = "functions/generated/guide";
  rmSync(path.join(ROOT, folder), { recursive: true, force: true });
  for (const [file, content] of renderGuide(path.join(ROOT, "docs"))) write(`${folder}/${file}`, content);
}

/** Every catalog but the English one has the translations of the functions' JSDoc as its export `help`. */
async function describedIn(language: Language, english: Described): Promise<Described> {
  if (language === "en") return english;
  const { help = {} } = (await import(`../../src/messages/${language}.ts`)) as { help?: Translations };
  return translated(english, help, language);
}

async function generate(): Promise<void> {
  write("src/catalog/generated/maker-files.ts", renderMakerFiles());
  const english = describeFunctions(prefixSources());
  const { help } = english;
  const byLanguage: Record<string, Described["help"]> = {};
  for (const language of Object.keys(CATALOGS) as Language[]) {
    const described = await describedIn(language, english);
    writeLanguage(described, language);
    byLanguage[language] = described.help;
  }
  write("functions/generated/help.json", JSON.stringify(help, null, 2));
  write("functions/generated/help-by-language.json", JSON.stringify(byLanguage, null, 2));
  // Builds and tests leave the committed reference alone, so that a test can tell when it is stale.
  if (!process.argv.includes("--no-docs")) {
    write("docs/functions.md", renderReference(help));
    // The catalog loads only once its list of files is written.
    const { renderMisprints } = await import("./misprints");
    write("docs/misprints.md", renderMisprints());
  }
  writeGuide();
  console.log(`Described ${help.length} functions.`);
}

generate().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
