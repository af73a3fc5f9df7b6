import { CellError } from "../../functions/cells/cell";
import { hasFailed } from "../../hosts/cli/exit-status";
import { version } from "../../package.json";
import { evaluateAll, spindlesheet } from "./spindlesheet";

test("prints values and aligned tables, with or without the =", () => {
  const run = spindlesheet(["eval", "=SCREW.FEED(600,5)", '{"Lead, mm",5;"d",24.5}', "-1+3"]);
  expect(run).toMatchObject({ status: 0, stderr: "", stdout: "50\nLead, mm     5\nd         24.5\n2\n" });
});

test.each(["utf8", "utf16le"] as const)("reads %s with a byte-order mark, CRLF and empty lines", (encoding) => {
  const run = spindlesheet(["eval", "-", "--json"], Buffer.from('\uFEFF=1+1\r\n\r\n "µ" \r\n', encoding));
  expect(run).toMatchObject({ status: 0, stdout: '2\n"µ"\n' });
});

test("a bad formula names its cause and leaves the others alone", () => {
  const causes = [
    ["TR.PTX(1)", "Did you mean TR.PTR?"],
    ["TR.PTR(1)", "takes 3 to 4 arguments, but got 1"],
    ["SCREW.FEED(1,2,3)", "takes 2 arguments, but got 3"],
    ["SUM(1", "closing ) is missing"],
    ['"open', "quote is not closed"],
    ["SUM(1;2)", "commas"],
    ["1,5", "decimals"],
    ["2 3", "missing after 2"],
    ["{1,2;3}", "differ in length"],
  ];
  const results = evaluateAll([...causes.map(([formula]) => formula), "6*7"]);
  for (const [formula, cause] of causes) expect(results.get(formula).message).toContain(cause);
  expect(results.get("6*7")).toBe(42);
});

test("an error inside a matrix is an error object, and the exit status is 1", () => {
  const { stdout, status } = spindlesheet(["eval", "--json", 'SCREW.FEED({600;"fast"},5)']);
  expect(JSON.parse(stdout)).toEqual([[50], [{ error: "#VALUE!", message: expect.stringContaining("fast") }]]);
  expect(status).toBe(1);
});

test("a result larger than a pipe's buffer arrives whole", () => {
  const rows = evaluateAll(["SEQUENCE(15000)"]).get("SEQUENCE(15000)");
  expect(rows).toEqual(Array.from({ length: 15000 }, (_, row) => [row + 1]));
});

test.each([["evl"], ["eval"], ["eval", "1", "--jsn"], ["eval", "1+"]].map((args) => [args]))("%j exits 2", (args) => {
  expect(spindlesheet(args).status).toBe(2);
});

test("--help and --version", () => {
  expect(spindlesheet(["--help"])).toMatchObject({ status: 0, stdout: expect.stringContaining("--json") });
  expect(spindlesheet(["--version"]).stdout).toBe(`${version}\n`);
});

test("a failed check and a selection without a passing part count as failures", () => {
  const table = (title, ...rows) => [[title, "Verdict"], ...rows];
  expect(hasFailed(table("Check", ["Overall", "FAIL"]))).toBe(true);
  expect(hasFailed(table("Check", ["Overall", "OPEN"]))).toBe(false);
  expect(hasFailed(table("Part", ["a", "FAIL"], ["b", "FAIL"]))).toBe(true);
  expect(hasFailed(table("Part", ["a", "OK"], ["b", "FAIL"]))).toBe(false);
  expect(hasFailed([[1, new CellError("#N/A")]])).toBe(true);
});
