/** `npm run agreement -- FOLDER_OR_FILE… [--all]`: how far our calculation agrees with Excel's saved results. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { isError, type Range } from "../functions/cells/cell";
import { PROVEN } from "../hosts/univer/native";
import { addressOf, savedValues } from "../hosts/xlsx/read/contents";
import { formulasOf, type Formula } from "../hosts/xlsx/read/formulas";
import { readContents } from "../hosts/xlsx/read/parts";
import { dependentsOf } from "../hosts/xlsx/recalculate/dependents";
import { areaOfBoth, sameResult } from "../hosts/xlsx/recalculate/edits";
import { resultsOf } from "../hosts/xlsx/recalculate/results";

interface Finding {
  file: string;
  formula: Formula;
  saved: Range;
  fresh: Range;
  agrees: boolean;
}

/** A formula that differs goes back to its saved result, so that those which read it are judged on their own. */
async function findingsIn(file: string): Promise<Finding[]> {
  const contents = readContents(readFileSync(file));
  let open = formulasOf(contents).filter(({ obstacle, hasResult, calls }) => !obstacle && hasResult && !calls.length);
  const findings: Finding[] = [];
  while (open.length > 0) {
    const { results } = await resultsOf(contents, open);
    const all = [...results].map(([formula, fresh]) => {
      const saved = savedValues(contents, formula);
      return { file, formula, saved, fresh, agrees: sameResult(saved, fresh) };
    });
    const differing = all.filter(({ agrees }) => !agrees).map(({ formula, fresh }) => areaOfBoth(formula, fresh));
    const misled = dependentsOf(differing, open);
    const again = all.filter(({ formula, agrees }) => !agrees && misled.has(formula));
    const postponed = new Set(again);
    findings.push(...all.filter((finding) => !postponed.has(finding)));
    // What is left when nothing is settled reads itself in a circle, which is reported and never calculated.
    open = again.length < differing.length ? again.map(({ formula }) => formula) : [];
  }
  return findings;
}

function shown(range: Range): string {
  return JSON.stringify(range, (_, cell) => (isError(cell) ? cell.code : cell)).slice(0, 80);
}

function share(findings: Finding[]): string {
  return `${findings.filter(({ agrees }) => agrees).length} of ${findings.length}`;
}

async function main(): Promise<void> {
  const { positionals, values } = parseArgs({ allowPositionals: true, options: { all: { type: "boolean" } } });
  if (positionals.length === 0) throw new Error("Name a folder of workbooks that Excel has saved.");
  const files = positionals
    .flatMap((place) =>
      statSync(place).isDirectory() ? readdirSync(place).map((name) => path.join(place, name)) : place,
    )
    .filter((file) => /\.xls[xm]$/i.test(file));
  const findings: Finding[] = [];
  for (const file of files) {
    try {
      for (const finding of await findingsIn(file)) findings.push(finding);
    } catch (error) {
      console.log(`${path.basename(file)} cannot be used: ${(error as Error).message}`);
    }
  }
  const isListed = ({ formula }: Finding): boolean => formula.natives.every((name) => PROVEN.has(name));
  for (const finding of findings.filter((one) => !one.agrees && (values.all || isListed(one)))) {
    const { file, formula, saved, fresh } = finding;
    console.log(
      `${path.basename(file)} ${addressOf(formula)} =${formula.text}  Excel ${shown(saved)}  we ${shown(fresh)}`,
    );
  }
  for (const name of [...new Set(findings.flatMap(({ formula }) => formula.natives))].sort()) {
    const using = findings.filter(({ formula }) => formula.natives.includes(name));
    console.log(`${name.padEnd(18)}${share(using).padEnd(16)}${PROVEN.has(name) ? "listed" : ""}`);
  }
  const listed = findings.filter(isListed);
  console.log(
    `In ${files.length} workbooks, ${share(findings)} formulas agree; of listed functions alone, ${share(listed)}.`,
  );
  const wrong = listed.filter(({ agrees, fresh }) => !agrees && !fresh.flat().every(isError));
  console.log(`Of listed functions alone, ${wrong.length} give a wrong value. The others that differ give an error.`);
  process.exitCode = wrong.length > 0 ? 1 : 0;
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});
