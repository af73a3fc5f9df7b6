import { call, expectNear, failure } from "../call";
import { check } from "../design/design-tables";

const none = undefined;
const NUT = [48.5, 20, 7.5, 4];

test.each([
  ["body", 51234],
  ["contact", 1781],
  ["two-point", 1721],
  ["four-point", 1665],
  ["nut", 832],
])("the %s stiffness of Kammerer's ISO sheet", (part, printed) => {
  expectNear(call("BALLSCREW.NUTSTIFFNESS", ...NUT, 75, 4471, 5, none, part, 0.3), printed, 0.001);
});

test("the factors on the ratings and the stiffness", () => {
  const [dynamic, fixed, stiffness] = [
    call("BALLSCREW.DYNAMICRATING", ...NUT),
    call("BALLSCREW.STATICRATING", ...NUT),
    call("BALLSCREW.NUTSTIFFNESS", ...NUT, 75, 4471),
  ];
  expectNear(call("BALLSCREW.DYNAMICRATING", ...NUT, none, "vacuum", 327, "IT7"), dynamic * 1.71 * 0.25 * 0.9);
  expectNear(call("BALLSCREW.STATICRATING", ...NUT, none, "327 HV", 10), fixed * 0.125 * 0.7);
  expectNear(call("BALLSCREW.NUTSTIFFNESS", ...NUT, 75, 4471, 1), stiffness * 1.2);
  expectNear(call("BALLSCREW.NUTSTIFFNESS", ...NUT, 75, 4471, 3), stiffness * 1.1);
});

test.each([
  ["BALLSCREW.STATICRATING", [...NUT, none, 60], /hardness: 60 is out of range/],
  ["BALLSCREW.STATICRATING", [...NUT, 0.5], /conformity/],
  ["BALLSCREW.STATICRATING", [7.5, 50, 20, 4], /too large/],
  ["BALLSCREW.DYNAMICRATING", [48.5, 5, 7.5, 4], /does not fit a lead/],
  ["BALLSCREW.NUTSTIFFNESS", [...NUT, 50, 4471], /nutDiameter/],
  ["BALLSCREW.NUTSTIFFNESS", [...NUT, 75, "0 N"], /preload/],
  ["BALLSCREW.NUTSTIFFNESS", [...NUT, 75, 4471, 7], /^#N\/A .*class 7/],
  ["SCREW.SERIESSTIFFNESS", [[[100], [null]]], /cell 2: it is blank/],
])("%s refuses %j", (name, args, message) => expect(failure(name, ...args)).toMatch(message));

describe("the stiffness of an axis", () => {
  const axis = {
    force: 14000,
    feed: 10,
    length: 2065,
    mounting: "fixed-pinned",
    "life km": 1,
    "bearing stiffness": 2000,
  };
  const screw = (Math.PI * 20.4 ** 2 * 210) / 2065;
  const rows = (labels, part = "EFM 50x20-7.5") => check("BALLSCREW", part, { ...axis, ...labels });

  test("is screw, nut and bearing in series, and brings its preload into the life", () => {
    const expected = 1 / (1 / screw + 1 / 832 + 1 / 2000);
    const { Stiffness, Deflection, Life } = rows({ stiffness: 100 });
    expectNear(Stiffness.Value, expected);
    expectNear(Deflection.Value, 14000 / expected);
    // Under 14 kN one flank lifts off, so only the lighter load earns an OK.
    const verdicts = [{ force: 5000, stiffness: 100 }, { stiffness: 100 }, { stiffness: 110 }].map(
      (labels) => rows(labels).Stiffness.Verdict,
    );
    expect(verdicts).toEqual(["OK", "OPEN", "FAIL"]);
    expect(Life.Working).toMatch(/preload 5 % Ca/);
  });

  test("with two fixed ends and another preload", () => {
    expectNear(
      rows({ stiffness: 1, mounting: 4, preload: "40 %" }).Stiffness.Value,
      1 / (1 / (4 * screw) + 1 / (2 * 832) + 1 / 4000),
    );
  });

  test("takes the stiffness of Kammerer's end bearing, and informs where none is asked", () => {
    const { Stiffness } = rows({ "bearing stiffness": none, "end bearing": "ZARF" }, "DpM 50x10");
    expect(Stiffness).toMatchObject({ Verdict: "", Working: expect.stringContaining("3500 N/µm") });
  });

  test.each([
    [{ preload: "0 N" }, none, /preload is missing/],
    [{ "bearing stiffness": none, "end bearing": "own" }, none, /bearing stiffness is missing/],
    [{ preload: 1000 }, "84 50 352", /nut's Stiffness/],
  ])("is open with %j, unless the known springs already fail it", (labels, part, message) => {
    expect(rows({ ...labels, stiffness: 50 }, part).Stiffness).toMatchObject({
      Verdict: "OPEN",
      Working: expect.stringMatching(message),
    });
    expect(rows({ ...labels, stiffness: 500 }, part).Stiffness.Verdict).toBe("FAIL");
  });

  test("comes from geometry where the maker prints none", () => {
    expect(rows({ force: 5000, stiffness: 50, preload: "5 %" }, "40.10.5R IT5").Stiffness).toMatchObject({
      Verdict: "OK",
      Working: expect.stringContaining("from geometry"),
    });
  });
});
