import { storedName } from "../../../files/formula-names";
import { readWorkbookParts } from "../../../files/xlsx/workbook";
import type { ZipEntry } from "../../../files/xlsx/zip";
import { REFERENCE, type AddInReference } from "../write/add-in";
import { rewriteZip, type Replacements } from "./archive";
import { childOf, childrenOf, Markup } from "./markup";

const EXTENSION = /webextensions\/webextension[^/]*\.xml$/i;

/** How a file names this add-in, if it does. */
export function addInOf(bytes: Uint8Array): AddInReference | undefined {
  const part = readWorkbookParts(bytes).entries.find((entry) => EXTENSION.test(entry.name) && isOurs(entry));
  const { id, version, store, storeType } = (part && childOf(new Markup(part).root, "reference")?.attributes) ?? {};
  return id && version && store && storeType ? { id, version, store, storeType } : undefined;
}

/** Removes what makes Excel ask for this add-in: its parts, and the defined names whose formulas need it. */
export function withoutAddIn(bytes: Uint8Array, needsAddIn: (formula: string) => boolean): Uint8Array {
  const { entries, workbook } = readWorkbookParts(bytes);
  const replacements = new Map([...withoutNames(workbook, needsAddIn), ...withoutParts(entries)]);
  return replacements.size === 0 ? bytes : rewriteZip(entries, replacements);
}

function withoutNames(workbook: ZipEntry, needsAddIn: (formula: string) => boolean): Replacements {
  const markup = new Markup(workbook);
  const list = childOf(markup.root, "definedNames");
  const names = childrenOf(list, "definedName").filter(({ text }) => needsAddIn(text));
  if (!list || names.length === 0) return new Map();
  for (const tag of names.length === list.children.length ? [list] : names) markup.remove(tag);
  return new Map([[workbook.name, markup.toString()]]);
}

/** Other add-ins keep their parts. The list of task panes goes only if it is left empty. */
function withoutParts(entries: ZipEntry[]): Replacements {
  const named = (pattern: RegExp): ZipEntry[] => entries.filter(({ name }) => pattern.test(name));
  const gone = named(EXTENSION).filter(isOurs);
  const replacements: Replacements = new Map();
  if (gone.length === 0) return replacements;
  const isGone = (target = ""): boolean =>
    gone.some(({ name }) => `/${name}`.endsWith(`/${target.replace(/^\//, "")}`));
  const [[panes], [links]] = [named(/webextensions\/taskpanes\.xml$/i), named(/_rels\/taskpanes\.xml\.rels$/i)];
  if (panes && links) {
    const ids = new Markup(links).root.children.flatMap(({ attributes }) =>
      isGone(attributes.Target) ? attributes.Id : [],
    );
    const list = new Markup(panes);
    const ours = list.root.children.filter((pane) =>
      Object.values(childOf(pane, "webextensionref")?.attributes ?? {}).some((value) => ids.includes(value)),
    );
    for (const pane of ours) list.remove(pane);
    if (ours.length === list.root.children.length) gone.push(panes, links);
    else replacements.set(panes.name, list.toString());
  }
  for (const index of named(/^\[Content_Types]\.xml$|^_rels\/\.rels$|_rels\/taskpanes\.xml\.rels$/i)) {
    const markup = new Markup(index);
    for (const tag of markup.root.children)
      if (isGone(tag.attributes.PartName ?? tag.attributes.Target)) markup.remove(tag);
    if (markup.changed) replacements.set(index.name, markup.toString());
  }
  for (const { name } of gone) replacements.set(name, null);
  return replacements;
}

/** A store gives the add-in an id of its own, but the part still lists the functions. */
function isOurs(extension: ZipEntry): boolean {
  const text = new Markup(extension).toString().toLowerCase();
  return text.includes(REFERENCE.id) || text.includes(storedName("BALLSCREW.").toLowerCase());
}
