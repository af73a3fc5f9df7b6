import { buffer } from "node:stream/consumers";
import { decodeText } from "../../files/encoding";
import { readColumnOption } from "./column-option";
import { evaluateFormulas } from "./evaluate";
import { ExitStatus, hasFailed, UsageError } from "./exit-status";
import { asJson, asText } from "./output";
import { readRanges, type NamedRanges, type RangeDefinition } from "./ranges";
import { callsOnlyOurFunctions, namesIn } from "./syntax";
import { unprovenIn } from "./unproven";

export const EVAL_HELP = `spindlesheet eval FORMULA... [--range NAME=FILE [--column ROLE=HEADER]...]... [--json]

  FORMULA   As in English Excel; the leading = is optional
  -         Read formulas from standard input, one a line
  --range   Name the table in a CSV, TSV or xlsx file; FILE#SHEET picks a sheet
  --column  Say what a column holds, by its heading or number: "force [kN]=Ch 2", timestamp=1, ignore=4
  --json    Print one line of JSON a formula

  Example:  spindlesheet eval '=TR.PTR("6.8 kN", 40, "Tr24x5")'
            spindlesheet eval 'BALLSCREW.MEANLOAD(S)' --range S=spectrum.csv

Exit status: 0 all well; 1 an error value, a FAIL verdict or a call that rests on an unproven native function;
2 input that cannot be used.`;

export async function evalCommand(args: string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(EVAL_HELP);
    return ExitStatus.ok;
  }
  const json = args.includes("--json");
  const { definitions, rest } = takeRanges(args.filter((arg) => arg !== "--json" && arg !== "--"));
  const formulas = await readFormulas(rest);
  const ranges = readRanges(definitions);
  warnOfTextFigures(formulas, ranges);
  let status: number = ExitStatus.ok;
  let index = 0;
  for await (const { result, readable } of evaluateFormulas(formulas, ranges)) {
    process.stdout.write(`${json ? asJson(result) : asText(result)}\n`);
    const formula = formulas[index++];
    if (!readable) {
      status = ExitStatus.unusable;
      continue;
    }
    const { names, feedsOurs } = unprovenIn(formula.replace(/^=/, ""));
    if (names.length > 0) {
      console.error(
        `spindlesheet: Formula ${index} is not proven. The engine is not known to calculate ${names.join(", ")} as Excel does.`,
      );
    }
    if (feedsOurs || hasFailed(result)) status = Math.max(status, ExitStatus.failed);
  }
  return status;
}

/** A --column belongs to the --range before it, or else to the only one. */
function takeRanges(args: string[]): { definitions: RangeDefinition[]; rest: string[] } {
  const definitions: RangeDefinition[] = [];
  const early: RangeDefinition["columns"] = [];
  const rest: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const [, option, attached] = /^--(range|column)(?:=(.*))?$/s.exec(args[index]) ?? [];
    const value = option ? (attached ?? args[++index] ?? "") : args[index];
    if (option === "range") definitions.push({ definition: value, columns: [] });
    else if (option) (definitions.at(-1)?.columns ?? early).push(readColumnOption(value));
    else rest.push(value);
  }
  if (early.length > 0 && definitions.length !== 1) throw new UsageError("Put each --column after its --range.");
  definitions[0]?.columns.unshift(...early);
  return { definitions, rest };
}

function warnOfTextFigures(formulas: string[], ranges: NamedRanges): void {
  const names = new Set(formulas.filter((formula) => !callsOnlyOurFunctions(formula)).flatMap(namesIn));
  for (const [name, { warning }] of ranges) if (warning && names.has(name)) console.error(`spindlesheet: ${warning}`);
}

async function readFormulas(args: string[]): Promise<string[]> {
  // util.parseArgs would take a formula such as -TR.BACKTORQUE(...) for options.
  const option = args.find((arg) => /^--?[a-z][a-z-]*(=|$)/i.test(arg));
  if (option) throw new UsageError(`Unknown option ${option}. See spindlesheet eval --help.`);
  const lines = args.includes("-") ? decodeText(await buffer(process.stdin)).text.split(/\r\n|\r|\n/) : [];
  const formulas = args
    .flatMap((arg) => (arg === "-" ? lines.splice(0) : arg))
    .map((formula) => formula.trim())
    .filter((formula) => formula !== "");
  if (formulas.length === 0) throw new UsageError("eval got no formula. See spindlesheet eval --help.");
  return formulas;
}
