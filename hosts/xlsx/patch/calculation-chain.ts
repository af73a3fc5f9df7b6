import type { ZipEntry } from "../../../files/xlsx/zip";
import type { Replacements } from "./archive";
import { childOf, childrenOf, Markup, type Tag } from "./markup";

/** Excel calls a file damaged if its chain lists a cell without a formula. `dropped` has addresses by sheet name. */
export function pruneChain(entries: ZipEntry[], dropped: Map<string, Set<string>>): Replacements {
  const replacements: Replacements = new Map();
  const find = (path: string): ZipEntry | undefined =>
    entries.find(({ name }) => `/${name}`.toLowerCase() === path.toLowerCase());
  const typesPart = find("/[Content_Types].xml");
  if (dropped.size === 0 || !typesPart) return replacements;
  const types = new Markup(typesPart);
  const override = (ending: string): Tag | undefined =>
    childrenOf(types.root, "Override").find(({ attributes }) => attributes.ContentType?.endsWith(ending));
  const chainType = override(".calcChain+xml");
  const chainPart = find(chainType?.attributes.PartName ?? "/xl/calcChain.xml");
  const bookPath = override(".main+xml")?.attributes.PartName ?? "/xl/workbook.xml";
  const bookPart = find(bookPath);
  if (!chainPart || !bookPart) return replacements;

  const sheets = childrenOf(childOf(new Markup(bookPart).root, "sheets"), "sheet");
  const droppedById = new Map(sheets.map(({ attributes }) => [attributes.sheetId, dropped.get(attributes.name ?? "")]));
  const chain = new Markup(chainPart);
  // A link without a sheet is on the sheet of the link before it.
  let sheet: string | undefined;
  let lastKept: string | undefined;
  let kept = 0;
  for (const link of childrenOf(chain.root, "c")) {
    const { i, r = "" } = link.attributes;
    sheet = i ?? sheet;
    if (droppedById.get(sheet)?.has(r)) {
      chain.remove(link);
      continue;
    }
    if (i === undefined && sheet !== lastKept) chain.setAttributes(link, { i: String(Number(sheet)) });
    lastKept = sheet;
    kept++;
  }
  if (!chain.changed) return replacements;
  if (kept > 0) return replacements.set(chainPart.name, chain.toString());

  // The schema allows no empty chain, so the part goes, with all that points to it.
  if (chainType) types.remove(chainType);
  const relationsPart = find(bookPath.replace(/[^/]+$/, "_rels/$&.rels"));
  if (relationsPart) {
    const relations = new Markup(relationsPart);
    for (const tag of relations.root.children) if (tag.attributes.Type?.endsWith("/calcChain")) relations.remove(tag);
    replacements.set(relationsPart.name, relations.toString());
  }
  return replacements.set(typesPart.name, types.toString()).set(chainPart.name, null);
}
