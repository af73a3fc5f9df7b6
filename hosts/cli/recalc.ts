import { mkdir } from "node:fs/promises";
import path from "node:path";
import { patchWorkbook } from "../xlsx/patch";
import { recalculate } from "../xlsx/recalculate";
import { valuesCopy } from "../xlsx/values-copy";
import { writeAtomically } from "./atomic-write";
import { ExitStatus } from "./exit-status";
import { readBytes } from "./read-bytes";
import { readRecalcArguments, type Job, type RecalcArguments } from "./recalc-arguments";
import { reportLines, statusOf, summaryOf, type Report } from "./recalc-report";

const HELP = `spindlesheet recalc IN.xlsx... [-o OUT] [--set NAME=VALUE] [--values] [--json]

  IN.xlsx            Workbooks, or folders of them
  -o OUT             Write the result to this file, or into this folder. Without it nothing is written
  --set NAME=VALUE   Set a named input, or a cell such as Lift!B12, first. May be repeated
  --values           Write a copy with values in place of our formulas, for readers without the add-in
  --json             Print one line of JSON a workbook

Exit status: 0 all well; 1 an error value, a verdict that fails or is not proven, or a file written with
stale cells; 2 a file that cannot be used.`;

/** Whatever goes wrong ends up in the report, so that one bad file does not stop the rest. */
async function runJob({ input, output }: Job, { settings, values }: RecalcArguments): Promise<Report> {
  let report: Report = { file: input };
  try {
    const bytes = readBytes(input);
    const { edits, ...findings } = await recalculate(bytes, settings);
    report = { ...report, ...findings, changedCells: edits.length };
    if (output === undefined) return report;
    const patched = patchWorkbook(bytes, edits, { recalculateOnOpening: findings.stale.length > 0 });
    const doubted = [
      ...findings.stale,
      ...findings.verdicts.filter(({ stale }) => stale).map(({ address }) => address),
    ];
    const result = values ? valuesCopy(patched, doubted) : patched;
    await mkdir(path.dirname(output), { recursive: true });
    await writeAtomically(output, result);
    return { ...report, written: output };
  } catch (error) {
    return { ...report, error: error instanceof Error ? error.message : String(error) };
  }
}

export async function recalcCommand(args: string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(HELP);
    return ExitStatus.ok;
  }
  const given = readRecalcArguments(args);
  const { jobs, json } = given;
  const reports: Report[] = [];
  for (const job of jobs) {
    if (jobs.length > 1 || process.stderr.isTTY) console.error(`[${reports.length + 1}/${jobs.length}] ${job.input}`);
    const report = await runJob(job, given);
    console.log(json ? JSON.stringify(report) : reportLines(report).join("\n"));
    reports.push(report);
  }
  if (!json && reports.length > 1) console.log(`\n${summaryOf(reports)}`);
  return reports.reduce<number>((status, report) => Math.max(status, statusOf(report)), ExitStatus.ok);
}
