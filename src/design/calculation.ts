import { joined, message, sentences, type Absent, type Text } from "../messages/message";
import type { Style } from "../messages/write";
import { remark, type Working } from "../working/working";
import { outcomeOf, subject, type Check, type Verdict } from "./check";

/** All that a check of one design found. Cells, the pane and the command line show it, each in its own way. */
export interface Calculation {
  /** What was checked */
  title: Text;
  /** Doubts about the input, each with a question */
  warnings?: readonly (Text | Absent)[];
  /** How the design gave the load */
  load?: Working;
  checks: readonly Check[];
  /** The most rows that a table may have under its header */
  room?: number;
  style: Style;
}

/** "Fails: Buckling. Open: Life.", or nothing where every check passes. */
export function shortcomings(checks: readonly Check[]): Text | undefined {
  const [failed, open] = (["FAIL", "OPEN"] satisfies Verdict[]).map((wanted) =>
    joined(checks.filter(({ verdict }) => verdict === wanted).map(({ subject }) => subject.name)),
  );
  const found = sentences(
    failed.items.length > 0 && message("check.fails", { names: failed }),
    open.items.length > 0 && message("check.open", { names: open }),
  );
  return found.items.length > 0 ? found : undefined;
}

/** What fails or is open, and where the reserve is least. */
export function summaryOf(checks: readonly Check[]): Text {
  const { governing } = outcomeOf(checks);
  return sentences(
    shortcomings(checks) ?? message("check.allPass"),
    governing.utilisation !== undefined && message("check.leastReserve", { name: governing.subject.name }),
  );
}

const NOTES = subject("notes");

/** The rows that show a part's misprints and assumptions. */
export function notesRows(notes: readonly Text[]): Check[] {
  return notes.length === 0 ? [] : [{ subject: NOTES, working: remark(...notes) }];
}
