import fc from "fast-check";
import { travelCurve } from "../../../src/ballscrew/acceptance/travel";
import { callRange, failure, onDesktop } from "../call";

const every = (step, deviations) => deviations.map((deviation, index) => [step * index, deviation]);
const asActual = (rows) => rows.map(([nominal, deviation]) => [nominal, nominal + deviation / 1000]);

// Kammerer's two lead protocols. Expected values are from NumPy: polyfit, and a 300 mm window moved in steps of 1 mm.
const P40 = every(100, [0, -1, -4, -6, -7, -10, -12, -16, -19, -22, -24, -28, -30, -33, -34, -28]);
const P50 = every(120, [0, 0, 1, 0, 3, 0, 4, 3, 4, 7, 3, 5, 7, 8, 8, 8]);

function rowsOf(name, ...args) {
  const table = callRange(`BALLSCREW.${name}`, ...args);
  if (table.length === 1) throw new Error(table[0][0].message);
  return Object.fromEntries(
    table.map(([check, value, limit, , , verdict, working]) => [check, { value, limit, verdict, working }]),
  );
}
const inspect = (...args) => rowsOf("INSPECT", ...args);
const row = (value, limit, verdict) => ({ value: expect.closeTo(value, 4), limit, verdict });

describe("INSPECT", () => {
  test("Kammerer's 40x10 meets class 5", () => {
    expect(inspect(asActual(P40), 5, "P", 0, 10)).toMatchObject({
      Overall: { verdict: "OK" },
      ep: row(-36.04412, 55, "OK"),
      vup: row(9.80588, 44, "OK"),
      v300: row(9.80588, 23, "OK"),
      "Best class": { value: 5 },
    });
  });

  test("Kammerer's 50x12 is within class 5, but 120 mm steps prove only class 7", () => {
    expect(inspect(asActual(P50), 5, "P", 0, 12)).toMatchObject({
      Overall: { verdict: "OPEN" },
      ep: row(8.88971, 65, "OPEN"),
      vup: row(4.62941, 51, "OPEN"),
      v300: row(4.59265, 23, "OPEN"),
      "Best class": { value: 7 },
    });
  });

  test("the curve holds what a diagram needs", () => {
    expect(travelCurve(P40.map(([nominal, deviation]) => ({ nominal, deviation })))).toMatchObject({
      meanLine: { start: expect.closeTo(0.89706, 4), end: expect.closeTo(-35.14706, 4) },
      band: { below: expect.closeTo(-2.65882, 4), above: expect.closeTo(7.14706, 4) },
    });
  });

  test("v300 is the widest band of a window moved millimetre by millimetre", () => {
    const legs = fc.array(fc.tuple(fc.integer({ min: 20, max: 400 }), fc.integer({ min: -50, max: 50 })), {
      minLength: 3,
      maxLength: 8,
    });
    const property = fc.property(legs, (steps) => {
      let nominal = 0;
      const points = steps.map(([step, deviation]) => ({ nominal: (nominal += step), deviation }));
      const { meanLine, usefulTravel, widest300 } = travelCurve(points);
      const slope = (meanLine.end - meanLine.start) / usefulTravel;
      const curve = [points[0].deviation];
      for (let leg = 1; leg < steps.length; leg++)
        for (let mm = 0; mm < steps[leg][0]; mm++)
          curve.push(curve.at(-1) + (steps[leg][1] - steps[leg - 1][1]) / steps[leg][0] - slope);
      const widths = curve
        .map((_, at) => curve.slice(at, at + 301))
        .map((part) => Math.max(...part) - Math.min(...part));
      expect(widest300.width).toBeCloseTo(Math.max(...widths), 5);
    });
    fc.assert(property, { seed: 3408, numRuns: 25 });
  });

  test("too few points leave a test open, but a value beyond its limit fails", () => {
    expect(inspect(P40, 3, "P", 0, 10)).toMatchObject({ ep: { verdict: "FAIL" }, vup: { verdict: "OPEN" } });
    expect(inspect(P40, 5).ep).toMatchObject({ verdict: "OPEN", working: expect.stringContaining("no lead is given") });
    expect(
      inspect(
        P40.filter(([at]) => at !== 700),
        5,
        "P",
        0,
        10,
      ).Overall.verdict,
    ).toBe("OPEN");
  });

  test("a value on its limit passes, and one just beyond fails", () => {
    const rising = (rise) => asActual(every(100, [0, rise / 3, (2 * rise) / 3, rise]));
    const verdicts = [23, -23, 23.01, -23.01].map((rise) => inspect(rising(rise), 5, "P", 0, 10).ep.verdict);
    expect(verdicts).toEqual(["OK", "OK", "FAIL", "FAIL"]);
  });

  test("compensation, transport screws, gaps in the tables and German", () => {
    expect(inspect(P40, 5, "P", "-0.03 mm", 10).ep.value).toBeCloseTo(-6.04412, 4);
    expect(inspect(P40, "T5", null, null, 10)).toMatchObject({ ep: { limit: 115 }, vup: { limit: "", verdict: "" } });
    expect(inspect(P40, 7, "P", null, 10).ep.limit).toBe(260);
    expect(failure("BALLSCREW.INSPECT", P40, 7, null, -30)).toMatch(/transport screw/);
    expect(inspect(every(50, Array(141).fill(3)), 5, "P", 0, 10).ep).toMatchObject({ limit: "", verdict: "OPEN" });
    expect(inspect([["nominal", "deviation"], ...every(100, [0, 900, 0, 900])], 10)["Best class"].value).toBe("none");
    expect(inspect(P40, 5, "P", 0, 10, "de").ep.working).toContain("-36,044 µm");
  });

  const blanks = Array(3).fill([null, null]);
  const german = (value) => value.toFixed(3).replace(".", ",");
  test.each([
    ["deviations", P40],
    ["falling", asActual(P40).reverse()],
    ["falling, with desktop blanks", onDesktop([...asActual(P40).reverse(), ...blanks])],
    ["shuffled", [...P40.slice(5), ...P40.slice(0, 5)]],
    ["shuffled, origin last", [...P40.slice(5), ...P40.slice(1, 5), P40[0]]],
    ["desktop blanks", onDesktop([["nominal", "actual"], ...asActual(P40), ...blanks])],
    ["deviation in mm, first", [["Deviation [mm]", "Position"], ...P40.map(([at, off]) => [off / 1000, at])]],
    [
      "as printed",
      [["Sollmaß", "Istmaß", "Abweichung"], ...P40.map(([at, off]) => [at, at + off / 1000, off / 1000].map(german))],
    ],
  ])("the same result from %s", (_, range) => {
    expect(inspect(range, 5, "P", 0, 10)).toEqual(inspect(asActual(P40), 5, "P", 0, 10));
  });

  test("trailing blanks do not become an origin", () => {
    expect(inspect(onDesktop([...P40.slice(1), ...blanks]), 5)).toEqual(inspect(P40.slice(1), 5));
  });

  test.each([
    [P40.map(([at, off]) => [at, off / 1000]), /may be mm/],
    [[["Soll", "Abweichung"], ...P40.map(([at, off]) => [at, off / 1000])], /may be mm/],
    [every(100, [0, 100, 20, 300]), /not clearly.*row 3.*Head the columns/],
    [[["nominal", "actual"], ...P40], /too far/],
    [[["nominal", "actual"], ...asActual(P40), [1600, 0]], /row 18.*no actual/],
    [[...P40, [100, 2]], /100 mm comes twice/],
    [P40.slice(0, 2), /2 points/],
    [P40.map(([at]) => [at]), /two columns/],
    [blanks, /empty/],
  ])("refuses unclear measurements %#", (range, message) => {
    expect(failure("BALLSCREW.INSPECT", range, 5)).toMatch(message);
  });
});

