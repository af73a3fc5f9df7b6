import { check, near } from "./design-tables";

const { PI, sqrt } = Math;
/** Tr 30x6 has d3 = 30 − 6 − 2·0.5 = 23, and turns at 600 min⁻¹ for 60 mm/s. */
const AXIS = { force: 4000, feed: 60, length: 1500, mounting: "pinned-pinned" };
const rows = (labels, ...rest) => check("TR", "Tr30x6", { ...AXIS, ...labels }, ...rest);
const AREA = (PI * 23 ** 2) / 4;
const euler = (length) => (PI ** 2 * 210000 * ((PI * 23 ** 4) / 64)) / length ** 2;
const STATED = { "load type": "compression", "buckling safety": 3 };
const SPECTRUM_ONLY = { force: undefined, feed: undefined };
const phases = (...lines) => [["Force", "Feed", "Time"], ...lines.map((line) => [...line, 1])];

describe("buckling", () => {
  test("a slender screw follows Euler, with a safety of 4", () => {
    const limit = euler(1500) / 4;
    expect(rows().Buckling).toMatchObject({
      Value: 4000,
      Limit: near(limit),
      Unit: "N",
      Verdict: "FAIL",
    });
  });

  test("a short screw follows Johnson, at the yield strength of mild steel", () => {
    const stress = euler(300) / AREA;
    const critical = AREA * 235 * (1 - 235 / (4 * stress));
    expect(rows({ ...STATED, length: 300 }).Buckling.Limit).toEqual(near(critical / 3));
  });

  test("a screw in tension cannot buckle, whatever its length", () => {
    expect(rows({ "load type": "tension", length: undefined }).Buckling).toMatchObject({
      Value: 0,
      Verdict: "OK",
    });
  });

  test("under tension, the negative forces alone count", () => {
    const labels = { ...SPECTRUM_ONLY, ...STATED, "load type": "tension" };
    expect(rows(labels, phases([9000, 10], [-700, 10])).Buckling).toMatchObject({
      Value: 700,
    });
  });
});

describe("critical speed", () => {
  /** ω = (π/L)²·√(EI/ρA) of a pinned beam */
  const unloaded = (30 / PI) * (PI / 1.5) ** 2 * sqrt((210e9 * (0.023 ** 2 / 16)) / 7850);
  const limitAt = (force) => 0.8 * unloaded * sqrt(1 - force / euler(1500));

  test("compression lowers it", () => {
    expect(rows()["Critical speed"]).toMatchObject({
      Value: 600,
      Limit: near(limitAt(4000)),
      Unit: "min⁻¹",
    });
  });

  test("beyond Euler's load of 12.7 kN no speed is permitted", () => {
    expect(rows({ force: 13000 })["Critical speed"]).toMatchObject({
      Limit: 0,
      Verdict: "FAIL",
    });
  });

  // Against 0.8·n_k = 997 min⁻¹ these use 0.73, 0.88, 0.48 and 0.33.
  const MIXED = [
    [1000, 70],
    [11500, 27],
    [12100, 10],
    [500, 32],
  ];
  test.each([0, 1, 2, 3])("the worst phase need be neither fastest nor heaviest (rotated by %d)", (by) => {
    const spectrum = phases(...MIXED.slice(by), ...MIXED.slice(0, by));
    expect(rows(SPECTRUM_ONLY, spectrum)["Critical speed"]).toMatchObject({
      Value: near(270),
      Limit: near(limitAt(11500)),
    });
  });

  test("tension gets no credit and does no harm", () => {
    const row = rows({ ...SPECTRUM_ONLY, "load type": "tension" }, phases([12000, 60], [-2000, 20]))["Critical speed"];
    expect(row).toMatchObject({ Value: 600, Limit: near(limitAt(0)) });
  });

  test("a screw that travels through its jack does not whirl", () => {
    expect(check("JACK", "MA 50 BS 40x10 Mod.A RV", AXIS)["Critical speed"]).toMatchObject({
      Verdict: "OK",
    });
  });
});

test.each([
  ["Buckling", "length", 4000],
  ["Buckling", "mounting", 4000],
  ["Critical speed", "length", 600],
  ["Critical speed", "mounting", 600],
  ["Critical speed", "feed", ""],
])("%s is open without %s, and says so", (name, label, Value) => {
  expect(rows({ [label]: undefined })[name]).toMatchObject({
    Value,
    Verdict: "OPEN",
    Working: expect.stringContaining(label),
  });
});

describe("core stress", () => {
  const lead = Math.atan(6 / (27 * PI));
  const torque = 4000 * 13.5 * Math.tan(lead + Math.atan(0.1));
  const stress = sqrt((4000 / AREA) ** 2 + 3 * (torque / ((PI * 23 ** 3) / 16)) ** 2);

  test("joins thrust and thread torque, against ATLANTA's 120 N/mm²", () => {
    expect(rows({ rules: "ATLANTA" })["Core stress"]).toMatchObject({
      Value: near(stress),
      Limit: 120,
      Unit: "N/mm²",
    });
  });

  test("stainless steel yields at 200 N/mm², and may take half of that", () => {
    expect(rows({ "screw material": "stainless steel" })["Core stress"]).toMatchObject({
      Limit: 100,
    });
  });

  test.each([
    [180, 90],
    [600, 120],
  ])("a catalog's yield strength of %d permits %d", (strength, limit) => {
    const catalog = [
      ["Part", "Size", "Yield strength"],
      ["Own", "Tr 30x6", strength],
    ];
    expect(check("TR", "Own", AXIS, undefined, catalog)["Core stress"].Limit).toBe(limit);
  });
});
