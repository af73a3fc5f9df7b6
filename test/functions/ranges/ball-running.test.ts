import { checkNut } from "../ballscrew/ballscrew-tables";
import { check } from "../design/design-tables";

const none = undefined;
const KAMMERER = { Maker: "Kammerer" };
const SLIM = { ...KAMMERER, Size: "16x5", "Root diameter": 13 };

describe("the speed limit", () => {
  // At 40 mm, Kammerer's K gives 1500 to 2500 min⁻¹ on grease and 2250 to 5000 on oil.
  test.each([
    [KAMMERER, "grease", 1500, "OK"],
    [KAMMERER, "grease", 1501, "OPEN"],
    [KAMMERER, "grease", 2500, "OPEN"],
    [KAMMERER, "grease", 2501, "FAIL"],
    [KAMMERER, "oil", 2250, "OK"],
    [KAMMERER, "oil", 2251, "OPEN"],
    [KAMMERER, "oil", 5000, "OPEN"],
    [KAMMERER, "oil", 5001, "FAIL"],
    [{}, "grease", 1500, "OK"],
    [{}, "grease", 1501, "OPEN"],
    [{}, "grease", 9000, "OPEN"],
    [{ "Max speed": 4000 }, "grease", 4000, "OK"],
    [{ "Max speed": 4000 }, "grease", 4001, "FAIL"],
    [SLIM, "grease", 3000, "OK"],
    [SLIM, "grease", 3001, "OPEN"],
    [{ ...SLIM, "Max speed": 4000 }, "grease", 3001, "OK"],
  ])("of %j on %s at %d min⁻¹ is %s", (nut, lubrication, speed, verdict) => {
    const row = checkNut({ nut, lubrication, speed, feed: none })["Speed limit"];
    expect(row.Verdict).toBe(verdict);
    if (verdict === "OPEN") expect(row.Working).toContain("Max speed");
  });

  // In 2 s, ramps of 0.2 s raise the top speed by a ninth. The limits are 250 mm/s, and 233 mm/s for the ZARF.
  test.each([
    ["Speed limit", 449, "OK"],
    ["Speed limit", 451, "OPEN"],
    ["Bearing speed", 419, "OK"],
    ["Bearing speed", 421, "OPEN"],
  ])("leaves %s room for ramps: %d mm in 2 s is %s", (row, stroke, verdict) => {
    expect(checkNut({ feed: none, stroke, "stroke time": 2, "end bearing": "ZARF" })[row].Verdict).toBe(verdict);
  });
});

describe("the drive journal", () => {
  // A 40x10 has η = 0.92 · 0.928 · 0.9 = 0.768. Under the keyway 16.5 mm remain, which bear 101.8 N·m at 200 N/mm².
  test.each([
    [49000, "OK"],
    [49400, "FAIL"],
  ])("under %d N is %s", (force, Verdict) => {
    expect(checkNut({ force, "end bearing": "ZARF" })["Drive journal"]).toMatchObject({ Limit: 200, Verdict });
  });

  test("is checked whole where it has no keyway", () => {
    const row = checkNut({ nut: { Size: "12x4", "Root diameter": 10 }, force: 500, feed: 10 })["Drive journal"];
    expect(row.Working).toContain("6 mm");
    expect(row.Verdict).toBe("OK");
  });

  test("has no row where the end is the designer's", () => {
    expect(checkNut({ "end bearing": "own" })).not.toHaveProperty("Drive journal");
  });
});

describe("the end bearing", () => {
  test("has its life checked in cycles too", () => {
    expect(checkNut({ stroke: 500, "life cycles": 1e9 })["Bearing life"].Verdict).toBe("FAIL");
  });

  test.each([
    ["Bearing load", { "side load": 299 }, "OK"],
    ["Bearing load", { "side load": 301 }, "OPEN"],
    ["Bearing life", { "side load": 301 }, "OPEN"],
    ["Bearing life", { stroke: 10 }, "OK"],
    ["Bearing life", { stroke: 9.9 }, "OPEN"],
  ])("has its %s with %j %s", (row, labels, verdict) => {
    expect(checkNut({ "life km": 10, ...labels })[row].Verdict).toBe(verdict);
  });
});

describe("Kammerer's advice", () => {
  test("gives the grease for 150 km, (40.5² − 40²) · 80 / 1000, or the oil", () => {
    const nut = { ...KAMMERER, "Nut length": 80 };
    expect(checkNut({ nut })["Speed limit"].Working).toContain("3.22 cm³");
    expect(checkNut({ nut, lubrication: "oil" })["Speed limit"].Working).toContain("3 to 50");
  });

  test.each([
    ["EFM 40x10-6.35-4", {}, 0.05],
    ["miniature EFM-A 16x2-1.6-4", {}, 0.01],
    ["EFM 40x10-6.35-4", { preload: 1000 }, none],
    ["DpM 32x10-6.35-4", {}, none],
  ])("gives %s with %j a backlash of %s", (part, labels, backlash) => {
    expect(check("BALLSCREW", part, { force: 1000, feed: 10, ...labels }).Backlash?.Value).toBe(backlash);
  });
});
