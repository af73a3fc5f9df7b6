/** The source of a regular expression for a text with Excel's wildcards: ? and *, and ~ before one that is meant as it is. */
export function wildcardSource(text: string): string {
  return text.replace(/~[~*?]|\*+|[?\\^$.+()[\]{}|]/g, (token) => {
    if (token === "?") return ".";
    return token.startsWith("*") ? ".*" : `\\${token[token.length - 1]}`;
  });
}
