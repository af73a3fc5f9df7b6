import type { Absent, Text } from "../src/messages/message";
import { write, type Style } from "../src/messages/write";

/** HTML that is safe to show as it is. A plain string never is: it is escaped wherever it goes. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | Text | Absent | readonly Content[];

/** A template tag that writes each text in the reader's language and units, and escapes it. */
export type Html = (parts: TemplateStringsArray, ...contents: Content[]) => Markup;

export function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

export function htmlIn(style: Style): Html {
  const sourceOf = (content: Content): string => {
    if (content instanceof Markup) return content.source;
    if (Array.isArray(content)) return content.map(sourceOf).join("");
    return content || content === 0 ? escaped(write(content as Text, style)) : "";
  };
  return (parts, ...contents) =>
    new Markup(parts.map((part, index) => part.replace(/\s*\n\s*/g, "\n") + sourceOf(contents[index])).join(""));
}
