import { CellError, type Range } from "../../../functions/cells/cell";
import { write } from "../../../src/messages/write";
import type { CheckCall } from "../../univer/check-calls";
import { addressOf, type Contents } from "../read/contents";
import type { Formula } from "../read/formulas";
import { resolveFormula } from "../read/resolve";

export interface DesignVerdict {
  /** `Sheet!A1` of the table's formula, or of the verdict cell. */
  address: string;
  title: string;
  /** What the file held. */
  before?: string;
  /** OK, OPEN, FAIL or ERROR. A selection table gives its first row's. */
  after: string;
  kind: "check" | "selection" | "cell";
  /** It depends on a formula that was not evaluated or is not proven, so `after` is only what the file held. */
  stale: boolean;
  /** Where a selection's first row names another part than the file held. */
  changedPart?: { before: string; after: string };
  changedChecks: { name: string; before?: string; after: string }[];
}

export interface Outcome {
  formula: Formula;
  saved: Range;
  /** Missing if the formula keeps its saved result */
  fresh?: Range;
  checks: CheckCall[];
}

interface Reading {
  kind: DesignVerdict["kind"];
  verdict: string;
  title?: string;
  checks?: Map<string, string>;
}

const VERDICTS: unknown[] = ["OK", "OPEN", "FAIL", "ERROR"];
const JUDGES = /\.(CHECK|SYSTEM|INSPECT|SELECT)$/;
/** The workbench numbers the names of a template that is inserted again. */
const VERDICT_NAME = /^verdict(_?\d+)?$/i;

export function verdictsOf(outcomes: Outcome[], contents: Contents): DesignVerdict[] {
  const called = outcomes.filter(({ formula }) => formula.calls.length > 0 || formula.obstacle);
  const found = new Map(called.map((outcome) => [outcome, verdictOf(outcome, false, contents)]));
  const checked = new Set(called.filter((one) => found.get(one)?.kind === "check").map((one) => one.formula.sheet));
  const named = new Set(
    contents.names
      .filter(({ name }) => VERDICT_NAME.test(name))
      .flatMap(
        ({ formula }) =>
          resolveFormula(formula, { sheet: contents.sheets[0].name, row: 0, column: 0 }, contents).precedents,
      )
      .map(addressOf),
  );
  // Beside a check table the named cell only repeats it, unless it alone was not recalculated.
  const stale = new Set(called.filter((one) => found.get(one)?.stale).map((one) => one.formula.sheet));
  const counts = ({ formula, fresh }: Outcome): boolean =>
    named.has(addressOf(formula)) && (!checked.has(formula.sheet) || (!fresh && !stale.has(formula.sheet)));
  return outcomes.flatMap((one) => found.get(one) ?? (counts(one) ? (verdictOf(one, true, contents) ?? []) : []));
}

function verdictOf(
  { formula, saved, fresh, checks }: Outcome,
  isNamed: boolean,
  contents: Contents,
): DesignVerdict | undefined {
  const judge = formula.calls.find((name) => JUDGES.test(name));
  const before = read(saved, judge, isNamed);
  // A table that was there and is gone must not drop out of the report.
  const isUnknown = !fresh && (isNamed || (judge && !(formula.hasResult && contents.resultsAreCurrent)));
  const gone = before ?? (isUnknown ? { kind: judge ? kindOf(judge) : ("cell" as const) } : undefined);
  const after: Reading | undefined =
    read(fresh ?? saved, judge, isNamed) ?? (gone && { kind: gone.kind, verdict: "ERROR" });
  if (!after) return undefined;
  // A formula may make several checks, and show one of them.
  const shown = checks.find(({ result }) => result[1]?.every((cell, column) => cell === (fresh?.[1]?.[column] ?? "")));
  const checked = after.kind === "check" && after.verdict !== "ERROR" ? (shown ?? checks[0])?.calculation : undefined;
  return {
    address: addressOf(formula),
    title: (checked && write(checked.title, checked.style)) ?? after.title ?? before?.title ?? judge ?? formula.sheet,
    before: before?.verdict,
    after: after.verdict,
    kind: after.kind,
    stale: !fresh,
    changedPart:
      before?.title && after.title && before.title !== after.title
        ? { before: before.title, after: after.title }
        : undefined,
    changedChecks: [...(before?.checks ? (after.checks ?? []) : [])]
      .map(([name, verdict]) => ({ name, before: before?.checks?.get(name), after: verdict }))
      .filter((check) => check.before !== check.after),
  };
}

function kindOf(judge: string): DesignVerdict["kind"] {
  return judge.endsWith("SELECT") ? "selection" : "check";
}

function read([header, first, ...rest]: Range, judge: string | undefined, isNamed: boolean): Reading | undefined {
  const column = header.indexOf("Verdict");
  const verdict = first?.[column];
  if (VERDICTS.includes(verdict) && first[0] === "Overall") {
    const checks = rest.filter((row) => VERDICTS.includes(row[column]));
    return {
      kind: "check",
      verdict: String(verdict),
      checks: new Map(checks.map((row) => [String(row[0]), String(row[column])])),
    };
  }
  if (VERDICTS.includes(verdict) && header[0] === "Part") {
    return { kind: "selection", verdict: String(verdict), title: String(first[0]) };
  }
  if (VERDICTS.includes(verdict) && header[0] === "Screw" && header[1] === "Motor") {
    return { kind: "selection", verdict: String(verdict), title: `${String(first[0])} + ${String(first[1])}` };
  }
  if (!judge && !isNamed) return undefined;
  if (header[0] instanceof CellError) return { kind: judge ? kindOf(judge) : "cell", verdict: "ERROR" };
  return !first && VERDICTS.includes(header[0]) ? { kind: "cell", verdict: String(header[0]) } : undefined;
}
