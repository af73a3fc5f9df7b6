import { message, type Text } from "../../src/messages/message";
import type { Layout } from "./layout";
import { listedIn, type Sizing } from "./sizing";

/** A labelled line of the result, and its cell. It is not merged: Excel takes an add-in's result for an array. */
export function addField(layout: Layout, row: number, label: Text, formula: string, lastColumn = "F"): string {
  layout.add(
    { at: `A${row}`, values: [[layout.write(label)]], style: "label" },
    { at: `B${row}:${lastColumn}${row}`, style: "field" },
    { at: `B${row}`, formula },
  );
  return `B${row}`;
}

/** An expression for the size of a part's screw. A bare thread is no part, and is its own size. */
export function screwSizeOf(part: string, property = "Size"): string {
  return `IFERROR(SCREW.PART(${part},"${property}"),${part})`;
}

/** Fills two rows with the part and its screw, and returns the screw's cell. */
export function addPartAndScrew(layout: Layout, row: number, { partFormula, selection, cells }: Sizing): string {
  const part = addField(layout, row, message("sheetSummary.part"), partFormula);
  const listed = `INDEX(${listedIn(selection, "D")},MATCH(${part},${listedIn(selection, "A")},0))`;
  // Only the selection knows the stock screw for this length. A part outside it still has a size.
  const size = screwSizeOf(part, cells.prefix === "JACK" ? "Screw" : "Size");
  return addField(layout, row + 1, message("sheetSummary.screw"), `=IFERROR(${listed},${size})`);
}

/** The verdict and a sentence on it, beside the fields. Both are expressions. Returns the verdict's cell. */
export function addVerdict(layout: Layout, first: number, last: number, verdict: string, advice: string): string {
  layout.add(
    { at: `G${first}:G${last}`, formula: `=${verdict}`, style: "verdict", merge: true },
    { at: `H${first}:I${last}`, formula: `=${advice}`, style: "advice", merge: true },
  );
  layout.verdicts.push(`G${first}`);
  return `G${first}`;
}

/** An expression that gives OK, OPEN, FAIL or ERROR. */
export function verdictOf({ check }: Pick<Sizing, "check">): string {
  return `IF(ISERROR(${check.anchor}),"ERROR",G${check.header + 1})`;
}

/** An expression that tells what to do next. `passed` is the expression for a part that passes. */
export function adviceOn(
  { selection, check }: Pick<Sizing, "selection" | "check">,
  passed = check.layout.quote(message("sheetSummary.passes")),
): string {
  const { layout } = check;
  const verdict = `G${check.header + 1}`;
  // A doubt about the load opens the Overall row's Working, and ends in a question mark in either language.
  const working = `H${check.header + 1}`;
  return (
    `IFERROR(LEFT(${working},FIND("?",${working}))&" ","")&` +
    `IF(ISERROR(${selection.anchor}),${layout.quote(message("sheetSummary.noSelection"))},` +
    `IF(ISERROR(${check.anchor}),${layout.quote(message("sheetSummary.noCheck"))},` +
    `IF(${verdict}="OK",${passed},` +
    `IF(${verdict}="OPEN",${layout.quote(message("sheetSummary.open"))},` +
    `${layout.quote(message("sheetSummary.fails"))}))))`
  );
}
