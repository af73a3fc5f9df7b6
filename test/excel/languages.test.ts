import { customFunctions } from "../../functions";
import { isError } from "../../functions/cells/cell";
import { startRuntime } from "./runtime";

// The built functions.js holds a part of the wording. The source, which holds all of it, says what is right.
const design = (language, ...rows) => [
  ["force", 5000],
  ["feed", 20],
  ["length", 800],
  ["mounting", "fixed-pinned"],
  ["language", language],
  ...rows,
];
const callsIn = (language) => [
  ["TR.CHECK", [["Tr 30x6"]], design(language)],
  ["BALLSCREW.CHECK", [["ATLANTA 84 32 332"]], design(language)],
  ["BALLSCREW.SELECT", design(language)],
  ["TR.CHECK", [["Tr 30x6"]], design(language, ["nut material", "cheese"])],
  ["TR.CHECK", [["Tr 30x6"]], design(language, ["strok", 100])],
];

function fromSource([name, ...args]) {
  const result = customFunctions[name](...args);
  const [[first]] = result;
  if (isError(first)) return { error: first.code, message: expect.stringContaining(first.message.slice(0, 254)) };
  return result.map((row) => row.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 6) : cell)));
}

let excel;
beforeEach(() => (excel = startRuntime()));
afterEach(() => excel.close());
const answers = (language) => Promise.all(callsIn(language).map((call) => excel.call(...call)));

test("English needs no further script, and German waits for its own", async () => {
  const early = answers("de");
  expect(await answers("en")).toEqual(callsIn("en").map(fromSource));
  excel.deliverScripts("load");
  const german = callsIn("de").map(fromSource);
  expect(await early).toEqual(german);
  expect(await answers("de")).toEqual(german);
});

test("a call for which functions.js has a gap waits, and gives an error for as long as the rest does not load", async () => {
  const warning = jest.spyOn(console, "warn").mockImplementation(() => undefined);
  const call = ["SCREW.CATALOG", [["misprints"]]];
  excel.deliverScripts("error");
  expect(await excel.call(...call)).toMatchObject({ error: "#N/A" });
  excel.deliverScripts("load");
  expect(await excel.call(...call)).toEqual(fromSource(call));
  warning.mockRestore();
});

test("the listed tables hold what the data files hold", async () => {
  excel.deliverScripts("load");
  const tables = customFunctions["SCREW.CATALOG"]().slice(1);
  expect(tables.length).toBeGreaterThan(100);
  const calls = tables.map(([name]) => ["SCREW.CATALOG", [[name]]]);
  const results = await Promise.all(calls.map((call) => excel.call(...call)));
  expect(JSON.stringify(results)).toBe(JSON.stringify(calls.map(([name, table]) => customFunctions[name](table))));
});

test("a German design is checked in English if the translations do not load", async () => {
  const warning = jest.spyOn(console, "warn").mockImplementation(() => undefined);
  const early = answers("de");
  const [english] = await answers("en");
  excel.deliverScripts("error");
  const [check] = await early;
  const verdicts = (rows) => rows.map((row) => [row[0], row[english[0].indexOf("Verdict")]]);
  expect(english[0]).toContain("Verdict");
  expect(verdicts(check)).toEqual(verdicts(english));
  expect((await answers("de"))[0]).toEqual(check);
  expect(warning).toHaveBeenCalledTimes(1);
  warning.mockRestore();
});
