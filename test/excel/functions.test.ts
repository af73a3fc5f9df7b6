import { readFileSync } from "node:fs";
import path from "node:path";
import type { FunctionHelp } from "../../functions/help";
import type { Metadata } from "../../scripts/generate/metadata";
import { readLiteral, readLiteralCall } from "./literal-call";
import { startRuntime, type Argument, type ExcelError, type Value } from "./runtime";

// These tests run the built dist/site/functions.js. They are concurrent because the runtime answers twice a second.
const readJson = (file: string) => JSON.parse(readFileSync(path.join(__dirname, "../..", file), "utf8"));
const metadata: Metadata = readJson("dist/site/functions.json");
const help: FunctionHelp[] = readJson("functions/generated/help.json");

const excel = startRuntime();
excel.deliverScripts("load");
afterAll(() => excel.close());

const firstCell = (result: Value[][] | ExcelError) => (Array.isArray(result) ? result[0][0] : result);

function expectAsPrinted(actual: Value, printed: string) {
  const number = /^-?\d+(?:\.(\d+))?(?:E([-+]?\d+))?$/i.exec(printed);
  if (number) expect(actual).toBeCloseTo(Number(printed), (number[1]?.length ?? 0) - Number(number[2] ?? 0));
  else if (printed.startsWith("#")) expect(actual).toMatchObject({ error: printed });
  else expect(actual).toBe(readLiteral(printed.replace(/ …$/, "")));
}

test("the bundle registers exactly the functions of functions.json, once each", () => {
  expect(excel.associated).toContain("BALLSCREW.LIFE");
  expect([...excel.associated].sort()).toEqual(metadata.functions.map(({ id }) => id).sort());
});

test("Excel is told to pass and take ranges, errors included, under the names that users type", () => {
  expect(metadata.allowErrorForDataTypeAny).toBe(true);
  for (const { id, name, parameters, result } of metadata.functions) {
    expect({ name, result }).toMatchObject({ name: id, result: { dimensionality: "matrix" } });
    for (const parameter of parameters) expect(parameter).toMatchObject({ type: "any", dimensionality: "matrix" });
  }
});

describe("every function", () => {
  const functions = help.map(({ name, parameters, examples }) => ({
    name,
    first: parameters[0].name,
    calls: examples.flatMap(({ formula, result }) => {
      const call = readLiteralCall(formula);
      if (call?.name !== name) return [];
      // Excel sends null for each declared argument that the formula leaves out.
      return [{ args: parameters.map((_, index): Argument => call.args[index] ?? null), short: call.args, result }];
    }),
  }));

  test.concurrent.each(functions)("$name gives the results of its examples", async ({ name, calls }) => {
    expect(calls).not.toHaveLength(0);
    await Promise.all(
      calls.map(async ({ args, short, result }) => {
        const [padded, unpadded] = await Promise.all([excel.call(name, ...args), excel.call(name, ...short)]);
        expectAsPrinted(firstCell(padded), result);
        expect(unpadded).toEqual(padded);
      }),
    );
  });

  test.concurrent.each(functions)("$name passes an error in any argument through", async ({ name, calls }) => {
    const { args } = calls[0];
    const spoilt = args.map((_, at) =>
      args.map((arg, index) => (index === at ? { error: "#DIV/0!", message: "" } : arg)),
    );
    const results = await Promise.all(spoilt.map((call) => excel.call(name, ...call)));
    expect(results.map(firstCell)).toMatchObject(args.map(() => ({ error: "#DIV/0!" })));
  });

  test.concurrent.each(functions)(
    "$name points to a first argument that it cannot read",
    async ({ name, first, calls }) => {
      expect(firstCell(await excel.call(name, "gibberish", ...calls[0].args.slice(1)))).toEqual({
        error: expect.stringMatching(/^#(VALUE!|N\/A)$/),
        message: expect.stringMatching(new RegExp(`${first}|gibberish`)),
      });
    },
  );
});

describe("ranges", () => {
  // n = v · 60 / lead
  test.concurrent("a column and a row broadcast to a table", async () => {
    expect(await excel.call("SCREW.SPEED", [[10], [20]], [[5, 10]])).toEqual([
      [120, 60],
      [240, 120],
    ]);
  });

  test.concurrent("a bad, blank or error cell spoils only its own result", async () => {
    const feeds = [[10], ["fast"], [null], [{ error: "#N/A", message: "" }], [20]];
    expect(await excel.call("SCREW.SPEED", feeds, 5)).toMatchObject([
      [120],
      [{ error: "#VALUE!", message: expect.stringMatching(/feed.*fast/i) }],
      [{ error: "#VALUE!", message: expect.stringMatching(/feed/i) }],
      [{ error: "#N/A" }],
      [240],
    ]);
  });

  // L = (C / F)³ · 10⁶
  test.concurrent("an optional argument may be omitted, blank on the web or blank on the desktop", async () => {
    const shocks: Argument[] = [null, [[null]], [[0]], [[""]]];
    const lives = await Promise.all(shocks.map((shock) => excel.call("BALLSCREW.LIFE", 20000, 10000, shock)));
    expect(lives).toEqual(shocks.map(() => [[expect.closeTo(8e6, 3)]]));
  });
});
