import packageJson from "../../package.json";
import { WordedError } from "../../src/errors";
import { EVAL_HELP, evalCommand } from "./eval";
import { ExitStatus, UsageError } from "./exit-status";
import { manifestCommand } from "./manifest";
import { newCommand } from "./new";
import { recalcCommand } from "./recalc";
import { reportCommand } from "./report";
import { serve } from "./serve";

const HELP = `Spindlesheet sizes screw drives. These commands run its functions without Excel.

Usage:
  spindlesheet eval FORMULA...            Evaluate formulas
  spindlesheet new TEMPLATE OUT.xlsx      Write a design sheet, or list the templates
  spindlesheet recalc IN.xlsx...          Recalculate workbooks and report their verdicts
  spindlesheet report IN.xlsx -o OUT.html Write the calculation report of a workbook
  spindlesheet serve                      Serve the workbench, a spreadsheet in the browser
  spindlesheet manifest --url URL         Write the add-in's manifest and site for your own host
  spindlesheet COMMAND --help             Explain a command
  spindlesheet --version                  Print the version

${EVAL_HELP}`;

const commands = new Map<string, (args: string[]) => Promise<number>>([
  ["eval", evalCommand],
  ["new", newCommand],
  ["recalc", recalcCommand],
  ["report", reportCommand],
  ["serve", serve],
  ["manifest", manifestCommand],
]);

async function run([name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw new UsageError(`Name a command.\n\n${HELP}`);
  const command = commands.get(name);
  if (command) return command(args);
  if (["--help", "-h", "help"].includes(name)) console.log(HELP);
  else if (["--version", "-v"].includes(name)) console.log(packageJson.version);
  else throw new UsageError(`Unknown command "${name}". The commands are: ${[...commands.keys()].join(", ")}.`);
  return ExitStatus.ok;
}

// A reader such as `head` may close the pipe early. The exit status still speaks for every formula.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  console.error(`spindlesheet: Cannot write the output: ${error.message}.`);
  process.exit(ExitStatus.unusable);
});

// process.exit() would cut off output that a pipe has not yet taken.
run(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    console.error("spindlesheet:", error instanceof UsageError || error instanceof WordedError ? error.message : error);
    process.exitCode = ExitStatus.unusable;
  },
);
