import { spawnSync } from "node:child_process";
import path from "node:path";

export const bundle = process.env.SPINDLESHEET_CLI ?? path.join(__dirname, "../../dist/cli/spindlesheet.js");

/** Runs the built command line. */
export function spindlesheet(args: string[], input: string | Buffer = "") {
  return spawnSync(process.execPath, [bundle, ...args], { input, encoding: "utf8", maxBuffer: 2 ** 28 });
}

/** The result of each formula, from one run of `eval --json -`. */
export function evaluateAll(formulas: string[], options: string[] = []) {
  const { stdout, stderr } = spindlesheet(["eval", "--json", "-", ...options], formulas.join("\n"));
  const lines = stdout.split("\n").slice(0, -1);
  if (lines.length !== formulas.length) throw new Error(`${lines.length} of ${formulas.length} results. ${stderr}`);
  return new Map(formulas.map((formula, index) => [formula, JSON.parse(lines[index])]));
}
