import { readFileSync } from "node:fs";
import path from "node:path";
import { describeFunctions } from "../../scripts/generate/metadata";
import { renderReference } from "../../scripts/generate/reference";
import { prefixSources } from "../../scripts/generate/sources";

const text = `
/**
 * Twice the
 * force, in N.
 * @customfunction X.TWICE X.TWICE
 * @param force Axial force, N.
 * @param [friction] Ignored.
 * @example =X.TWICE({1,2;3,4}) → 2
 */
export function twice(force: any[][], friction?: any[][]): any[][] { return force; }`;
const describeTexts = (...texts: string[]) => describeFunctions(texts.map((text) => ({ path: "x.ts", text })));

test("help is read from the JSDoc", () => {
  expect(describeTexts(text).help).toEqual([
    {
      name: "X.TWICE",
      description: "Twice the force, in N.",
      parameters: [
        { name: "force", description: "Axial force, N.", optional: false },
        { name: "friction", description: "Ignored.", optional: true },
      ],
      examples: [{ formula: "=X.TWICE({1,2;3,4})", result: "2" }],
    },
  ]);
});

test.each([
  ["X.TWICE is declared twice", [text, text]],
  ["Excel takes 64", [text.replaceAll("TWICE", "T".repeat(63))]],
  ["Excel takes 1024", [text.replace("Twice", "x".repeat(1024))]],
  ["Excel takes 512", [text.replace("Ignored.", "x".repeat(513))]],
  ["friction is missing", [text.replace("@param [friction] Ignored.", "")]],
  ["=FORMULA → result", [text.replace("→", "->")]],
  ["must be a function declaration", [text.replace(/export function.*/, "export const twice = () => 1;")]],
  ["x.ts: ", [text.replace("force: any[][]", "force: Range")]],
])("generation fails with: %s", (message, texts) => {
  expect(() => describeTexts(...texts)).toThrow(message);
});

test("docs/functions.md is current (npm run generate rewrites it)", () => {
  const committed = readFileSync(path.join(__dirname, "../../docs/functions.md"), "utf8");
  expect(committed.replaceAll("\r\n", "\n")).toBe(renderReference(describeFunctions(prefixSources()).help));
});
