import { check, near } from "../design/design-tables";

const { PI, atan, tan } = Math;
const AXIS = { force: 4000, feed: 60, "nut material": "Rg7", "nut length": 60, rules: "ATLANTA" };
const rows = (labels, ...rest) => check("TR", "Tr30x6", { ...AXIS, ...labels }, ...rest);
const ALPHA = atan(6 / (27 * PI));
const efficiency = (friction) => tan(ALPHA) / tan(ALPHA + atan(friction));

describe("efficiency", () => {
  test("takes μ = 0.1 and bearings of 0.9", () => {
    const own = efficiency(0.1);
    expect(rows().Efficiency).toMatchObject({
      Value: near(0.9 * own),
      Unit: "",
      Verdict: "",
    });
  });

  test("takes what the design states, and under strict rules takes PTS's flank factor", () => {
    const own = efficiency(0.08 * 1.07);
    expect(rows({ friction: 0.08, "bearing efficiency": 0.95, rules: "strict" }).Efficiency.Value).toEqual(
      near(0.95 * own),
    );
  });

  test.each([
    ["Rg7", 0.2],
    ["plastic", 0.1],
    [undefined, 0.33],
  ])("a dry nut of %s starts with the guide's μ = %d", (material, friction) => {
    expect(rows({ lubrication: "dry", "nut material": material }).Efficiency.Value).toEqual(
      near(0.9 * efficiency(friction)),
    );
  });
});

describe("torque and power", () => {
  const eta = 0.9 * efficiency(0.1);
  /** Work in equals work out: 2π·T·η = F·lead */
  const torqueAt = (force) => (force * 0.006) / (2 * PI * eta);

  test("the torque is that of the heaviest moving phase, the power that of the highest F·v", () => {
    const spectrum = [
      ["Force", "Feed", "Time"],
      [1000, 90, 1],
      [3000, 50, 1],
      [5000, 10, 1],
      [9000, 0, 1],
    ];
    const table = rows({ force: undefined, feed: undefined }, spectrum);
    const kilowatts = (3000 * 0.05) / eta / 1000;
    expect(table["Driving torque"]).toMatchObject({
      Value: near(torqueAt(5000)),
      Unit: "N·m",
    });
    expect(table.Power).toMatchObject({
      Value: near(kilowatts),
      Unit: "kW",
    });
  });

  test("of several phases at one feed, the heaviest counts wherever it stands", () => {
    const spectrum = [["Force", "Feed", "Time"], ...[1000, 5000, 2000].map((force) => [force, 50, 1])];
    expect(rows({ force: undefined, feed: undefined }, spectrum)["Driving torque"].Value).toEqual(near(torqueAt(5000)));
  });

  test("without a feed there is no power", () => {
    expect(rows({ feed: undefined }).Power).toMatchObject({
      Value: "",
    });
  });
});

describe("holding torque", () => {
  const holdingAt = (friction) => 4000 * 0.0135 * tan(ALPHA - atan(friction));

  test("counts on the guide's least friction", () => {
    expect(rows()["Holding torque"]).toMatchObject({
      Value: near(holdingAt(0.05)),
      Unit: "N·m",
    });
  });

  test.each([
    [{ friction: 0.03 }, 0.03],
    [{ "nut material": undefined }, 0.01],
  ])("with %j it counts on μ = %d", (labels, friction) => {
    expect(rows(labels)["Holding torque"].Value).toEqual(near(holdingAt(friction)));
  });

  test("is nil where the thread locks: Tr 30x3 has tan α = 0.034", () => {
    expect(check("TR", "Tr30x3", AXIS)["Holding torque"].Value).toBe(0);
  });
});

describe("self-locking", () => {
  const locking = (labels, thread = "Tr30x6") => check("TR", thread, { ...AXIS, ...labels })["Self-locking"];

  test("tan α = 0.071 lies between the guide's lubricated frictions", () => {
    expect(locking({})).toMatchObject({
      Value: "static",
      Unit: "",
      Verdict: "OK",
    });
  });

  test("a dry nut locks in motion too", () => {
    expect(locking({ lubrication: "dry", "self-locking": "dynamic" })).toMatchObject({
      Value: "dynamic",
    });
  });

  test("a stated friction counts only where it is below the guide's", () => {
    expect(locking({ friction: 0.04 })).toMatchObject({
      Value: "none",
    });
    for (const friction of [0.05, 0.2]) expect(locking({ friction }).Value).toBe("static");
  });

  test.each([
    ["Tr30x3", "static", "OK"],
    ["Tr30x6", "static", "OK"],
    ["Tr30x6", "dynamic", "FAIL"],
    ["Tr30x12 P6", "static", "FAIL"],
    ["Tr30x12 P6", "no", "OK"],
  ])("%s, asked for %s, is %s", (thread, wanted, verdict) => {
    expect(locking({ "self-locking": wanted }, thread).Verdict).toBe(verdict);
  });

  test("cannot be judged without the nut's material", () => {
    expect(locking({ "nut material": undefined }).Verdict).toBe("OPEN");
  });
});
