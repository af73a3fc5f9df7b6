import type { Recalculation } from "../xlsx/recalculate";
import { ExitStatus } from "./exit-status";

type Verdict = Recalculation["verdicts"][number];

/** What became of one workbook. It is also the line that --json prints. */
export interface Report extends Partial<Omit<Recalculation, "edits">> {
  file: string;
  changedCells?: number;
  written?: string;
  /** Why it could not be read or written */
  error?: string;
}

/** A workbook of another add-in has hundreds of such cells. --json has them all. */
const UNEVALUATED_SHOWN = 10;

function hasChanged({ before, after }: Verdict): boolean {
  return before !== undefined && before !== after;
}

/** A verdict that rests on a cached value was not checked, so it must not pass for all well. */
export function statusOf({ error, errors = [], verdicts = [], stale = [], written }: Report): number {
  if (error) return ExitStatus.unusable;
  if (written && stale.length > 0) return ExitStatus.failed;
  const failed =
    errors.length > 0 || verdicts.some((one) => one.stale || one.after === "FAIL" || one.after === "ERROR");
  return failed ? ExitStatus.failed : ExitStatus.ok;
}

function verdictLines(verdict: Verdict): string[] {
  const { address, title, before, after, stale, changedPart, changedChecks } = verdict;
  const change = hasChanged(verdict) ? ` (changed from ${before})` : "";
  return [
    `  ${after}${change}${stale ? " (not recalculated), so not proven" : ""}  ${address}  ${title}`.trimEnd(),
    ...(changedPart ? [`    Selected part: ${changedPart.before} → ${changedPart.after}`] : []),
    ...changedChecks.map((check) => `    ${check.name}: ${check.before ?? "new"} → ${check.after}`),
  ];
}

export function reportLines({
  file,
  verdicts,
  errors = [],
  unevaluated = [],
  stale = [],
  error,
  written,
  changedCells,
}: Report): string[] {
  const more = unevaluated.length - UNEVALUATED_SHOWN;
  return [
    file,
    ...(verdicts?.length === 0 ? ["  No design found."] : (verdicts ?? []).flatMap(verdictLines)),
    ...errors.map(({ address, code, message }) => `  ${code}  ${address}  ${message}`.trimEnd()),
    ...unevaluated.slice(0, UNEVALUATED_SHOWN).map(({ address, reason }) => `  Kept as saved  ${address}  ${reason}`),
    ...(more > 0 ? [`  Kept as saved: ${more} more cells; --json lists them.`] : []),
    ...(error ? [`  Cannot be used: ${error}`] : []),
    ...(written ? [`  Wrote ${written}, with ${changedCells} cells changed.`] : []),
    ...(written && stale.length > 0
      ? [`  Stale cells: ${stale.length}. The file asks Excel to recalculate on opening.`]
      : []),
  ];
}

export function summaryOf(reports: Report[]): string {
  const count = (test: (report: Report) => boolean | undefined): number => reports.filter(test).length;
  const withStatus = (status: number): number => count((report) => statusOf(report) === status);
  const reselected = count(({ verdicts }) => verdicts?.some(({ changedPart }) => changedPart));
  return (
    `${reports.length} workbooks: ${withStatus(ExitStatus.failed)} with a failure, an error, stale cells or an unchecked verdict, ` +
    `${count(({ verdicts }) => verdicts?.some(({ after }) => after === "OPEN"))} with an open verdict, ` +
    `${count(({ verdicts }) => verdicts?.some(hasChanged))} with a changed verdict, ` +
    (reselected > 0 ? `${reselected} with another selected part, ` : "") +
    `${withStatus(ExitStatus.unusable)} unusable.`
  );
}
