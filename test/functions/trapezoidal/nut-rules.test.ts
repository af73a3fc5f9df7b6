import { check, near } from "../design/design-tables";

const { PI } = Math;
/** Tr 30x6 has d2 = 27, and turns at 300 min⁻¹ for 30 mm/s. */
const NUT = { force: 4000, feed: 30, "nut material": "Rg7", "nut length": 40 };
const rows = (labels, ...rest) => check("TR", "Tr30x6", { ...NUT, ...labels }, ...rest);
const pressure = (...args) => rows(...args)["Surface pressure"];
const flank = (length) => (length * 27 * PI) / 2;
const slidingAt = (feed) => (10 * feed * 27 * PI) / 1000;
const SPECTRUM_ONLY = { force: undefined, feed: undefined };
const phases = (...lines) => [["Force", "Feed", "Time"], ...lines];

describe("surface pressure", () => {
  test.each([
    ["ATLANTA", 48, flank(48), 5],
    ["ATLANTA", 60, flank(48), 5],
    ["PTS", 60, 0.7 * flank(60), 10],
  ])("by %s's rule in a nut of %d mm", (rules, length, area, limit) => {
    expect(pressure({ rules, "nut length": length })).toMatchObject({
      Value: near(4000 / area),
      Limit: limit,
      Unit: "N/mm²",
      Source: expect.stringContaining(rules),
    });
  });

  test("PTS's own nuts have the area that it prints", () => {
    expect(check("TR", "PTS EFM Tr 30x6", { force: 4110 })["Surface pressure"]).toMatchObject({
      Value: 4110 / 1370,
      Limit: 10,
    });
  });

  test("a load at rest meets ATLANTA's 30 N/mm²", () => {
    expect(pressure({ ...SPECTRUM_ONLY, rules: "ATLANTA" }, phases([1000, 30, 1], [40000, 0, 9]))).toMatchObject({
      Value: near(40000 / flank(40)),
      Limit: 30,
    });
  });

  test("by Kammerer's table the phase counts that comes nearest to the pressure for its own speed", () => {
    // At 2.83, 1.41 and 0.14 m/s the table permits 1.1, 10.5 and 19 N/mm².
    const spectrum = phases([500, 200, 1], [6000, 100, 1], [8000, 10, 1]);
    const limit = 10.6 - 0.6 * ((slidingAt(100) / 60 - 1.4) / 0.1);
    expect(pressure({ ...SPECTRUM_ONLY, rules: "Kammerer" }, spectrum)).toMatchObject({
      Value: near(6000 / flank(40)),
      Limit: near(limit),
      Source: expect.stringContaining("Kammerer"),
    });
  });

  test.each([
    { rules: "Kammerer", feed: undefined },
    { rules: "Kammerer", feed: 210 },
    { rules: "ATLANTA", "nut material": undefined },
    { rules: "ATLANTA", "nut material": "plastic" },
    { rules: "ATLANTA", lubrication: "dry" },
  ])("with %j it is shown, but open", (labels) => {
    expect(pressure(labels)).toMatchObject({ Value: near(4000 / flank(40)), Verdict: "OPEN" });
  });

  test.each(["ATLANTA", "PTS", "Kammerer", "strict"])("under %s it needs the nut's length", (rules) => {
    expect(pressure({ rules, "nut length": undefined })).toMatchObject({
      Verdict: "OPEN",
      Working: expect.stringContaining("nut length"),
    });
  });

  test("a dry nut beyond even the lubricated limit fails", () => {
    expect(pressure({ rules: "ATLANTA", lubrication: "dry", force: 9000 }).Verdict).toBe("FAIL");
  });

  test.each(["steel", "stainless steel"])("a nut of %s fails at any load", (material) => {
    expect(pressure({ "nut material": material })).toMatchObject({
      Verdict: "FAIL",
    });
  });

  test.each([
    ["Rg7", "ATLANTA"],
    ["plastic", "Kammerer"],
    ["CuAl", "Kammerer"],
  ])("a bare thread's nut of %s gets the most cautious rule that rates it, %s's", (material, maker) => {
    expect(pressure({ "nut material": material, force: 1000 })).toMatchObject({
      Verdict: "OK",
      Source: expect.stringContaining(maker),
    });
  });

  test("a printed area without a length leaves PTS's rule alone", () => {
    const catalog = [
      ["Part", "Size", "Nut material", "Bearing area"],
      ["Own", "Tr 30x6", "Rg7", 1000],
    ];
    expect(check("TR", "Own", { force: 4000, feed: 30 }, undefined, catalog)["Surface pressure"]).toMatchObject({
      Value: 4,
      Limit: 10,
      Verdict: "OK",
    });
  });

  test("ATLANTA's flange nut is taken as Rg7, and says so, unless the design names its bronze", () => {
    const row = (labels) => check("TR", "87 30 005", { force: 4000, ...labels })["Surface pressure"];
    expect(row({})).toMatchObject({ Limit: 5, Working: expect.stringMatching(/Assumed.*Rg7/) });
    expect(row({ "nut material": "CuSn12" })).toMatchObject({
      Limit: 10,
      Working: expect.not.stringMatching(/Assumed/),
    });
  });
});

describe("sliding speed", () => {
  test.each([
    ["ATLANTA", 60],
    ["PTS", 30],
    ["Kammerer", 2.9 * 60],
  ])("%s permits Rg7 %d m/min", (rules, limit) => {
    expect(rows({ rules })["Sliding speed"]).toMatchObject({
      Value: near(slidingAt(30)),
      Limit: near(limit),
      Unit: "m/min",
    });
  });

  test.each([{ feed: undefined }, { rules: "PTS", "nut material": "CuAl" }])("is open with %j", (labels) => {
    expect(rows(labels)["Sliding speed"].Verdict).toBe("OPEN");
  });
});

describe("duty cycle", () => {
  const duty = (...args) => rows(...args)["Duty cycle"];

  test("is taken as the 20 % for which ATLANTA's loads hold", () => {
    expect(duty({ rules: "ATLANTA" })).toMatchObject({
      Value: 20,
      Limit: 20,
      Unit: "%",
      Verdict: "OK",
    });
  });

  test("PTS sets no limit", () => {
    expect(duty({ rules: "PTS", "duty cycle": 1 })).toMatchObject({
      Verdict: "OK",
    });
  });

  test("strict rules keep ATLANTA's limit even for a nut that ATLANTA does not rate", () => {
    expect(duty({ "nut material": "CuAl", "duty cycle": 0.21 })).toMatchObject({ Verdict: "OPEN", Limit: 20 });
  });

  test.each([
    [3, undefined, 25],
    [3, 0.1, 25],
    [3, 0.25, 25],
    [3, 0.4, 40],
    [0, undefined, 100],
    [0, 0.1, 10],
  ])("a move of 1 s, a pause of %d s and a stated %s give %d percent", (pause, stated, percent) => {
    const spectrum = phases([1000, 30, 1], ...(pause ? [[1000, 0, pause]] : []));
    expect(duty({ ...SPECTRUM_ONLY, rules: "ATLANTA", "duty cycle": stated }, spectrum)).toMatchObject({
      Value: near(percent),
    });
  });

  test("a spectrum without speeds says nothing about pauses", () => {
    expect(
      duty({ force: undefined, rules: "ATLANTA" }, [
        ["Force", "Time"],
        [1000, 1],
      ]).Value,
    ).toBe(20);
  });
});
