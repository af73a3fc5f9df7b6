import { mkdir } from "node:fs/promises";
import path from "node:path";
import { reportHtml } from "../../report";
import { reportedIn } from "../xlsx/recalculate/reported";
import { writeAtomically } from "./atomic-write";
import { ExitStatus, hasFailed, UsageError } from "./exit-status";
import { readOptions, readStyle, refuseToOverwrite, STYLE_OPTIONS } from "./options";
import { readBytes } from "./read-bytes";
import { readSettings } from "./recalc-arguments";
import { reportLines, statusOf } from "./recalc-report";

const HELP = `spindlesheet report IN.xlsx -o OUT.html [--language de] [--units inch] [--set NAME=VALUE]

  Recalculates a workbook and writes the calculation report of all its checks, as one HTML file.

  --language         en or de. Without it, the design's own
  --units            metric or inch. Without it, the design's own
  --set NAME=VALUE   Set a named input, or a cell such as Lift!B12, first. May be repeated

Exit status: 0 all well; 1 a verdict that fails, an error value, or no report because a design has an error,
a check is not proven or there is none; 2 a file that cannot be used.`;

const OPTIONS = {
  ...STYLE_OPTIONS,
  output: { type: "string", short: "o" },
  set: { type: "string", multiple: true },
} as const;

export async function reportCommand(args: string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(HELP);
    return ExitStatus.ok;
  }
  const { values, positionals } = readOptions("report", args, OPTIONS);
  const [[file], { output }] = [positionals, values];
  if (positionals.length !== 1 || output === undefined) {
    throw new UsageError("report takes one workbook and -o, as in: spindlesheet report lift.xlsx -o lift.html");
  }
  refuseToOverwrite(file, output);
  if (!/\.html?$/i.test(output)) {
    throw new UsageError(`The name "${output}" must end in .html. For a PDF, print the report from a browser.`);
  }
  const style = readStyle(values);
  const { recalculation, calls, titleBlock, obstacles } = await reportedIn(readBytes(file), readSettings(values.set));
  const findings = { file, ...recalculation };
  // A check inside another formula shows no verdict of its own, and yet is a design.
  const lines = reportLines({ ...findings, verdicts: findings.verdicts.length > 0 ? findings.verdicts : undefined });
  console.log(lines.join("\n"));
  if (obstacles.length > 0) {
    console.error([`spindlesheet: ${output} was not written.`, ...obstacles].join("\n  "));
    return ExitStatus.failed;
  }
  const html = reportHtml(calls, { ...style, titleBlock, source: path.basename(file) });
  // If this fails, the writing says why.
  await mkdir(path.dirname(output), { recursive: true }).catch(() => undefined);
  await writeAtomically(output, new TextEncoder().encode(html));
  console.log(`  Wrote ${output}.`);
  const failed = calls.filter(({ result }) => hasFailed(result));
  for (const { name, address } of failed) {
    if (!findings.verdicts.some((one) => one.address === address)) console.log(`  FAIL  ${address}  ${name}`);
  }
  return failed.length > 0 ? ExitStatus.failed : statusOf(findings);
}
