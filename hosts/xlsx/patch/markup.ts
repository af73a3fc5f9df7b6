import { FILE_LIMITS, requireWithin } from "../../../files/limits";
import { parserFor, type Attributes } from "../../../files/xlsx/xml";
import { damaged, type ZipEntry } from "../../../files/xlsx/zip";
import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";

/** An element and its place in the text. In `<a/>` the content starts and ends at `end`. */
export interface Tag {
  name: string;
  /** With its colon, or empty */
  prefix: string;
  attributes: Attributes;
  children: Tag[];
  text: string;
  start: number;
  contentStart: number;
  contentEnd: number;
  end: number;
}

/** Values need no escaping. `undefined` removes the attribute. */
type AttributeChanges = Record<string, string | undefined>;

/** An XML part that is changed by splicing its text, so that all the rest stays as it was written. */
export class Markup {
  readonly root: Tag;
  private readonly source: string;
  private readonly splices: { start: number; end: number; text: string }[] = [];
  private readonly opened = new Map<Tag, { changes: AttributeChanges; appended: string }>();

  constructor(entry: ZipEntry) {
    this.source = textOf(entry);
    requireWithin(
      tagCount(this.source),
      FILE_LIMITS.changedPartTags,
      message("fileLimit.part", { part: entry.name }),
      message("fileLimit.tags"),
    );
    this.root = parse(this.source, entry.name);
  }

  get changed(): boolean {
    return this.splices.length + this.opened.size > 0;
  }

  setAttributes(tag: Tag, changes: AttributeChanges): void {
    Object.assign(this.open(tag).changes, changes);
  }

  insertBefore(tag: Tag, text: string): void {
    this.splices.push({ start: tag.start, end: tag.start, text });
  }

  /** Adds a child at the end, but before any extension list, which the schema wants last. */
  append(parent: Tag, text: string): void {
    const last = parent.children.at(-1);
    if (last?.name === "extLst") this.insertBefore(last, text);
    else if (parent.contentStart === parent.end) this.open(parent).appended += text;
    else this.splices.push({ start: parent.contentEnd, end: parent.contentEnd, text });
  }

  remove({ start, end }: Tag): void {
    this.splices.push({ start, end, text: "" });
  }

  toString(): string {
    const splices = [...this.splices];
    for (const [tag, { changes, appended }] of this.opened) {
      let text = withAttributes(this.source.slice(tag.start, tag.contentStart), changes);
      if (appended) text = `${text.slice(0, -2)}>${appended}</${tag.prefix}${tag.name}>`;
      splices.push({ start: tag.start, end: tag.contentStart, text });
    }
    let at = 0;
    const pieces = splices
      .sort((one, other) => one.start - other.start || one.end - other.end)
      .map(({ start, end, text }) => {
        const kept = this.source.slice(at, start);
        at = end;
        return kept + text;
      });
    return pieces.join("") + this.source.slice(at);
  }

  private open(tag: Tag): { changes: AttributeChanges; appended: string } {
    const opened = this.opened.get(tag) ?? { changes: {}, appended: "" };
    this.opened.set(tag, opened);
    return opened;
  }
}

export function childrenOf(parent: Tag | undefined, name: string): Tag[] {
  return parent?.children.filter((child) => child.name === name) ?? [];
}

export function childOf(parent: Tag | undefined, name: string): Tag | undefined {
  return parent?.children.find((child) => child.name === name);
}

export function attributeText(attributes: AttributeChanges): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${value}"`))
    .join("");
}

function withAttributes(opening: string, changes: AttributeChanges): string {
  const added = { ...changes };
  const text = opening.replace(/\s([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/g, (whole, name: string) => {
    if (!Object.hasOwn(changes, name)) return whole;
    delete added[name];
    return attributeText({ [name]: changes[name] });
  });
  return text.replace(/\/?>$/, (close) => attributeText(added) + close);
}

function textOf(entry: ZipEntry): string {
  requireWithin(
    entry.packed.size,
    FILE_LIMITS.changedPartBytes,
    `Its part ${entry.name}, which has to change,`,
    "bytes",
  );
  const pieces = [...entry.pieces()];
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  try {
    return pieces.map(({ bytes }) => decoder.decode(bytes, { stream: true })).join("") + decoder.decode();
  } catch {
    throw new InputError(message("xlsxFile.encoding", { part: entry.name }));
  }
}

function tagCount(source: string): number {
  let count = 0;
  for (let at = source.indexOf("<"); at >= 0; at = source.indexOf("<", at + 1)) count++;
  return count;
}

function parse(source: string, part: string): Tag {
  const parser = parserFor(part);
  const path: Tag[] = [];
  let root: Tag | undefined;
  const tagStart = (): number => source.lastIndexOf("<", parser.position - 1);
  const onText = (text: string): void => {
    if (path.length > 0) path[path.length - 1].text += text;
  };
  parser.on("opentag", ({ name, attributes }) => {
    const prefix = name.slice(0, name.indexOf(":") + 1);
    const end = parser.position;
    const tag: Tag = {
      name: name.slice(prefix.length),
      prefix,
      attributes,
      children: [],
      text: "",
      start: tagStart(),
      contentStart: end,
      contentEnd: end,
      end,
    };
    root ??= tag;
    path.at(-1)?.children.push(tag);
    requireWithin(
      path.push(tag),
      FILE_LIMITS.xmlDepth,
      message("fileLimit.part", { part }),
      message("fileLimit.xmlLevels"),
    );
  });
  parser.on("text", onText);
  parser.on("cdata", onText);
  parser.on("closetag", ({ isSelfClosing }) => {
    const tag = path.pop();
    if (tag && !isSelfClosing) [tag.contentEnd, tag.end] = [tagStart(), parser.position];
  });
  parser.write(source).close();
  if (!root) throw damaged(message("damage.emptyPart", { part }));
  return root;
}
