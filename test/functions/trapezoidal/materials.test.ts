import { call, failure } from "../call";

describe("friction", () => {
  test.each([
    // material, the guide's dry static, PTS's dry static, Kammerer's dry
    ["Rg7", 0.2, 0.3, 0.1],
    ["CuSn12", 0.2, 0.3, 0.1],
    ["CuAl", 0.2, 0.3, null],
    ["grey iron", 0.2, 0.3, 0.18],
    ["cast steel", 0.33, 0.3, null],
    ["steel", 0.33, 0.3, 0.15],
    ["stainless steel", 0.33, 0.3, null],
    ["plastic", 0.1, 0.1, 0.1],
  ])("of a dry %s nut is as each source prints it", (material, guide, pts, kammerer) => {
    const args = (source) => ["TR.FRICTION", material, undefined, false, source];
    expect([call(...args("guide")), call(...args("PTS"))]).toEqual([guide, pts]);
    if (kammerer) expect(call(...args("Kammerer"))).toBe(kammerer);
    else expect(failure(...args("Kammerer"))).toContain(`Kammerer gives no friction for a dry ${material} nut.`);
  });

  test("Kammerer and ATLANTA give one figure for a lubricated bronze nut", () => {
    expect(["Kammerer", "ATLANTA"].map((source) => call("TR.FRICTION", "Rg7", "moving", true, source))).toEqual([
      0.05, 0.1,
    ]);
  });

  test.each([
    ["Rg7", "static", true, "static friction for a lubricated Rg7"],
    ["Rg7", "moving", false, "moving friction for a dry Rg7"],
    ["plastic", undefined, true, "friction for a lubricated plastic"],
  ])("ATLANTA has none for %s, %s, lubricated %s", (material, state, lubricated, what) => {
    expect(failure("TR.FRICTION", material, state, lubricated, "ATLANTA")).toBe(
      `#N/A ATLANTA gives no ${what} nut. The sources guide and PTS do.`,
    );
  });
});

describe("wear", () => {
  test.each([
    ["Rg7", 300],
    ["CuSn12", 400],
    ["grey iron", 200],
    ["plastic", 100],
  ])("%s has PTS's pv of %d", (material, pv) => {
    expect(call("TR.MAXSPEED", "Tr30x6", material)).toBeCloseTo((1000 * pv) / 5 / (27 * Math.PI), 9);
  });

  test("a material without a pv limit is told those that have one", () => {
    expect(failure("TR.MAXSPEED", "Tr30x6", "CuAl")).toMatch(
      /pv limit for material CuAl: only for Rg7, CuSn12, grey iron or plastic/,
    );
  });

  test.each([
    ["CuAl", 16],
    ["grey iron", 4.8],
    ["cast steel", 8],
    ["plastic", 1],
  ])("Kammerer permits %s %d N/mm² at 0.6 m/s", (material, pressure) => {
    expect(call("TR.MAXPRESSURE", material, 36)).toBeCloseTo(pressure, 9);
  });

  test("beyond Kammerer's table there is no pressure", () => {
    expect(failure("TR.MAXPRESSURE", "plastic", 37)).toMatch(
      /37 m\/min is beyond Kammerer's table, which ends at 36 m\/min for plastic/,
    );
  });
});
