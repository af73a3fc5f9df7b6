import { runExample } from "../../taskpane/functions/run-example";
import { findFunctions, HELP } from "../../taskpane/functions/search";

const examples = HELP.en.flatMap(({ name, examples }) => examples.map((example) => ({ name, ...example })));
const isPlain = ({ name, formula }) => formula.startsWith(`=${name}(`);

test.each(examples.filter(isPlain))("the pane calculates $formula", ({ formula, result }) => {
  const values = runExample(formula)!;
  expect(values.flat().length > 1).toBe(result.endsWith("…"));
  if (result.startsWith('"')) return expect(values[0][0]).toBe(result.split('"')[1]);
  const [digits, exponent = "0"] = result.split("E");
  expect(values[0][0]).toBeCloseTo(Number(result), (digits.split(".")[1] ?? "").length - Number(exponent));
});

test.each(examples.filter((one) => !isPlain(one)))(
  "$formula is left to one cell of the sheet",
  ({ formula, result }) => {
    expect(runExample(formula)).toBeUndefined();
    expect(result).not.toContain("…");
  },
);

test.each(["=SCREW.SPEED(58, 5)*2", "=SCREW.SPEED(A1, 5)", "=SCREW.SPEED(58+1, 5)", "=SUM(1, 2)"])(
  "the pane does not guess at %s",
  (formula) => expect(runExample(formula)).toBeUndefined(),
);

test.each([
  ["=tr.ptr(", "TR.PTR"],
  ["buckling", "SCREW.BUCKLING"],
  ["Knickung", "SCREW.BUCKLING"],
  ["WAERMEDEHNUNG", "SCREW.EXPANSION"],
  ["self-locking", "TR.SELFLOCKING"],
  ["Stunden life", "BALLSCREW.LIFEHOURS"],
])("a search for %s finds %s first", (query, name) => {
  expect(findFunctions(query, "en")[0].name).toBe(name);
});
