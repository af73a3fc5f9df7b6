import { customFunctions } from "../../functions";
import help from "../../functions/generated/help.json";
import { expectAsPrinted } from "./printed";
import { evaluateAll } from "./spindlesheet";

const examples = help.flatMap((entry) => entry.examples);
let results;
beforeAll(() => {
  results = evaluateAll(examples.map(({ formula }) => formula));
}, 120_000);

test.each(Object.keys(customFunctions))("%s has an example that calls it", (name) => {
  const formulas = help.find((entry) => entry.name === name)?.examples.map(({ formula }) => formula);
  expect(formulas).toContainEqual(expect.stringContaining(`${name}(`));
});

test.each(examples.map(({ formula, result }) => [formula, result]))("%s → %s", (formula, printed) => {
  const result = results.get(formula);
  if (printed.endsWith(" …")) {
    expect(result[0][0]).toBe(printed.slice(1, -3));
    return;
  }
  if (printed.startsWith('"')) {
    expect(result).toBe(printed.slice(1, -1));
    return;
  }
  expectAsPrinted(result, printed);
});
