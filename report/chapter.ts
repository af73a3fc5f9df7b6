import packageJson from "../package.json";
import type { Check } from "../src/design/check";
import type { Text } from "../src/messages/message";
import { quantity } from "../src/messages/quantity";
import type { Style } from "../src/messages/write";
import type { Working } from "../src/working/working";
import { factsOf, type Facts, type ReportedCall } from "./facts";
import { htmlIn, type Html } from "./markup";

export const PROGRAM = `Spindlesheet ${packageJson.version}`;

/** A check with its working made, and the number by which the first page refers to it. */
export interface NumberedCheck extends Omit<Check, "working"> {
  number: number;
  working: Working;
}

/** One design of a report. */
export interface Chapter extends Facts {
  call: ReportedCall;
  /** From 1 */
  number: number;
  checks: NumberedCheck[];
  style: Style;
  html: Html;
}

export function chapterOf(call: ReportedCall, number: number, wanted: Style): Chapter {
  const facts = factsOf(call);
  const { checks, style: own } = facts.calculation;
  const style = { language: wanted.language ?? own.language, units: wanted.units ?? own.units, digits: own.digits };
  return {
    ...facts,
    call,
    number,
    checks: checks.map((check, index) => ({ ...check, number: index + 1, working: check.working() })),
    style,
    html: htmlIn(style),
  };
}

export function anchorOf(chapter: Chapter, check: NumberedCheck): string {
  return `check-${chapter.number}-${check.number}`;
}

/** In whole percent, but an overload never rounds down to the limit. */
export function percentOf(utilisation: number): Text {
  const barelyOver = utilisation > 1 + 1e-9 && utilisation < 1.01;
  return quantity(barelyOver ? Math.ceil(utilisation * 1000) / 10 : Math.round(utilisation * 100), "%");
}
