import { Marked } from "marked";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { escape, staticPage } from "../../hosts/site/static-page";
import { anchorsOf, isRelative, relativeLinksOf } from "./guide-links";

const STYLE = `
:root { color-scheme: light dark; font: 16px/1.5 "Segoe UI", system-ui, sans-serif; }
body { max-width: 52rem; margin: 0 auto; padding: 1rem; overflow-wrap: break-word; }
img { max-width: 100%; }
pre, table { display: block; overflow-x: auto; }
table { margin: 1rem 0; border-collapse: collapse; }
th, td { padding: 0.25rem 0.5rem; border: 1px solid GrayText; vertical-align: top; }
th:not([align]) { text-align: left; }
code { font: 0.875rem Consolas, ui-monospace, monospace; }`;

const FIRST_PAGE = "guide/README.md";

/** The site's guide is one flat folder of pages. */
const nameOnSite = (page: string): string =>
  page === FIRST_PAGE ? "index.html" : `${path.posix.basename(page, ".md")}.html`;

/** The designer's pages of the manual as HTML, and their pictures, by file name. The contributors' pages stay out. */
export function renderGuide(docs: string): Map<string, string | Buffer> {
  const pages = ["guide", "."].flatMap((folder) =>
    readdirSync(path.join(docs, folder))
      .filter((file) => file.endsWith(".md"))
      .map((file) => path.posix.join(folder, file)),
  );
  const files = new Map<string, string | Buffer>();
  for (const page of pages) {
    const markdown = readFileSync(path.join(docs, page), "utf8");
    if (files.has(nameOnSite(page))) throw new Error(`Two pages of the manual would be ${nameOnSite(page)}.`);
    files.set(nameOnSite(page), renderPage(page, markdown, pages));
    for (const picture of relativeLinksOf(markdown).filter((href) => href.endsWith(".png")))
      files.set(targetOf(picture, page), readFileSync(path.join(docs, targetOf(picture, page))));
  }
  return files;
}

/** The file that a link on `page` points to, from the manual's folder. */
const targetOf = (file: string, page: string): string => path.posix.join(path.posix.dirname(page), file);

/** Undefined where the site does not have the target, such as a source file. */
function addressOnSite(href: string, page: string, pages: string[]): string | undefined {
  if (!isRelative(href) || href.startsWith("#")) return href;
  const [file, anchor] = href.split("#");
  const target = targetOf(file, page);
  if (target.endsWith(".png")) return target;
  return pages.includes(target) ? nameOnSite(target) + (anchor ? `#${anchor}` : "") : undefined;
}

function renderPage(page: string, markdown: string, pages: string[]): string {
  const anchors = anchorsOf(markdown);
  const marked = new Marked({
    renderer: {
      heading({ depth, tokens }) {
        return `<h${depth} id="${anchors.shift()}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      link({ href, tokens }) {
        const [address, text] = [addressOnSite(href, page, pages), this.parser.parseInline(tokens)];
        return address ? `<a href="${encodeURI(decodeURI(address))}">${text}</a>` : text;
      },
      image: ({ href, text }) => `<img src="${targetOf(href, page)}" alt="${escape(text)}">`,
      html: ({ text }) => (text.startsWith("<!--") ? "" : text === "<br>" ? text : escape(text)),
    },
  });
  return staticPage({
    language: "en",
    title: escape(/^# (.*)/m.exec(markdown)?.[1] ?? page),
    style: STYLE,
    pictures: true,
    body: `<nav><a href="index.html">Spindlesheet guide</a></nav>
<main>
${marked.parse(markdown, { async: false })}</main>`,
  });
}