describe("DRAGTORQUE", () => {
  const drag = (torques, nominal = 2, travel = 1200) => rowsOf("DRAGTORQUE", [torques], nominal, 3, travel, 40);

  test("class 3 allows ±25 % of 2 N·m up to 40 diameters, and ±30 % above", () => {
    expect(drag([1.5, -2.3, "220 Ncm", null, 0])).toMatchObject({
      "Torque deviation": row(-25, 25, "OK"),
      "Mean torque": { value: expect.closeTo(2, 9) },
      "Torque variation": { value: expect.closeTo(20, 9) },
    });
    expect(drag([2, 2.52])["Torque deviation"]).toMatchObject(row(26, 25, "FAIL"));
    expect(drag([2, 2.52], 2, 1601)["Torque deviation"]).toMatchObject(row(26, 30, "OK"));
    expect(drag([2, "0 Nm"]).Overall.verdict).toBe("FAIL");
  });

  test("one reading, or a torque outside the table, is open", () => {
    expect([drag([2]), drag([12, 12], 12)].map(({ Overall }) => Overall.verdict)).toEqual(["OPEN", "OPEN"]);
  });
});

describe("MEASUREDSTIFFNESS", () => {
  test("2 · 2000/5 and 2 · (8000 − 2000)/(21 − 5), against the stiffness wanted", () => {
    expect(rowsOf("MEASUREDSTIFFNESS", 4000, 5, "0.021 mm", 780)).toMatchObject({
      Rnu1: row(800, 780, "OK"),
      Rnu2: row(750, 780, "FAIL"),
    });
    expect(rowsOf("MEASUREDSTIFFNESS", 4000, 5, 21).Overall.verdict).toBe("OPEN");
  });

  test("refuses swapped deflections, and millimetres", () => {
    expect(failure("BALLSCREW.MEASUREDSTIFFNESS", 4000, 21, 5)).toMatch(/deflection2/);
    expect(failure("BALLSCREW.MEASUREDSTIFFNESS", 4000, 0.005, 0.021)).toMatch(/in µm/);
  });
});
