import fc from "fast-check";
import { check } from "./design-tables";

const SHAFT = { length: 800, mounting: 3 };
const ROLLING = { ...SHAFT, "life hours": 2000 };
const FACTORS = [0.1, 0.3, 1, 1.05, 3, 10, 30];

const cycles = fc.record({
  force: fc.integer({ min: 200, max: 12000 }),
  feed: fc.integer({ min: 1, max: 120 }),
  run: fc.integer({ min: 2, max: 600 }),
  pause: fc.integer({ min: 1, max: 3000 }),
});

describe.each([
  ["TR", ["87 30 005", "PTS LRM Tr 20x4", "Kammerer flange nut short Tr 24x5"], SHAFT],
  ["BALLSCREW", ["84 32 332", "EFM 40x10-6.35-4", "DpM 32x10-6.35-4"], ROLLING],
  ["JACK", ["SJ 25 BS 32x10 RV", "MA 50 BS 40x10 Mod.A RV"], ROLLING],
  [
    "MOTOR",
    ["BM 82 L 400 V", "BM 63 L 230 V"],
    { screw: "84 32 332", length: 800, "moved mass": 50, acceleration: 1000 },
  ],
])("%s.CHECK never turns FAIL into OK", (prefix, parts, design) => {
  const verdictOf = (part, { force, feed, run, pause }) =>
    check(prefix, part, design, [
      ["force", "feed", "duration"],
      [force, feed, run],
      [0, 0, pause],
    ]).Overall.Verdict;

  test.each(["force", "run"])("with more %s", (grown) => {
    const seen = new Set();
    fc.assert(
      fc.property(fc.constantFrom(...parts), cycles, (part, cycle) => {
        const verdicts = FACTORS.map((factor) => verdictOf(part, { ...cycle, [grown]: cycle[grown] * factor }));
        verdicts.forEach((verdict) => seen.add(verdict));
        expect(verdicts.join()).not.toMatch(/FAIL.*OK/);
      }),
      { seed: 15, numRuns: 25 },
    );
    expect([...seen]).toEqual(expect.arrayContaining(["OK", "FAIL"]));
  });
});
