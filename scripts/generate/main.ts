import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describeFunctions } from "./metadata";
import { renderMisprints } from "./misprints";
import { renderReference } from "./reference";
import { prefixSources } from "./sources";

function write(file: string, text: string): void {
  const target = path.join(__dirname, "../..", file);
  mkdirSync(path.dirname(target), { recursive: true });
  writeFileSync(target, text);
}

try {
  const { metadata, help } = describeFunctions(prefixSources());
  write("functions/generated/functions.json", JSON.stringify(metadata, null, 2));
  write("functions/generated/help.json", JSON.stringify(help, null, 2));
  // Builds and tests leave the committed reference alone, so that a test can tell when it is stale.
  if (!process.argv.includes("--no-docs")) {
    write("docs/functions.md", renderReference(help));
    write("docs/misprints.md", renderMisprints());
  }
  console.log(`Described ${help.length} functions.`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
