export const SPREADSHEET = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

type Attributes = Record<string, string | number | boolean | undefined>;

/** Attributes that are undefined or false are left out. `content` is markup already. */
export function element(name: string, attributes: Attributes = {}, content: string | string[] = ""): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([key, value]) => ` ${key}="${value === true ? 1 : escapeText(String(value)).replace(/"/g, "&quot;")}"`)
    .join("");
  const inner = typeof content === "string" ? content : content.join("");
  return inner === "" ? `<${name}${written}/>` : `<${name}${written}>${inner}</${name}>`;
}

/** A list with its count, or nothing: the schema allows few lists to be empty. */
export function counted(name: string, items: string[], attributes: Attributes = {}): string {
  return items.length === 0 ? "" : element(name, { count: items.length, ...attributes }, items);
}

/** What XML cannot hold or would change, and an underscore that would be read as the start of such a code. */
const CODED = /(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]|_(?=x[\dA-Fa-f]{4})/gu;

export function escapeText(text: string): string {
  return text
    .replace(CODED, (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`)
    .replace(/&/g, "&amp;")
    .replace(/</g, "&lt;")
    .replace(/>/g, "&gt;");
}

/** Numbers distinct entries in the order of their first use, as the tables of strings and styles do. */
export class Pool {
  private readonly indices = new Map<string, number>();

  constructor(...first: string[]) {
    for (const entry of first) this.indexOf(entry);
  }

  indexOf(entry: string): number {
    if (!this.indices.has(entry)) this.indices.set(entry, this.indices.size);
    return this.indices.get(entry) as number;
  }

  get entries(): string[] {
    return [...this.indices.keys()];
  }
}
