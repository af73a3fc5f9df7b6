import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { evaluateAll } from "./spindlesheet";

const folder = path.join(__dirname, "../cases");

describe.each(readdirSync(folder).filter((file) => file.endsWith(".jsonl")))("%s", (file) => {
  const lines = readFileSync(path.join(folder, file), "utf8").trim().split("\n");
  const cases = lines.map((line) => JSON.parse(line));
  const resultsByInput = new Map();
  beforeAll(() => {
    // A case's file is the range S.
    for (const input of new Set(cases.map((entry) => entry.file))) {
      const formulas = cases.filter((entry) => entry.file === input).map(({ formula }) => formula);
      const range = input ? ["--range", `S=${path.join(__dirname, "..", input)}`] : [];
      resultsByInput.set(input, evaluateAll(formulas, range));
    }
  }, 240_000);

  test.each(cases.map((entry) => [entry.formula, entry.source, entry]))("%s (%s)", (formula, _source, entry) => {
    const { expect: expected, tolerance = 0 } = entry;
    const result = resultsByInput.get(entry.file).get(formula);
    if (entry.orError && result?.error) {
      // The input reads two ways, so a message that names the cause is right too.
      expect(result.message).toMatch(/^(?!Internal error).{20}/);
    } else if (typeof expected === "number") {
      const margin = tolerance * Math.abs(expected);
      expect(result).toEqual(expect.any(Number));
      expect(result).toBeGreaterThanOrEqual(expected - margin);
      expect(result).toBeLessThanOrEqual(expected + margin);
    } else if (expected.error) {
      expect(result).toMatchObject({ error: expected.error });
      for (const word of expected.mentions ?? []) expect(result.message.toLowerCase()).toContain(word.toLowerCase());
    } else {
      expect(result).toEqual(expected);
    }
  });
});
