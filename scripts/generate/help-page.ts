import path from "node:path";
import { byPrefix, HELP_PAGES, labelOf, signatureOf, type FunctionHelp } from "../../functions/help";
import { escape, staticPage } from "../../hosts/site/static-page";
import { CATALOGS, type Language } from "../../src/messages/catalogs";
import { message, type Text } from "../../src/messages/message";
import { write } from "../../src/messages/write";

const STYLE = `
:root { color-scheme: light dark; font: 16px/1.5 "Segoe UI", system-ui, sans-serif; }
body { max-width: 48rem; margin: 0 auto; padding: 1rem; overflow-wrap: anywhere; }
nav a { margin-right: 0.5em; font-size: 0.875rem; }
section { padding: 0 1rem 0.5rem; border-top: 1px solid GrayText; }
section:target { outline: 2px solid LinkText; outline-offset: -2px; }
code { font: 0.875rem Consolas, ui-monospace, monospace; }
dt { font-weight: 600; }
dd { margin: 0 0 0.5rem 1rem; }`;

/** The page that Excel's help links open. It holds no script and loads nothing. */
export function renderHelpPage(help: FunctionHelp[], language: Language): string {
  const t = (text: Text): string => write(text, { language });
  const otherPages = (Object.keys(CATALOGS) as Language[])
    .filter((other) => other !== language)
    .map((other) => {
      const name = write(message("pane.language"), { language: other });
      return `<a href="${path.posix.basename(HELP_PAGES[other])}" lang="${other}">${name}</a>`;
    });
  const title = t(message("helpPage.title"));
  const groups = byPrefix(help);
  const contents = groups.map(({ prefix, members }) => {
    const links = members.map(({ name }) => `<a href="#${name}">${name.slice(prefix.length + 1)}</a>`);
    return `<p><b>${prefix}</b><br>${links.join(" ")}</p>`;
  });
  const sections = groups.flatMap(({ prefix, members }) => [
    `<h2>${prefix}</h2>`,
    ...members.map((entry) => renderFunction(entry, t)),
  ]);
  const body = `<main>
<h1>${title}</h1>
<p>${otherPages.join(" ")}</p>
<p>${t(message("helpPage.conventions"))}</p>
<nav>${contents.join("\n")}</nav>
${sections.join("\n")}
</main>`;
  return staticPage({ language, title, style: STYLE, body });
}

function renderFunction(entry: FunctionHelp, t: (text: Text) => string): string {
  const { name, description, parameters, examples } = entry;
  const terms = parameters.map((one) => `<dt><code>${labelOf(one)}</code></dt><dd>${escape(one.description)}</dd>`);
  const lines = examples.map(({ formula, result }) => `<p><code>${escape(`${formula} → ${result}`)}</code></p>`);
  return `<section id="${name}">
<h3>${name}</h3>
<p><code>${signatureOf(entry)}</code></p>
<p>${escape(description)}</p>
<dl>${terms.join("\n")}</dl>
<h4>${examples.length > 1 ? t(message("helpPage.examples")) : t(message("helpPage.example"))}</h4>
${lines.join("\n")}
</section>`;
}
