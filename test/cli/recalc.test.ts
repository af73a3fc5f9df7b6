import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { spindlesheet } from "./spindlesheet";

const folder = mkdtempSync(path.join(tmpdir(), "spindlesheet-recalc-"));
const at = (...names) => path.join(folder, ...names);
const lift = at("lift.xlsx");

function recalc(...args) {
  const { status, stdout, stderr } = spindlesheet(["recalc", "--json", ...args]);
  return {
    status,
    stderr,
    reports: stdout
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line)),
  };
}

const checkIn = ({ verdicts }) => verdicts.find(({ kind }) => kind === "check");

beforeAll(() => expect(spindlesheet(["new", "lift", lift]).status).toBe(0));
afterAll(() => rmSync(folder, { recursive: true }));

test("a new sheet passes, and comes back byte for byte", () => {
  const { status, reports } = recalc(lift, "-o", at("same.xlsx"));
  expect([status, checkIn(reports[0])]).toEqual([
    0,
    expect.objectContaining({ before: "OK", after: "OK", stale: false }),
  ]);
  expect(readFileSync(at("same.xlsx")).equals(readFileSync(lift))).toBe(true);
});

test("ATLANTA's Tr 24x5 is reported as changed to FAIL for buckling, and only -o writes", () => {
  const before = readFileSync(lift);
  const { status, stdout } = spindlesheet(["recalc", lift, "--set", "chosen_part=87 24 000", "-o", at("small.xlsx")]);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/FAIL \(changed from OK\).*\n\s+Buckling: OK → FAIL/)]);
  expect(readFileSync(lift).equals(before)).toBe(true);
  expect(recalc(at("small.xlsx")).reports[0]).toMatchObject({ changedCells: 0 });
});

test("an error cell is reported with its message", () => {
  const { status, reports } = recalc(lift, "--set", "MASS=5 mm");
  expect([status, checkIn(reports[0]).after]).toEqual([1, "ERROR"]);
  expect(reports[0].errors).toContainEqual(
    expect.objectContaining({ code: "#VALUE!", message: expect.stringMatching(/mass.*"5 mm"/) }),
  );
});

test("a bad file in a folder does not stop the rest", () => {
  mkdirSync(at("in"));
  writeFileSync(at("in", "a.xlsx"), readFileSync(lift).subarray(0, 500));
  writeFileSync(at("in", "~$b.xlsx"), "lock");
  copyFileSync(lift, at("in", "b.xlsx"));
  const { status, reports, stderr } = recalc(at("in"), at("missing.xlsx"), "-o", at("out"));
  expect([status, stderr]).toEqual([2, expect.stringContaining("[2/3]")]);
  expect(reports.map(({ error }) => error)).toEqual([
    expect.stringMatching(/damaged/),
    undefined,
    expect.stringMatching(/no such file/),
  ]);
  expect(["a.xlsx", "b.xlsx"].map((name) => existsSync(at("out", name)))).toEqual([false, true]);
});

test.each([
  [["--set", "mass=1,500"], /reads two ways/],
  [["--set", "mas=1"], /mass/],
  [["--set", "mass=1", "--set", "Mass=2"], /twice/],
  [[at("other", "lift.xlsx"), "-o", at("out")], /both be written/],
  [["--sett"], /Unknown option/],
])("%j is refused", (args, message) => {
  const { status, stdout, stderr } = spindlesheet(["recalc", lift, ...args]);
  expect([status, stdout + stderr]).toEqual([2, expect.stringMatching(message)]);
});
