import { both, checkInBoth, holding, near } from "../both-languages";

const { PI } = Math;
/** Tr 30x6 has d2 = 27, and turns at 300 min⁻¹ for 30 mm/s. */
const NUT = { force: 4000, feed: 30, "nut material": "Rg7", "nut length": 40 };
const rows = (labels, ...rest) => checkInBoth("TR", "Tr30x6", { ...NUT, ...labels }, ...rest);
const pressure = (...args) => rows(...args)["Surface pressure"];
const flank = (length) => (length * 27 * PI) / 2;
const slidingAt = (feed) => (10 * feed * 27 * PI) / 1000;
const MOVING = ["in motion", "in Bewegung"];
const STRICT = ["The most cautious of the makers' rules.", "Die vorsichtigste der Herstellerregeln."];
const SOURCES = {
  ATLANTA: ["ATLANTA, pp. H-7 and H-8", "ATLANTA, S. H-7 und H-8"],
  PTS: ["PTS, formulas I to III", "PTS, Formeln I bis III"],
  Kammerer: ["Kammerer, pressure against sliding speed", "Kammerer, Pressung über Gleitgeschwindigkeit"],
};
const SPECTRUM_ONLY = { force: undefined, feed: undefined };
const phases = (...lines) => [["Force", "Feed", "Time"], ...lines];
const missing = (label) => [`Not checked: ${label} is missing.`, `Nicht geprüft: ${label} fehlt.`];

describe("surface pressure", () => {
  test.each([
    ["ATLANTA", 48, both`48·27·π/2 = ${flank(48)} mm²`, flank(48), 5],
    ["ATLANTA", 60, both`48·27·π/2 = ${flank(48)} mm² ${["(8 threads bear)", "(8 Gänge tragen)"]}`, flank(48), 5],
    ["PTS", 60, both`${0.7}·60·27·π/2 = ${0.7 * flank(60)} mm²`, 0.7 * flank(60), 10],
  ])("by %s's rule in a nut of %d mm", (rules, length, areaWorking, area, limit) => {
    expect(pressure({ rules, "nut length": length })).toMatchObject({
      germanName: "Flächenpressung",
      Value: near(4000 / area),
      Limit: limit,
      Unit: "N/mm²",
      Working: both`A = ${areaWorking}; p = 4000 / ${area} = ${4000 / area}. Rg7 ${MOVING}: ${limit}.`,
      Source: SOURCES[rules],
    });
  });

  test("PTS's own nuts have the area that it prints", () => {
    expect(checkInBoth("TR", "PTS EFM Tr 30x6", { force: 4110 })["Surface pressure"].Working).toEqual(
      both`A = 1370 mm² (${["catalog", "Katalog"]}); p = 4110 / 1370 = 3. Rg7 ${MOVING}: 10.`,
    );
  });

  test("a load at rest meets ATLANTA's 30 N/mm²", () => {
    expect(pressure({ ...SPECTRUM_ONLY, rules: "ATLANTA" }, phases([1000, 30, 1], [40000, 0, 9]))).toMatchObject({
      Value: near(40000 / flank(40)),
      Working: holding(both`Rg7 ${["at rest", "in Ruhe"]}: 30.`),
    });
  });

  test("by Kammerer's table the phase counts that comes nearest to the pressure for its own speed", () => {
    // At 2.83, 1.41 and 0.14 m/s the table permits 1.1, 10.5 and 19 N/mm².
    const spectrum = phases([500, 200, 1], [6000, 100, 1], [8000, 10, 1]);
    const limit = 10.6 - 0.6 * ((slidingAt(100) / 60 - 1.4) / 0.1);
    expect(pressure({ ...SPECTRUM_ONLY, rules: "Kammerer" }, spectrum)).toMatchObject({
      Value: near(6000 / flank(40)),
      Limit: near(limit),
      Working: holding(both`Rg7 ${["at", "bei"]} ${slidingAt(100)} m/min: ${limit}.`),
      Source: SOURCES.Kammerer,
    });
  });

  test.each([
    [{ rules: "Kammerer", feed: undefined }, missing("feed")],
    [
      { rules: "Kammerer", feed: 210 },
      ["The sliding speed is beyond the table.", "Die Gleitgeschwindigkeit liegt außerhalb der Tabelle."],
    ],
    [{ rules: "ATLANTA", "nut material": undefined }, missing("nut material")],
    [
      { rules: "ATLANTA", "nut material": "plastic" },
      ["ATLANTA does not rate plastic.", "ATLANTA nennt keinen Wert für plastic."],
    ],
    [
      { rules: "ATLANTA", lubrication: "dry" },
      holding([": 5. The limit holds only with lubrication.", ": 5. Der Grenzwert gilt nur mit Schmierung."]),
    ],
  ])("with %j it is shown, but open", (labels, Working) => {
    expect(pressure(labels)).toMatchObject({ Value: near(4000 / flank(40)), Verdict: "OPEN", Working });
  });

  test.each(["ATLANTA", "PTS", "Kammerer", "strict"])("under %s it needs the nut's length", (rules) => {
    expect(pressure({ rules, "nut length": undefined })).toMatchObject({
      Verdict: "OPEN",
      Working: missing("nut length"),
    });
  });

  test("a dry nut beyond even the lubricated limit fails", () => {
    expect(pressure({ rules: "ATLANTA", lubrication: "dry", force: 9000 }).Verdict).toBe("FAIL");
  });

  test.each(["steel", "stainless steel"])("a nut of %s fails at any load", (material) => {
    expect(pressure({ "nut material": material })).toMatchObject({
      Verdict: "FAIL",
      Working: holding(["seizes on a steel screw", "frisst auf der Stahlspindel"]),
    });
  });

  test.each([
    ["Rg7", "ATLANTA"],
    ["plastic", "Kammerer"],
    ["CuAl", "Kammerer"],
  ])("a bare thread's nut of %s gets the most cautious rule that rates it, %s's", (material, maker) => {
    expect(pressure({ "nut material": material, force: 1000 })).toMatchObject({
      Verdict: "OK",
      Source: SOURCES[maker],
      Working: holding(both`. ${STRICT}`),
    });
  });

  test("a printed area without a length leaves PTS's rule alone", () => {
    const catalog = [
      ["Part", "Size", "Nut material", "Bearing area"],
      ["Own", "Tr 30x6", "Rg7", 1000],
    ];
    expect(checkInBoth("TR", "Own", { force: 4000, feed: 30 }, undefined, catalog)["Surface pressure"]).toMatchObject({
      Value: 4,
      Limit: 10,
      Verdict: "OK",
    });
  });

  test("ATLANTA's flange nut is taken as Rg7, and says so, unless the design names its bronze", () => {
    const working = (labels) => checkInBoth("TR", "87 30 005", { force: 4000, ...labels })["Surface pressure"].Working;
    expect(working({})).toEqual(holding(["5. Assumed: nut material Rg7.", "5. Angenommen: Mutterwerkstoff Rg7."]));
    expect(working({ "nut material": "CuSn12" })[0]).toMatch(/CuSn12 in motion: 10\.$/);
  });
});

