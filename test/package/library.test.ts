import path from "node:path";
import { calculate, calculateRange, CellError, engine, InputError, LookupError } from "../../functions/library";
import { needsBuild } from "../../scripts/prepare.cjs";

test("a script gets the same life from the sheet function and from the engine: (20 / 10)³ million", () => {
  expect(calculate("BALLSCREW.LIFE", "20 kN", 10000)).toBe(8e6);
  expect(engine.fatigueLife(20000, 10000)).toBe(8e6);
});

test("a range keeps its good cells beside a bad one", () => {
  expect(calculateRange("SCREW.SPEED", [[10], ["fast"]], 5)).toEqual([[120], [expect.any(CellError)]]);
});

test.each([
  [["SCREW.SPEED", "fast", 5], InputError, /SCREW.SPEED: feed/],
  [["SCREW.SPEED", 10], InputError, /lead/],
  [["SCREW.SPEED", NaN, 5], InputError, /NaN is not a finite number/],
  [["SCREW.SPEED", [10, 20], 5], InputError, /rows of equal length/],
  [["SCREW.SPEED", [[10], [20, 30]], 5], InputError, /rows of equal length/],
  [["SCREW.SPEED", [], 5], InputError, /rows of equal length/],
  [["SCREW.SPEED", [[10], [20]], 5], InputError, /2 by 1 cells. Use calculateRange/],
  [["SCREW.SPEED", 10, 5, 1, 1, 1], InputError, /at most/],
  [["SCREW.SPEED", new CellError("#N/A"), 5], LookupError, /#N\/A/],
  [["toString"], LookupError, /no function "toString"/],
])("calculate(...%j) throws", (args, kind, message) => {
  expect(() => calculate(...args)).toThrow(kind);
  expect(() => calculate(...args)).toThrow(message);
});

test.each([
  ["ci", "../..", false],
  ["install", "../..", false],
  ["pack", "../..", true],
  ["install", ".", true],
  ["ci", ".", true],
])("npm %s in the project at %s builds: %s", (command, project, builds) => {
  expect(needsBuild({ npm_command: command, npm_config_local_prefix: path.join(__dirname, project) })).toBe(builds);
});
