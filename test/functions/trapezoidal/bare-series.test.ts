import { call, failure } from "../call";
import { block, check, select } from "../design/design-tables";

const AXIS = { force: 5000, feed: 10, length: 800, mounting: 3 };
const NUT = { ...AXIS, "nut length": 40, "nut material": "Rg7" };
const rows = (labels, count = 100) => select("TR", labels, undefined, undefined, count);

describe("a selection among bare threads", () => {
  test("finds the smallest Acme size whose flanks bear the load", () => {
    // ATLANTA: 5 N/mm² on eight threads, p = F / (8·P·d₂·π/2). 3/4-6 has 5.55 N/mm², and 7/8-6 has 4.674.
    const [first] = rows({ ...NUT, family: "Acme" });
    expect(first).toMatchObject({ Part: "7/8-6 ACME", Verdict: "OK" });
    expect(first.Utilisation).toBeCloseTo(4.674 / 5, 3);
  });

  test.each([
    ["Acme", "right", 23],
    ["Tr", "left", 25],
  ])("every %s size, %s-handed, gets the verdict of its own check", (family, hand, count) => {
    const design = { ...NUT, force: 100, feed: 1, length: 100, family, hand };
    const found = rows(design);
    expect(found).toHaveLength(count);
    for (const { Part, Verdict } of found) expect(check("TR", Part, design).Overall.Verdict).toBe(Verdict);
  });

  test("passes nothing without a nut", () => {
    expect(new Set(rows({ ...AXIS, family: "Acme" }).map(({ Verdict }) => Verdict))).toEqual(new Set(["OPEN"]));
  });

  test.each([NUT, { ...AXIS, family: "flange nut" }])("stays out of a selection among nuts", (design) => {
    expect(rows(design, 1000).filter(({ Maker }) => /ASME|DIN/.test(Maker))).toEqual([]);
  });

  test("is no maker's", () => {
    expect(failure("TR.SELECT", block({ ...NUT, family: "Acme", maker: "PTS" }))).toBeTruthy();
  });
});

describe("the root of a screw for which none is printed", () => {
  // The buckling load goes with the fourth power of the root.
  const overNominal = (thread) =>
    check("TR", thread, { ...NUT, length: 2000 }).Buckling.Limit /
    check("TR", "Tr 30x6", { ...NUT, length: 2000 }).Buckling.Limit;

  test.each([
    ["Tr 20x4", 15.074],
    ["Tr 20x8 P4", 15.074],
    ["Tr 24x5 LH", 18.019],
    ["Tr 26x5", 20.5],
    ["Sq 20x4", 16],
  ])("%s is checked on %d mm", (thread, root) => {
    expect(23 * overNominal(thread) ** 0.25).toBeCloseTo(root, 6);
  });

  test("is named in Notes", () => {
    expect(check("TR", "Tr 20x4", NUT).Notes.Working).toMatch(/15\.074 mm.*7e/);
  });

  test("stays nominal in the plain functions", () => {
    expect(call("TR.DIM", "Tr 20x4", "d3")).toBe(15.5);
  });
});
