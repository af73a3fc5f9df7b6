import { readFileSync } from "node:fs";
import path from "node:path";
import { withHelpUrls } from "../../functions/help";
import { renderHelpPage } from "../../scripts/generate/help-page";
import { describeFunctions } from "../../scripts/generate/metadata";
import { renderReference } from "../../scripts/generate/reference";
import { prefixSources } from "../../scripts/generate/sources";
import { translated } from "../../scripts/generate/translate";
import { help as german } from "../../src/messages/de";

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

describe("German", () => {
  const inGerman = (english, texts) => translated(english, texts, "de");
  const translations = {
    "Twice the force, in N.": "Die doppelte Kraft, in N.",
    "Axial force, N.": "Axialkraft, N.",
    "Ignored.": "Ohne Wirkung.",
  };

  test("changes the descriptions and nothing else", () => {
    const english = describeTexts(text);
    const expected = Object.entries(translations).reduce(
      (json, [from, to]) => json.replaceAll(from, to),
      JSON.stringify(english),
    );
    expect(inGerman(english, translations)).toEqual(JSON.parse(expected));
  });

  test("a changed English text needs its German again, and leaves the old one stale", () => {
    const changed = describeTexts(text.replace("force, N.", "force, kN."));
    expect(() => inGerman(changed, translations)).toThrow(
      /add a translation of "Axial force, kN\."\n.*"Axial force, N\." any more/,
    );
  });

  test.each([
    ['add a translation of "Ignored."', " "],
    ["Excel takes 512", "x".repeat(513)],
  ])("fails with: %s", (message, ignored) => {
    expect(() => inGerman(describeTexts(text), { ...translations, "Ignored.": ignored })).toThrow(message);
  });

  test("every text keeps the figures and the function names of its English one", () => {
    const facts = (text: string) =>
      new Set(text.replace(/(\d),(\d)/g, "$1.$2").match(/\d+(\.\d+)?|[A-Z]+\.[A-Z]{2,}/g));
    expect(Object.entries(german).map(([english, text]) => [english, facts(text)])).toEqual(
      Object.keys(german).map((english) => [english, facts(english)]),
    );
  });
});

test.each(["https://example.com/tools", "https://example.com/tools/"])("help links move to %s", (site) => {
  const local = withHelpUrls(describeTexts(text).metadata, "de");
  expect(local.functions[0].helpUrl).toBe("https://localhost:3443/help/de.html#X.TWICE");
  expect(withHelpUrls(local, "de", site)).toEqual({
    ...local,
    functions: [{ ...local.functions[0], helpUrl: "https://example.com/tools/help/de.html#X.TWICE" }],
  });
});

test("a description stays text on the help page", () => {
  const { help } = describeTexts(text.replace("Ignored.", "Only if a <b & c."));
  expect(renderHelpPage(help, "en")).toContain("Only if a &lt;b &amp; c.");
});
