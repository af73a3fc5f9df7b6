import { buildSync } from "esbuild";
import { startRuntime, type Runtime } from "./runtime";

// Small stand-in functions reach the corners of the calling convention that no real function should.
const probes = `
  import { associate, calculate, toExcel } from "../../functions/excel/call";
  import { CellError } from "../../functions/cells/cell";
  const probes = {
    ARGUMENTS: (...args) => [[JSON.stringify(args)]],
    FAIL: ([[code]], [[message]]) => [[new CellError(code, message)]],
    MIXED: () => [[1, new CellError("#N/A", "first")], [new CellError("#N/A", "second"), "text"], [true, 2]],
    DEFECT: () => { throw new RangeError("out of bounds"); },
  };
  for (const [name, run] of Object.entries(probes)) associate(name, (args) => toExcel(calculate(run, args)));`;

let excel: Runtime;
beforeAll(() => {
  const { outputFiles } = buildSync({ stdin: { contents: probes, resolveDir: __dirname }, bundle: true, write: false });
  excel = startRuntime(outputFiles[0].text);
});
afterAll(() => excel.close());

test("the invocation object never reaches a function, however many arguments came", async () => {
  const results = [excel.call("ARGUMENTS"), excel.call("ARGUMENTS", 1), excel.call("ARGUMENTS", 1, null, null)];
  expect(await Promise.all(results)).toEqual([[["[]"]], [["[[[1]]]"]], [["[[[1]],null,null]"]]]);
});

test("only #VALUE! and #N/A carry their message, and input-only errors become #VALUE!", async () => {
  const codes = ["#VALUE!", "#N/A", "#DIV/0!", "#NUM!", "#NULL!", "#REF!", "#NAME?"];
  expect(await Promise.all(codes.map((code) => excel.call("FAIL", code, "why")))).toEqual([
    { error: "#VALUE!", message: "why" },
    { error: "#N/A", message: "why" },
    { error: "#DIV/0!", message: "" },
    { error: "#NUM!", message: "" },
    { error: "#NULL!", message: "" },
    { error: "#VALUE!", message: "An input is #REF!" },
    { error: "#VALUE!", message: "An input is #NAME?" },
  ]);
});

test("a message is cut visibly after 255 characters", async () => {
  const results = await Promise.all([255, 256].map((length) => excel.call("FAIL", "#VALUE!", "x".repeat(length))));
  expect(results).toMatchObject([{ message: "x".repeat(255) }, { message: `${"x".repeat(254)}…` }]);
});

test("each error in a matrix keeps its own message", async () => {
  expect(await excel.call("MIXED")).toEqual([
    [1, { error: "#N/A", message: "first" }],
    [{ error: "#N/A", message: "second" }, "text"],
    [true, 2],
  ]);
});

test("a defect shows its cause in the cell", async () => {
  expect(await excel.call("DEFECT")).toEqual({ error: "#VALUE!", message: expect.stringContaining("out of bounds") });
});
