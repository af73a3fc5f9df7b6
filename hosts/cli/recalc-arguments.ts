import { readdirSync, statSync } from "node:fs";
import path from "node:path";
import type { Cell } from "../../functions/cells/cell";
import { parseNumberText } from "../../functions/cells/quantities/number-text";
import { UsageError } from "./exit-status";
import { readOptions, refuseToOverwrite } from "./options";

export interface Job {
  input: string;
  output?: string;
}

export interface RecalcArguments {
  jobs: Job[];
  settings: { name: string; value: Cell }[];
  json: boolean;
  /** The output is a copy with values in place of our formulas. */
  values: boolean;
}

function isFolder(name: string): boolean {
  try {
    return statSync(name).isDirectory();
  } catch {
    return false; // Reading it will say why.
  }
}

/** Windows does not expand *.xlsx, so a folder stands for its workbooks. Excel's ~$ lock files are not among them. */
function workbooksIn(name: string): string[] {
  if (!isFolder(name)) return [name];
  const files = readdirSync(name).filter((file) => /^(?!~\$).*\.xls[xm]?$/i.test(file));
  if (files.length === 0) throw new UsageError(`The folder ${name} holds no workbook.`);
  return files.sort().map((file) => path.join(name, file));
}

/** A plain number becomes one. All else stays text, for the functions to read as they would read the cell. */
function readSetting(setting: string): { name: string; value: Cell } {
  const [, name, rest] = /^([^=]+)=(.*)$/s.exec(setting) ?? [];
  if (!name) throw new UsageError(`--set got "${setting}". Give NAME=VALUE, such as mass=600.`);
  const text = rest.trim();
  try {
    const number = /^0\d/.test(text) ? undefined : parseNumberText(text);
    const isNumber = number?.unit === "" && Number.isFinite(number.value);
    const value = isNumber ? number.value : /^(?:true|false)$/i.test(text) ? /^t/i.test(text) : text || null;
    return { name: name.trim(), value };
  } catch (error) {
    throw new UsageError(`--set ${name}: ${(error as Error).message}`);
  }
}

function jobsOf(names: string[], output: string | undefined): Job[] {
  const inputs = [...new Set(names.flatMap(workbooksIn))];
  if (output === undefined) return inputs.map((input) => ({ input }));
  const toFolder = inputs.length > 1 || names.some(isFolder) || isFolder(output) || /[\\/]$/.test(output);
  if (!toFolder) return [{ input: inputs[0], output }];
  if (/\.xls[xm]?$/i.test(output) && !isFolder(output))
    throw new UsageError(`With several workbooks, -o names a folder, not ${output}.`);
  const jobs = inputs.map((input) => ({ input, output: path.join(output, path.basename(input)) }));
  const taken = new Map<string, string>();
  for (const job of jobs) {
    const other = taken.get(job.output.toLowerCase());
    if (other) throw new UsageError(`${other} and ${job.input} would both be written to ${job.output}.`);
    taken.set(job.output.toLowerCase(), job.input);
  }
  return jobs;
}

export function readRecalcArguments(args: string[]): RecalcArguments {
  const options = {
    output: { type: "string", short: "o" },
    set: { type: "string", multiple: true },
    json: { type: "boolean" },
    values: { type: "boolean" },
  } as const;
  const { values, positionals } = readOptions("recalc", args, options);
  if (positionals.length === 0) throw new UsageError("recalc got no workbook. See spindlesheet recalc --help.");
  const jobs = jobsOf(positionals, values.output);
  if (values.values) {
    if (values.output === undefined) throw new UsageError("--values makes a copy. Name it with -o.");
    for (const { output } of jobs) for (const { input } of jobs) refuseToOverwrite(input, output!);
  }
  return { jobs, settings: readSettings(values.set), json: values.json ?? false, values: values.values ?? false };
}

export function readSettings(given: string[] = []): RecalcArguments["settings"] {
  const settings = given.map(readSetting);
  const twice = settings.find(
    ({ name }, index) => settings.findIndex((other) => other.name.toLowerCase() === name.toLowerCase()) < index,
  );
  if (twice) throw new UsageError(`--set gives ${twice.name} twice. Keep one.`);
  return settings;
}
