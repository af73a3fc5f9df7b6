import { de } from "./de";
import { en } from "./en";
import { escape, staticPage } from "./static-page";

const STYLE = `
:root { color-scheme: light dark; font: 16px/1.5 "Segoe UI", system-ui, sans-serif; }
body { max-width: 48rem; margin: 0 auto; padding: 1rem; overflow-wrap: anywhere; }
header { text-align: right; }
h1 { margin-top: 0; }
h1 img { vertical-align: middle; }
p img { box-sizing: border-box; width: 100%; border: 1px solid GrayText; }
nav a { margin-right: 1em; }
li { margin-bottom: 0.5rem; }
code { font: 0.875rem Consolas, ui-monospace, monospace; }
.button { display: inline-block; margin: 0.25rem 0.5rem 0.25rem 0; padding: 0.6rem 1.2rem; border-radius: 4px;
  color: white; background: #0f6cbd; font-weight: 600; text-decoration: none; }`;

const WORDINGS = { en, de };
type Language = keyof typeof WORDINGS;
const LANGUAGES = Object.keys(WORDINGS) as Language[];

const fileOf = (name: string, language: Language): string =>
  language === "en" ? `${name}.html` : `${name}.${language}.html`;

function page(name: string, language: Language, title: string, content: string): [file: string, html: string] {
  const translations = LANGUAGES.filter((other) => other !== language).map(
    (other) => `<a href="${fileOf(name, other)}" lang="${other}">${WORDINGS[other].name}</a>`,
  );
  const body = `<header>${translations.join(" ")}</header>
<main>
<h1><img src="assets/icon-64.png" alt="" width="48" height="48"> ${title}</h1>
${content}
</main>`;
  return [fileOf(name, language), staticPage({ language, title, style: STYLE, pictures: true, body })];
}

/** The site's start page and its page on installing in each language, by file name. */
export function sitePages(address: string): Record<string, string> {
  return Object.fromEntries(
    LANGUAGES.flatMap((language) => {
      const { start, install, installTitle } = WORDINGS[language];
      return [
        page("index", language, "Spindlesheet", start),
        page("install", language, installTitle, install(escape(address))),
      ];
    }),
  );
}
