import { InputError } from "../src/errors";
import { joined, message } from "../src/messages/message";
import { write, type Style } from "../src/messages/write";
import { chapterOf, PROGRAM } from "./chapter";
import { details } from "./details";
import type { ReportedCall } from "./facts";
import { firstPage, type Heading } from "./first-page";
import { Markup } from "./markup";
import { styleSheet } from "./style-sheet";

export { titleBlockIn, type ReportedCall } from "./facts";

/** Without a language or units, each design has its own. */
export type ReportOptions = Heading & Pick<Style, "language" | "units">;

/** The file runs nothing and loads nothing, whatever text has found its way into it. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

/** The characters of a title that fit into a page's footer. */
const FOOTER_LENGTH = 110;

/** One HTML file for all the designs. If one of them has an error, that error is thrown. */
export function reportHtml(calls: readonly ReportedCall[], options: ReportOptions = {}): string {
  if (calls.length === 0) throw new InputError(message("report.nothing"));
  const chapters = calls.map((call, index) => chapterOf(call, index + 1, options));
  const [{ html, style, calculation }] = chapters;
  const subject = options.source ?? (calls.length === 1 && calculation.title);
  const title = write(joined([message("report.title"), options.titleBlock?.[0]?.[1], subject], " · "), style);
  const footer = `${PROGRAM} · ${title.length > FOOTER_LENGTH ? `${title.slice(0, FOOTER_LENGTH)}…` : title}`;
  const articles = chapters.map(
    (chapter) =>
      html`<article lang="${chapter.style.language ?? "en"}">
        ${firstPage(chapter, options, calls.length)}${details(chapter)}
      </article>`,
  );
  return html`<!doctype html>
    <html lang="${style.language ?? "en"}">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${new Markup(POLICY)}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        ${new Markup(`<style>${styleSheet(footer)}</style>`)}
      </head>
      <body>
        <main>${articles}</main>
      </body>
    </html>`.source;
}
