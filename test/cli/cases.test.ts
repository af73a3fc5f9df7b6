import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { evaluateAll } from "./spindlesheet";

const folder = path.join(__dirname, "../cases");

describe.each(readdirSync(folder).filter((file) => file.endsWith(".jsonl")))("%s", (file) => {
  const lines = readFileSync(path.join(folder, file), "utf8").trim().split("\n");
  const cases = lines.map((line) => JSON.parse(line));
  let results;
  beforeAll(() => {
    results = evaluateAll(cases.map(({ formula }) => formula));
  }, 120_000);

  test.each(cases.map((entry) => [entry.formula, entry.source, entry]))("%s (%s)", (formula, _source, entry) => {
    const { expect: expected, tolerance = 0 } = entry;
    const result = results.get(formula);
    if (typeof expected === "number") {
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
