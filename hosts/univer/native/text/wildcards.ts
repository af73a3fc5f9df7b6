/** The source of a regular expression for a text with Excel's wildcards: ? and *, and ~ before a character that is meant as it is. */
export function wildcardSource(text: string): string {
  return text.replace(/~.?|\*+|./gs, (token) => {
    if (token === "?") return ".";
    if (token.startsWith("*")) return ".*";
    return token.replace(/^~/, "").replace(/[*?\\^$.+()[\]{}|]/, "\\$&");
  });
}
