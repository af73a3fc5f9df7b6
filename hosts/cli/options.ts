import { statSync } from "node:fs";
import { parseArgs, type ParseArgsConfig } from "node:util";
import type { Style } from "../../src/messages/write";
import { UsageError } from "./exit-status";

export const STYLE_OPTIONS = { language: { type: "string" }, units: { type: "string" } } as const;

export function readOptions<const Options extends NonNullable<ParseArgsConfig["options"]>>(
  command: string,
  args: string[],
  options: Options,
): ReturnType<typeof parseArgs<{ args: string[]; options: Options; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const reason = (error as Error).message.split(". ")[0].replace(/^(Unknown option) '(.*)'$/, "$1 $2");
    throw new UsageError(`${reason}. See spindlesheet ${command} --help.`);
  }
}

/** Only what was given, so that the rest keeps its default. */
export function readStyle({ language, units }: { language?: string; units?: string }): Style {
  return {
    ...(language !== undefined && { language: oneOf("--language", language, ["en", "de"]) }),
    ...(units !== undefined && { units: oneOf("--units", units, ["metric", "inch"]) }),
  };
}

function oneOf<const Choice extends string>(option: string, given: string, choices: Choice[]): Choice {
  const choice = choices.find((one) => one === given.toLowerCase());
  if (!choice) throw new UsageError(`${option} got "${given}". Give ${choices.join(" or ")}.`);
  return choice;
}

/** Two names may lead to one file: by a link, or by their letter case. */
export function refuseToOverwrite(input: string, output: string): void {
  const identity = identityOf(input);
  if (identity && identity === identityOf(output)) {
    throw new UsageError(`Writing ${output} would replace ${input} and lose its formulas. Give -o another name.`);
  }
}

function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev} ${ino}`;
  } catch {
    return undefined; // Reading or writing it will say why.
  }
}
