import { joined, message, sentences, type Message, type Text } from "../messages/message";
import { term, write } from "../messages/write";
import type { Entry, Misprint, Row } from "./table";

export interface MisprintNote extends Message {
  misprint: Misprint;
}

/** With every printed digit, which a number in a message would lose. */
function asPrinted(entry: Entry): Text {
  if (typeof entry !== "number") return entry ?? message("misprint.blank");
  const [whole, decimals] = String(entry).split(".");
  return decimals ? joined([whole, message("grammar.decimalMark"), decimals], "") : whole;
}

/** `column` names the figure where the note stands away from its table. */
export function noteOn(misprint: Misprint, column: Text = term(misprint.column)): MisprintNote {
  const { printed, used, reason } = misprint;
  const values = { column, printed: asPrinted(printed), reason };
  if (used === printed) return { ...message("misprint.inDoubt", values), misprint };
  if (used === null) return { ...message("misprint.notUsed", values), misprint };
  return { ...message("misprint.corrected", { ...values, used: asPrinted(used) }), misprint };
}

/** Whether a note tells of a misprint, and not of an assumption. */
export function isMisprintNote(note: Text): note is MisprintNote {
  return typeof note === "object" && "misprint" in note;
}

/** Characters: about two lines of a design sheet's Notes. */
const LONGEST_IN_A_SELECTION = 140;

/** A part's misprints in full where they are short, else a pointer to its check. */
export function briefMisprints(notes: readonly Text[]): Text[] {
  const misprints = notes.filter(isMisprintNote);
  if (write(sentences(...misprints)).length <= LONGEST_IN_A_SELECTION) return misprints;
  const columns = new Map(misprints.map(({ misprint, values }) => [misprint.column, values?.column]));
  return [message("selection.misprints", { columns: joined([...columns.values()]) })];
}

export function misprintsIn({ notes }: Row): Misprint[] {
  return notes.filter(isMisprintNote).map(({ misprint }) => misprint);
}

/** In English, as a cell of a catalog's listing holds them. */
export function notesCell({ notes }: Row): string {
  return write(sentences(...notes));
}
