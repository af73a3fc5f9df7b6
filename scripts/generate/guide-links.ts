import { Marked, type Token } from "marked";

/** The anchors of a page's headings, in order, as GitHub makes them. Links then work there and on the site. */
export function anchorsOf(markdown: string): string[] {
  const counts = new Map<string, number>();
  return tokensOf(markdown).flatMap((token) => {
    if (token.type !== "heading") return [];
    const slug = (token.text as string)
      .replace(/\]\(.*?\)/g, "")
      .toLowerCase()
      .replace(/[^\p{L}\p{Nd}_ -]/gu, "")
      .replaceAll(" ", "-");
    const earlier = counts.get(slug) ?? 0;
    counts.set(slug, earlier + 1);
    return [earlier ? `${slug}-${earlier}` : slug];
  });
}

export const isRelative = (href: string): boolean => !/^[a-z]+:/i.test(href);

/** Where a page's links and pictures point, apart from other sites. */
export function relativeLinksOf(markdown: string): string[] {
  return tokensOf(markdown)
    .flatMap((token) => (token.type === "link" || token.type === "image" ? [token.href as string] : []))
    .filter(isRelative);
}

function tokensOf(markdown: string): Token[] {
  const marked = new Marked();
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens;
}
