import { callRange } from "../call";
import { block, check } from "../design/design-tables";

const AXIS = { length: 300, mounting: 4, "load type": "tension" };
const NUT = { "nut material": "Rg7", "nut length": 48 };
const rows = (labels, part = "Tr30x6", ...rest) => check("TR", part, { ...AXIS, ...NUT, ...labels }, ...rest);

/** Tr 30x6 has d2 = 27, and 48 mm of nut are eight threads. */
const AREA = (48 * 27 * Math.PI) / 2;
const at = (pressure, sliding, lead = 6) => ({
  force: pressure * AREA,
  feed: ((sliding * 1000) / (27 * Math.PI) / 60) * lead,
});

describe("pv", () => {
  test.each([
    ["ATLANTA", "grey iron", 10, 19.9, undefined, "OK"],
    ["ATLANTA", "grey iron", 10, 20.1, undefined, "FAIL"],
    ["ATLANTA", "CuSn12", 9.9, 59, 20, "OK"],
    ["ATLANTA", "CuSn12", 9.9, 59, 21, "OPEN"],
    ["ATLANTA", "CuSn12", 9.9, 61, 20, "FAIL"],
    ["Kammerer", "Rg7", 10, 29.9, 100, "OK"],
    ["Kammerer", "Rg7", 10, 30.1, 100, "OPEN"],
    ["Kammerer", "Rg7", 10, 30.1, 20, "OK"],
    ["Kammerer", "Rg7", 13.2, 60, 100, "OPEN"],
    ["Kammerer", "Rg7", 13.4, 60, 100, "FAIL"],
    ["Kammerer", "CuAl", 10, 29.9, 100, "OK"],
    ["Kammerer", "CuAl", 10, 30.1, 100, "OPEN"],
  ])("%s, %s, %d N/mm² at %d m/min, duty %s: %s", (rules, material, pressure, sliding, duty, verdict) => {
    const row = rows({ ...at(pressure, sliding), rules, "nut material": material, "duty cycle": duty })["pv value"];
    expect(row.Value).toBeCloseTo(pressure * sliding, 6);
    expect(row.Verdict).toBe(verdict);
  });

  test("is that of the worst phase, which need be neither the fastest nor the heaviest", () => {
    const phases = [at(14, 5), at(9, 25), at(1, 39)].map(({ force, feed }) => [force, feed, 10]);
    const spectrum = [["force", "feed", "time"], ...phases, [0, 0, 570]];
    const row = rows({ rules: "ATLANTA", "nut material": "grey iron" }, "Tr30x6", spectrum)["pv value"];
    expect([row.Value, row.Verdict]).toEqual([expect.closeTo(225, 6), "FAIL"]);
  });
});

test("the friction heat is the work that does not reach the load", () => {
  const angle = Math.atan(6 / (27 * Math.PI));
  const input = (600 * Math.tan(angle + Math.atan(0.1))) / Math.tan(angle);
  expect(rows({ force: 10000, feed: 60, rules: "Kammerer" })["Friction heat"].Value).toBeCloseTo(input - 600, 6);
});

test.each([
  [{ "side load": 199 }, "OK"],
  [{ "side load": 201 }, "OPEN"],
  [{ temperature: 70 }, "OK"],
  [{ temperature: 71 }, "OPEN"],
  [{ temperature: -20 }, "OK"],
  [{ temperature: -21 }, "OPEN"],
  [{ "nut material": "plastic", temperature: 40 }, "OK"],
  [{ "nut material": "plastic", temperature: 41 }, "OPEN"],
  [{ force: 40000, temperature: 90 }, "FAIL"],
])("the surface pressure with %j is %s", (labels, verdict) => {
  expect(rows({ force: 4000, feed: 5, rules: "PTS", ...labels })["Surface pressure"].Verdict).toBe(verdict);
});

test.each([
  [3.99, "OK"],
  [4.01, "OPEN"],
  [5.01, "FAIL"],
])("a two-start nut at %d of 5 N/mm² is %s", (pressure, verdict) => {
  expect(rows({ ...at(pressure, 10, 12), rules: "ATLANTA" }, "Tr30x12 P6")["Surface pressure"].Verdict).toBe(verdict);
});

test.each([
  [29.9, "OK"],
  [30.1, "OPEN"],
  [36.1, "FAIL"],
])("a plastic nut at %d m/min is %s", (sliding, verdict) => {
  const labels = { ...at(0.5, sliding), rules: "Kammerer", "nut material": "plastic" };
  expect(rows(labels)["Sliding speed"].Verdict).toBe(verdict);
});

test.each([
  [63, "OK"],
  [64, "OPEN"],
])("%d mm in 2 s, against a limit of 35.4 mm/s, is %s once ramps count", (stroke, verdict) => {
  expect(rows({ force: 1000, stroke, "stroke time": 2, rules: "PTS" })["Sliding speed"].Verdict).toBe(verdict);
});

describe("a collar, in Shigley's example 8-1", () => {
  const SCREW = { force: 6400, feed: 5, friction: 0.08 };
  const COLLAR = { ...SCREW, "collar diameter": 40, "collar friction": 0.08 };

  test("counts in torque, efficiency, power and core stress, in place of the bearing efficiency", () => {
    const table = rows({ ...COLLAR, "bearing efficiency": 0.5 }, "Sq32x8 P4");
    expect(table["Driving torque"].Value).toBeCloseTo(26.18, 2);
    expect(table.Efficiency.Value).toBeCloseTo(0.311, 3);
    expect(table.Power.Value).toBeCloseTo((26.18 * 2 * Math.PI * 5) / 8 / 1000, 4);
    expect(table["Core stress"].Value).toBeCloseTo(Math.sqrt(10.39 ** 2 + 3 * 6.07 ** 2), 1);
  });

  test("earns no credit in the holding torque", () => {
    const holding = (labels) => rows(labels, "Sq32x8 P4")["Holding torque"].Value;
    expect(holding(COLLAR)).toBe(holding(SCREW));
  });

  test("needs its diameter", () => {
    const [[error]] = callRange("TR.CHECK", "Sq32x8 P4", block({ ...AXIS, ...SCREW, "collar friction": 0.08 }));
    expect(error.message).toContain("collar diameter");
  });
});

test("a bare thread without a nut length still has its sliding speed judged", () => {
  const rows = check("TR", "Tr30x3", { force: 1000, feed: 5, "nut material": "Rg7" });
  // 100 turns a minute on a pitch diameter of 28.5 mm, against PTS's 30 m/min
  expect(rows["Sliding speed"]).toMatchObject({ Value: expect.closeTo(8.96, 1), Limit: 30, Verdict: "OK" });
  expect(rows["Surface pressure"].Verdict).toBe("OPEN");
});
