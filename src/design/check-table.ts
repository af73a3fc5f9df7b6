import type { Entry } from "../catalog/table";
import { outcomeOf, type Check, type Verdict } from "./check";
import { phrase, writerFor, type Language, type Phrase, type Text } from "./text";

const HEADER = ["Check", "Value", "Limit", "Unit", "Utilisation", "Verdict", "Working", "Source"];

/** "Fails: Buckling. Open: Life.", or "" where every check passes. */
export function shortcomings(checks: readonly Check[], { say }: Text): string {
  const list = (verdict: Verdict, heading: string): string[] => {
    const names = checks.filter((check) => check.verdict === verdict).map(({ subject }) => say(...subject.name));
    return names.length > 0 ? [`${heading}: ${names.join(", ")}.`] : [];
  };
  return [...list("FAIL", say("Fails", "Nicht erfüllt")), ...list("OPEN", say("Open", "Offen"))].join(" ");
}

/** The rows that show a part's misprints and assumptions. */
export function notesRows(notes: readonly string[]): Check[] {
  if (notes.length === 0) return [];
  const subject = { name: ["Notes", "Hinweise"], unit: "", source: phrase("Catalog audit", "Katalogprüfung") } as const;
  return [{ subject, working: () => notes.join(" ") }];
}

/**
 * A header, the overall verdict on `title`, then a row a check.
 * A `doubt` about the input opens the summary, and the working of the `load` ends it.
 */
export function checkTable(
  title: string,
  checks: readonly Check[],
  language?: Language,
  doubt?: Phrase,
  load?: Phrase,
): Entry[][] {
  const text = writerFor(language);
  const { say } = text;
  const { verdict, governing } = outcomeOf(checks);
  const reserve =
    governing.utilisation === undefined
      ? ""
      : `${say("Least reserve", "Kleinste Reserve")}: ${say(...governing.subject.name)}.`;
  const summary = [
    doubt?.(text),
    `${title}.`,
    shortcomings(checks, text) || say("Every check passes.", "Alle Nachweise sind erfüllt."),
    reserve,
    load?.(text),
  ];
  const rule = say(
    "FAIL if any row fails, else OPEN if any is open",
    "FAIL, wenn eine Zeile versagt, sonst OPEN, wenn eine offen ist",
  );
  return [
    HEADER,
    ["Overall", null, null, "", governing.utilisation ?? null, verdict, summary.filter(Boolean).join(" "), rule],
    ...checks.map(({ subject: { name, unit, source }, value, limit, utilisation, verdict, working }) => [
      name[0],
      value ?? null,
      limit ?? null,
      unit,
      utilisation ?? null,
      verdict ?? null,
      say("", `${name[1]}: `) + working(text),
      source(text),
    ]),
  ];
}
