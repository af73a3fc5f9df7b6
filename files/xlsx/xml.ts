import { SaxesParser } from "saxes";
import { message } from "../../src/messages/message";
import { utf16Order } from "../encoding";
import { FILE_LIMITS, requireWithin } from "../limits";
import { damaged, type ZipEntry } from "./zip";

export type Attributes = Record<string, string | undefined>;

/** Names of elements come without their prefix: some programs write x:row. */
export interface XmlHandlers {
  open?(name: string, attributes: Attributes, parent: string | undefined): void;
  text?(text: string, element: string | undefined, parent: string | undefined): void;
  close?(name: string): void;
}

/** Whether an attribute of the schema's type boolean is true. */
export function isSet(attribute: string | undefined): boolean {
  return attribute === "1" || attribute === "true";
}

/** A parser that refuses a part that is not well-formed, or that could define entities. */
export function parserFor(part: string): SaxesParser {
  const parser = new SaxesParser();
  parser.on("error", (error) => {
    throw damaged(message("damage.malformed", { part, detail: error.message.replace(/\.$/, "") }));
  });
  parser.on("doctype", () => {
    throw damaged(message("damage.doctype", { part }));
  });
  return parser;
}

/** Parses a part piece by piece, and yields its progress after each. */
export function* streamXml(entry: ZipEntry, handlers: XmlHandlers): Generator<number> {
  const parser = parserFor(entry.name);
  const path: string[] = [];
  const subject = message("fileLimit.part", { part: entry.name });
  let lastTag = 0;
  const onText = (text: string): void => handlers.text?.(text, path.at(-1), path.at(-2));
  parser.on("opentag", (tag) => {
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    lastTag = parser.position;
    handlers.open?.(name, tag.attributes, path.at(-1));
    requireWithin(path.push(name), FILE_LIMITS.xmlDepth, subject, message("fileLimit.xmlLevels"));
  });
  parser.on("text", onText);
  parser.on("cdata", onText);
  parser.on("closetag", () => {
    const name = path.pop() ?? "";
    handlers.close?.(name);
  });

  let decoder: TextDecoder | undefined;
  let written = 0;
  for (const { bytes, progress } of entry.pieces()) {
    decoder ??= new TextDecoder(utf16Order(bytes) ?? "utf-8");
    const text = decoder.decode(bytes, { stream: true });
    parser.write(text);
    written += text.length;
    requireWithin(written - lastTag, FILE_LIMITS.xmlRun, subject, message("fileLimit.runCharacters"));
    yield progress;
  }
  parser.close();
}

export function readXml(entry: ZipEntry, handlers: XmlHandlers): void {
  Array.from(streamXml(entry, handlers));
}
