import { both, checkInBoth, holding, near } from "../both-languages";
import { check } from "./design-tables";

const { PI, sqrt } = Math;
/** Tr 30x6 has d3 = 30 − 6 − 2·0.5 = 23, and turns at 600 min⁻¹ for 60 mm/s. */
const AXIS = { force: 4000, feed: 60, length: 1500, mounting: "pinned-pinned" };
const rows = (labels, ...rest) => checkInBoth("TR", "Tr30x6", { ...AXIS, ...labels }, ...rest);
const AREA = (PI * 23 ** 2) / 4;
const euler = (length) => (PI ** 2 * 210000 * ((PI * 23 ** 4) / 64)) / length ** 2;
const ASSUMED = ["Assumed", "Angenommen"];
const COMPRESSION = ["compression", "Druck"];
const STATED = { "load type": "compression", "buckling safety": 3 };
const SPECTRUM_ONLY = { force: undefined, feed: undefined };
const phases = (...lines) => [["Force", "Feed", "Time"], ...lines.map((line) => [...line, 1])];

describe("buckling", () => {
  const eulerLine = (length) => both`Euler, pinned-pinned: F_k = 1·π³·210000·23⁴ / (64·${length}²) = ${euler(length)}`;

  test("a slender screw follows Euler, with a safety of 4", () => {
    const limit = euler(1500) / 4;
    expect(rows().Buckling).toMatchObject({
      germanName: "Knickung",
      Value: 4000,
      Limit: near(limit),
      Unit: "N",
      Verdict: "FAIL",
      Working: both`${eulerLine(1500)}; F_k / 4 = ${limit}. ${ASSUMED}: ${["buckling safety", "Knicksicherheit"]} 4; ${COMPRESSION}.`,
      Source: ["Euler; Johnson for a short screw", "Euler; Johnson für kurze Spindeln"],
    });
  });

  test("a short screw follows Johnson, at the yield strength of mild steel", () => {
    const stress = euler(300) / AREA;
    const critical = AREA * 235 * (1 - 235 / (4 * stress));
    expect(rows({ ...STATED, length: 300 }).Buckling.Working).toEqual(
      both`${eulerLine(300)}; Johnson: F_k = ${AREA}·(235 − 235² / (4·${stress})) = ${critical}; F_k / 3 = ${critical / 3}. ${ASSUMED}: ${["yield strength", "Streckgrenze"]} 235.`,
    );
  });

  test("a screw in tension cannot buckle, whatever its length", () => {
    expect(rows({ "load type": "tension", length: undefined }).Buckling).toMatchObject({
      Value: 0,
      Verdict: "OK",
      Working: ["The screw is in tension only.", "Die Spindel steht nur unter Zug."],
    });
  });

  test("under tension, the negative forces alone count", () => {
    const labels = { ...SPECTRUM_ONLY, ...STATED, "load type": "tension" };
    expect(rows(labels, phases([9000, 10], [-700, 10])).Buckling).toMatchObject({
      Value: 700,
      Working: both`${eulerLine(1500)}; F_k / 3 = ${euler(1500) / 3}. ${["Negative forces compress.", "Negative Kräfte drücken."]}`,
    });
  });
});

describe("critical speed", () => {
  /** ω = (π/L)²·√(EI/ρA) of a pinned beam */
  const unloaded = (30 / PI) * (PI / 1.5) ** 2 * sqrt((210e9 * (0.023 ** 2 / 16)) / 7850);
  const limitAt = (force) => 0.8 * unloaded * sqrt(1 - force / euler(1500));
  const WORST = ["in the worst phase, with a compression of", "in der ungünstigsten Phase, bei einem Druck von"];

  test("compression lowers it", () => {
    expect(rows()["Critical speed"]).toMatchObject({
      germanName: "Biegekritische Drehzahl",
      Value: 600,
      Limit: near(limitAt(4000)),
      Unit: "min⁻¹",
      Working: both`pinned-pinned: n_k = (30/π)·(${PI}/${1.5} m)²·(${0.023} m/4)·√(210·10⁹/7850) = ${unloaded}; ${WORST} 4000 N: ${0.8}·n_k·√(1 − 4000/${euler(1500)}) = ${limitAt(4000)}. ${ASSUMED}: ${COMPRESSION}.`,
      Source: ["First bending mode of a beam under compression", "Erste Biegeeigenform des Stabs unter Druck"],
    });
  });

  test("beyond Euler's load of 12.7 kN no speed is permitted", () => {
    expect(rows({ force: 13000 })["Critical speed"]).toMatchObject({
      Limit: 0,
      Verdict: "FAIL",
      Working: holding(both`13000 N: ${["the screw buckles", "die Spindel knickt"]}.`),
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
    expect(checkInBoth("JACK", "MA 50 BS 40x10 Mod.A RV", AXIS)["Critical speed"]).toMatchObject({
      Verdict: "OK",
      Working: ["The screw does not turn.", "Die Spindel dreht sich nicht."],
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
    Working: [`Not checked: ${label} is missing.`, `Nicht geprüft: ${label} fehlt.`],
  });
});

describe("core stress", () => {
  const lead = Math.atan(6 / (27 * PI));
  const torque = 4000 * 13.5 * Math.tan(lead + Math.atan(0.1));
  const stress = sqrt((4000 / AREA) ** 2 + 3 * (torque / ((PI * 23 ** 3) / 16)) ** 2);

  test("joins thrust and thread torque, against ATLANTA's 120 N/mm²", () => {
    expect(rows({ rules: "ATLANTA" })["Core stress"]).toMatchObject({
      germanName: "Kernspannung",
      Value: near(stress),
      Limit: 120,
      Unit: "N/mm²",
      Working: both`σ = √((4·4000 / (π·23²))² + 3·(16·${torque} / (π·23³))²) = ${stress}. ${["Limit", "Grenze"]}: ATLANTA. ${["Thread torque at", "Gewindemoment bei"]} μ = ${0.1}.`,
      Source: ["von Mises, on the root section", "von Mises, im Kernquerschnitt"],
    });
  });

  test("stainless steel yields at 200 N/mm², and may take half of that", () => {
    expect(rows({ "screw material": "stainless steel" })["Core stress"]).toMatchObject({
      Limit: 100,
      Working: holding(["Limit: half the yield strength.", "Grenze: halbe Streckgrenze."]),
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
