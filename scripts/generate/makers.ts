import { readdirSync } from "node:fs";
import path from "node:path";

/** A module that imports every maker's file, since no one way to import a folder works in webpack, Jest and tsx. */
export function renderMakerFiles(): string {
  const files = readdirSync(path.join(__dirname, "../../src/catalog/makers"))
    .filter((file) => file.endsWith(".json"))
    .sort();
  return [
    "// Written by `npm run generate`.",
    'import type { MakerFile } from "../makers/maker-file";',
    ...files.map((file, index) => `import file${index} from "../makers/${file}";`),
    "",
    `export const MAKER_FILES: MakerFile[] = [${files.map((_, index) => `file${index}`).join(", ")}];`,
    "",
  ].join("\n");
}