describe("sliding speed", () => {
  test.each([
    ["ATLANTA", 60, both`pv / p = 300 / 5 = 60`],
    ["PTS", 30, both`pv / p = 300 / 10 = 30`],
    ["Kammerer", 2.9 * 60, ["the end of the table", "das Ende der Tabelle"]],
  ])("%s permits Rg7 %d m/min", (rules, limit, origin) => {
    expect(rows({ rules })["Sliding speed"]).toMatchObject({
      germanName: "Gleitgeschwindigkeit",
      Value: near(slidingAt(30)),
      Limit: near(limit),
      Unit: "m/min",
      Working: both`v = 300·27·π / 1000 = ${slidingAt(30)}. ${["Limit for", "Grenze für"]} Rg7: ${origin}.`,
    });
  });

  test.each([
    [{ feed: undefined }, "Not checked: feed is missing."],
    [{ rules: "PTS", "nut material": "CuAl" }, "PTS does not rate CuAl."],
  ])("is open with %j", (labels, reason) => {
    const { Verdict, Working } = rows(labels)["Sliding speed"];
    expect([Verdict, Working[0]]).toEqual(["OPEN", reason]);
  });
});

describe("duty cycle", () => {
  const duty = (...args) => rows(...args)["Duty cycle"];
  const UP_TO_20 = [
    "ATLANTA's loads hold up to 20 % of 10 min. Above it, ask the maker.",
    "Die Lasten von ATLANTA gelten bis 20 % von 10 min. Darüber beim Hersteller anfragen.",
  ];

  test("is taken as the 20 % for which ATLANTA's loads hold", () => {
    expect(duty({ rules: "ATLANTA" })).toMatchObject({
      germanName: "Einschaltdauer",
      Value: 20,
      Limit: 20,
      Unit: "%",
      Verdict: "OK",
      Working: both`${UP_TO_20} ${["Assumed: duty cycle", "Angenommen: Einschaltdauer"]} 20 %.`,
    });
  });

  test("PTS sets no limit", () => {
    expect(duty({ rules: "PTS", "duty cycle": 1 })).toMatchObject({
      Verdict: "OK",
      Working: [
        "PTS's rule sets no limit; watch the nut's temperature.",
        "PTS nennt keine Grenze; Muttertemperatur beachten.",
      ],
    });
  });

  test("strict rules keep ATLANTA's limit even for a nut that ATLANTA does not rate", () => {
    expect(duty({ "nut material": "CuAl", "duty cycle": 0.21 })).toMatchObject({ Verdict: "OPEN", Working: UP_TO_20 });
  });

  test.each([
    [3, undefined, 25, true],
    [3, 0.1, 25, true],
    [3, 0.25, 25, false],
    [3, 0.4, 40, false],
    [0, undefined, 100, true],
    [0, 0.1, 10, false],
  ])("a move of 1 s, a pause of %d s and a stated %s give %d percent", (pause, stated, percent, fromSpectrum) => {
    const spectrum = phases([1000, 30, 1], ...(pause ? [[1000, 0, pause]] : []));
    expect(duty({ ...SPECTRUM_ONLY, rules: "ATLANTA", "duty cycle": stated }, spectrum)).toMatchObject({
      Value: near(percent),
      Working: fromSpectrum
        ? both`${["The spectrum moves for", "Das Kollektiv läuft zu"]} ${percent} %. ${UP_TO_20}`
        : UP_TO_20,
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
