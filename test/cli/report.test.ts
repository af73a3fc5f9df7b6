import { existsSync, linkSync, readFileSync } from "node:fs";
import { reportCommand } from "../../hosts/cli/report";
import { reportedIn } from "../../hosts/xlsx/recalculate/reported";
import { dynamic, plain } from "../xlsx/recalculate-book";
import { CHECK, inFolder, ownSheet, RELEASED } from "./workbooks";

const { file, said } = inFolder();
const verdictOf = (call) => `VLOOKUP("Overall",${call},MATCH("Verdict",INDEX(${call},1,0),0),FALSE)`;
const nested = plain(verdictOf(CHECK));

test("the same call is reported once, by the cell that shows its table", async () => {
  const other = plain(verdictOf(CHECK.replace("87 30 005", "87 40 005")));
  const { calls } = await reportedIn(ownSheet({ D1: nested, D2: other, A9: dynamic(CHECK, "A9") }), []);
  expect(calls.map(({ address }) => address)).toEqual(["Own!A9", "Own!D2"]);
});

test("a check of a spill is reported only as it last ran", async () => {
  const check = dynamic(CHECK.replace("A1:B5", "A40:B44"), "D1");
  const { calls, obstacles } = await reportedIn(ownSheet({ D1: check, A40: dynamic("A1:B5", "A40") }), []);
  expect(obstacles).toEqual([]);
  expect(calls.map(({ args }) => args[1]?.[0])).toEqual([["mass", 500]]);
});

test("a released workbook is reported", async () => {
  expect(await reportCommand([`${RELEASED}/1/lift.xlsx`, "-o", file("a.html"), "--language", "de"])).toBe(0);
  expect(readFileSync(file("a.html"), "utf8")).toContain('lang="de"');
});

test("a check that fails inside VLOOKUP gets its report and status 1", async () => {
  const args = [file("own.xlsx", ownSheet({ D1: nested })), "-o", file("a.html")];
  expect(await reportCommand([...args, "--set", "Own!B1=50000"])).toBe(1);
  expect(existsSync(file("a.html"))).toBe(true);
  expect(await reportCommand(args)).toBe(0);
});

test.each([
  ["an error", { B1: "heavy", D1: dynamic(CHECK, "D1") }, /Own!D1.*heavy/],
  ["an error behind IFERROR", { B1: "heavy", D1: plain(`IFERROR(${verdictOf(CHECK)},"OK")`) }, /Own!D1.*heavy/],
  ["an unproven input", { B1: plain("RAND()*500", 250), D1: plain(verdictOf(CHECK), "OK") }, /Own!D1.*not proven/],
  ["no check", {}, /no check/],
])("a workbook with %s gets no report", async (_, cells, cause) => {
  expect(await reportCommand([file("own.xlsx", ownSheet(cells)), "-o", file("a.html")])).toBe(1);
  expect(said()).toMatch(cause);
  expect(existsSync(file("a.html"))).toBe(false);
});

test("it refuses its input under another name, and an unknown language", async () => {
  const input = file("own.xlsx", ownSheet({ D1: nested }));
  linkSync(input, file("link.html"));
  await expect(reportCommand([input, "-o", file("link.html")])).rejects.toThrow(/would replace/);
  await expect(reportCommand([input, "-o", file("a.html"), "--language", "fr"])).rejects.toThrow(/en or de/);
});
