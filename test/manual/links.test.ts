import { existsSync } from "node:fs";
import path from "node:path";
import { renderGuide } from "../../scripts/generate/guide";
import { anchorsOf, isRelative, relativeLinksOf } from "../../scripts/generate/guide-links";
import { pagesIn, read, root } from "./pages";

test("anchors are GitHub's", () => {
  const page = "# SCREW.TRACE\n## A seller's `table`\n```\n# no heading\n```\n## Größe, [mm](a.md)\n## SCREW.TRACE";
  expect(anchorsOf(page)).toEqual(["screwtrace", "a-sellers-table", "größe-mm", "screwtrace-1"]);
});

test("links are found in tables and lists, but not in code", () => {
  const page = "| a |\n| - |\n| [b](b.md#c) |\n\n- ![d](d.png) `[e](e.md)` [f](https://example.com)";
  expect(relativeLinksOf(page)).toEqual(["b.md#c", "d.png"]);
});

test.each(["README.md", "CONTRIBUTING.md", ...pagesIn("docs")])("every link and anchor of %s resolves", (page) => {
  const broken = relativeLinksOf(read(page)).filter((href) => {
    const [file, anchor] = decodeURI(href).split("#");
    const target = file ? path.join(path.dirname(page), file) : page;
    return !existsSync(path.join(root, target)) || (anchor && !anchorsOf(read(target)).includes(anchor));
  });
  expect(broken).toEqual([]);
});

describe("the guide on the site", () => {
  const files = renderGuide(path.join(root, "docs"));
  const pages = [...files.keys()].filter((file) => file.endsWith(".html"));
  const linksOf = (page) => [...String(files.get(page)).matchAll(/ (?:href|src)="(.*?)"/g)].map(([, href]) => href);

  test("its first page leads to every other, and the contributors' pages stay out", () => {
    expect(linksOf("index.html")).toEqual(expect.arrayContaining(pages));
    expect(pages).not.toContain("architecture.html");
  });

  test.each(pages)("%s has a policy and no script, and its links stay in the folder and resolve", (page) => {
    expect(files.get(page)).toMatch(/Content-Security-Policy" content="default-src 'none'/);
    expect(files.get(page)).not.toContain("<script");
    const broken = linksOf(page)
      .filter(isRelative)
      .filter((href) => {
        const [file, anchor] = decodeURI(href).split("#");
        const target = files.get(file || page);
        return !target || (anchor && !target.includes(` id="${anchor}"`));
      });
    expect(broken).toEqual([]);
  });
});
