import { checkNut } from "../ballscrew/ballscrew-tables";
import { callRange } from "../call";
import { check, near } from "../design/design-tables";

// The nut of checkNut lasts 10⁹ revolutions, or 10 000 km, at 600 min⁻¹ on a diameter of 40.
const life = (labels) => checkNut({ "life km": 100, ...labels }).Life;
const KAMMERER = { Maker: "Kammerer" };

test.each([
  ["a stroke of one turn", { stroke: 10 }, { stroke: 9.9 }],
  ["a side load of 5 %", { "side load": 300 }, { "side load": 301 }],
  ["120 °C", { temperature: 120 }, { temperature: 121 }],
  ["−20 °C", { temperature: -20 }, { temperature: -21 }],
  ["a reserve of 20 %", { nut: KAMMERER, "life km": 5780 }, { nut: KAMMERER, "life km": 5790 }],
  ["n·d = 20 000", { nut: KAMMERER, "life km": 9000, feed: 83 }, { nut: KAMMERER, "life km": 9000, feed: 84 }],
  ["Kammerer's own nuts", { "life km": 9000 }, { nut: KAMMERER, "life km": 9000 }],
])("the life's range has an edge at %s", (_, inside, outside) => {
  expect([life(inside).Verdict, life(outside).Verdict]).toEqual(["OK", "OPEN"]);
});

test("outside its range the life still fails", () => {
  expect(life({ nut: KAMMERER, stroke: 1, "life km": 10001 }).Verdict).toBe("FAIL");
});

test("a side load opens the life of a nut without axial load, and of a jack's nut", () => {
  expect(
    life({
      spectrum: [
        ["force", "feed", "time"],
        [0, 100, 1],
        [500, 0, 1],
      ],
      "side load": 10,
    }).Verdict,
  ).toBe("OPEN");
  const jack = (side) =>
    check("JACK", "MA 50 BS 40x10 Mod.A RV", { force: 20000, feed: 10, "life km": 10, "side load": side }).Life.Verdict;
  expect([1000, 1001].map(jack)).toEqual(["OK", "OPEN"]);
});

test("a two-start Herkules nut that passes only on its printed Ca is open", () => {
  // 40 km is a million revolutions, for which a nut bears its Ca: 416 kN as used, 667 kN as printed.
  const verdict = (force) =>
    check("BALLSCREW", "Herkules 80x40P20-15-6", { force, feed: 10, "life km": 40 }).Life.Verdict;
  expect([415e3, 417e3, 666e3, 668e3].map(verdict)).toEqual(["OK", "OPEN", "OPEN", "FAIL"]);
});

test("ATLANTA's nuts bear no more than C", () => {
  const verdict = (force) => check("BALLSCREW", "84 63 352", { force, feed: 2 })["Static load"].Verdict;
  expect([85900, 86100].map(verdict)).toEqual(["OK", "FAIL"]);
});

test("a stiffness holds until a flank lifts off, at 2.83 times the preload", () => {
  const axis = { length: 500, mounting: 3, stiffness: 50, "bearing stiffness": 1000, nut: { Stiffness: 500 } };
  const verdict = (preload) => checkNut({ ...axis, preload }).Stiffness.Verdict;
  expect([2130, 2110].map(verdict)).toEqual(["OK", "OPEN"]);
});

describe("life cycles", () => {
  const cycles = (labels) => checkNut({ "life cycles": 1e7, ...labels }).Life;

  test("count a stroke out and back", () => {
    expect(cycles({ stroke: 499 }).Verdict).toBe("OK");
    expect(cycles({ stroke: 1000 })).toMatchObject({ Value: expect.closeTo(5e6, 1), Limit: 1e7, Verdict: "FAIL" });
  });

  test("count passes through a spectrum with times", () => {
    const spectrum = [
      ["force", "feed", "time"],
      [6000, 100, 2],
      [6000, -200, 1],
      [0, 0, 5],
    ];
    expect(cycles({ spectrum }).Value).toBeCloseTo(1e10 / 400, 1);
  });

  test("are open where nothing gives a cycle's travel", () => {
    expect(cycles({}).Verdict).toBe("OPEN");
    expect(
      cycles({
        spectrum: [
          ["force", "feed", "share"],
          [6000, 100, 60],
          [3000, 200, 40],
        ],
      }).Verdict,
    ).toBe("OPEN");
  });
});

describe("life method", () => {
  const spectrum = [
    ["force", "feed", "time"],
    [6000, 100, 1],
    [-6000, -100, 1],
  ];

  test("worse takes the more loaded flank, which bears for half the revolutions", () => {
    expect(life({ spectrum, "life method": "worse" }).Value).toEqual(near(20000));
  });

  test.each(["magnitude", "iso", "worse", "servomech"])("%s agrees with the plain function", (method) => {
    const [[plain]] = callRange("BALLSCREW.LIFE", 60000, spectrum, 1, 0.9, 6000, method);
    expect(life({ spectrum, preload: 6000, "life method": method }).Value).toEqual(near(Number(plain) / 1e5));
  });

  test("the working gives the plain function's share where the default methods differ", () => {
    const { Value, Working } = life({ spectrum, preload: 12000 });
    const plain = life({ spectrum, preload: 12000, "life method": "magnitude" }).Value;
    expect(Working).toContain("BALLSCREW.LIFE");
    expect(Working).toContain(String(Math.floor((100 * plain) / Value)));
  });
});
