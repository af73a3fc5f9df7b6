import { buffer } from "node:stream/consumers";
import { evaluateFormulas } from "./evaluate";
import { ExitStatus, hasFailed, UsageError } from "./exit-status";
import { asJson, asText } from "./output";

export const EVAL_HELP = `spindlesheet eval FORMULA... [--json]

  FORMULA   As in English Excel; the leading = is optional
  -         Read formulas from standard input, one a line
  --json    Print one line of JSON a formula

  Example:  spindlesheet eval '=TR.PTR("6.8 kN", 40, "Tr24x5")'

Exit status: 0 all well; 1 an error value or a FAIL verdict; 2 input that cannot be used.`;

export async function evalCommand(args: string[]): Promise<number> {
  if (args.includes("--help") || args.includes("-h")) {
    console.log(EVAL_HELP);
    return ExitStatus.ok;
  }
  const json = args.includes("--json");
  const formulas = await readFormulas(args.filter((arg) => arg !== "--json" && arg !== "--"));
  let status: number = ExitStatus.ok;
  for await (const { result, readable } of evaluateFormulas(formulas)) {
    process.stdout.write(`${json ? asJson(result) : asText(result)}\n`);
    if (!readable) status = ExitStatus.unusable;
    else if (hasFailed(result)) status = Math.max(status, ExitStatus.failed);
  }
  return status;
}

async function readFormulas(args: string[]): Promise<string[]> {
  // util.parseArgs would take a formula such as -TR.BACKTORQUE(...) for options.
  const option = args.find((arg) => /^--?[a-z][a-z-]*(=|$)/i.test(arg));
  if (option) throw new UsageError(`Unknown option ${option}. See spindlesheet eval --help.`);
  const lines = args.includes("-") ? decode(await buffer(process.stdin)).split(/\r\n|\r|\n/) : [];
  const formulas = args
    .flatMap((arg) => (arg === "-" ? lines.splice(0) : arg))
    .map((formula) => formula.trim())
    .filter((formula) => formula !== "");
  if (formulas.length === 0) throw new UsageError("eval got no formula. See spindlesheet eval --help.");
  return formulas;
}

/** Windows PowerShell saves UTF-16, and older editors save Windows-1252, whose letters and ²°µ are Latin-1's. */
function decode(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return bytes.toString("latin1");
  }
}
