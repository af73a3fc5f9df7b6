import type { Entry } from "../catalog/table";
import { joined, message } from "../messages/message";
import { inSystem, quantity } from "../messages/quantity";
import { write, type Style } from "../messages/write";
import { workingText } from "../working/cell-text";
import { extended, type Working } from "../working/working";
import { summaryOf, type Calculation } from "./calculation";
import { outcomeOf, type Check } from "./check";
import { withinRoom } from "./fold-rows";

/** Formulas look up these heads, the rows' names and the verdicts, so they are English in every language. */
const HEADER = ["Check", "Value", "Limit", "Unit", "Utilisation", "Verdict", "Working", "Source"];

/** Design sheets find a warning at the start of this row's Working, by its question mark. */
export function overallWorking({ title, warnings = [], load, checks }: Calculation): Working {
  return extended({ steps: [...warnings, joined([title, "."], ""), summaryOf(checks)] }, load ?? {});
}

function overallRow(calculation: Calculation): Entry[] {
  const { checks, style } = calculation;
  const { verdict, governing } = outcomeOf(checks);
  const working = overallWorking(calculation);
  const rule = write(message("check.overallRule"), style);
  return ["Overall", null, null, "", governing.utilisation ?? null, verdict, workingText(working, style), rule];
}

function rowOf(check: Check, style: Style): Entry[] {
  const { subject, value, limit, utilisation, verdict } = check;
  const shown = (figure: number): ReturnType<typeof inSystem> => inSystem(quantity(figure, subject.unit), style.units);
  const entry = (one: Check["value"]): Entry => (typeof one === "number" ? shown(one).value : (one ?? null));
  const ownName = (style.language ?? "en") === "en" ? "" : `${write(subject.name, style)}: `;
  return [
    write(subject.name),
    entry(value),
    entry(limit),
    shown(0).unit,
    utilisation ?? null,
    verdict ?? null,
    ownName + workingText(check.working(), style),
    write(subject.source, style),
  ];
}

/** A header, the overall verdict, then a row a check. */
export function checkTable(calculation: Calculation): Entry[][] {
  return [
    HEADER,
    overallRow(calculation),
    ...withinRoom(calculation.checks, calculation.room).map((check) => rowOf(check, calculation.style)),
  ];
}
