import { isMisprintNote, type MisprintNote } from "../../src/catalog/notes";
import type { Part } from "../../src/catalog/part";
import { textIn } from "../../src/catalog/table";
import type { Calculation } from "../../src/design/calculation";
import { message, present, type Text } from "../../src/messages/message";
import { isEquation } from "../../src/working/working";
import type { Edition, ReliedMisprint } from "./facts";

function editionOf(part: Part): Edition {
  const maker = textIn(part, "Maker") ?? part.id;
  if (part.rowNumber !== undefined) return { maker, source: message("catalogEdition.own") };
  const edition = textIn(part, "Edition");
  if (!edition) return { maker, source: message("catalogEdition.unknown") };
  if (edition === "undated")
    return { maker, source: message("catalogEdition.undated", { title: message("catalogEdition.catalog") }) };
  const title = edition.replace(/, undated$/, "");
  return { maker, source: title === edition ? title : message("catalogEdition.undated", { title }) };
}

export function editionsOf(rows: readonly Part[]): Edition[] {
  return [...new Map(rows.map(editionOf).map((edition) => [JSON.stringify(edition), edition])).values()];
}

function misprintNotesIn(text: Text): MisprintNote[] {
  if (isMisprintNote(text)) return [text];
  if (typeof text !== "object" || "unit" in text) return [];
  return ("items" in text ? text.items : Object.values(text.values ?? {})).flatMap(misprintNotesIn);
}

/** Those of the parts, and those of any other table that a working cites. */
export function misprintsOf(rows: readonly Part[], { checks }: Calculation): ReliedMisprint[] {
  const ofParts = rows.flatMap(({ id, notes }) => notes.flatMap(misprintNotesIn).map((note) => ({ where: id, note })));
  const cited = checks
    .flatMap((check) => present(check.working().steps))
    .flatMap((step) => (isEquation(step) ? [] : misprintNotesIn(step)))
    .map((note) => ({ where: note.misprint.where, note }));
  const seen = new Set<string>();
  return [...ofParts, ...cited].filter(({ note }) => {
    const key = JSON.stringify(note.misprint);
    return !seen.has(key) && seen.add(key);
  });
}
