import { call, expectNear, failure } from "./call";

const none = undefined;

describe("any screw", () => {
  test("a short screw follows Johnson's parabola in its slenderness", () => {
    const slenderness = 200 / (20 / 4);
    const stress = 235 - ((235 * slenderness) / (2 * Math.PI)) ** 2 / 210000;
    expectNear(call("SCREW.BUCKLING", 20, 200, "pinned-pinned"), stress * 100 * Math.PI);
  });

  test("the critical speed is the first natural frequency of a beam", () => {
    // f = (β²/2π) · √(EI / (m L⁴)), with β² from Blevins, Formulas for Natural Frequency and Mode Shape
    const root = Math.sqrt((210e9 * (Math.PI * 0.02 ** 4)) / 64 / (7850 * Math.PI * 0.01 ** 2 * 1.5 ** 4));
    for (const [mounting, betaSquared] of [
      [1, 3.516],
      [2, 9.87],
      [3, 15.418],
      [4, 22.373],
    ]) {
      expectNear(call("SCREW.CRITICALSPEED", 20, 1500, mounting), (60 * betaSquared * root) / (2 * Math.PI), 1e-4);
    }
  });

  test("36 % of the Euler load uses up the margin; tension gets no credit", () => {
    const euler = (Math.PI ** 3 * 210000 * 20 ** 4) / 64e6;
    const permitted = call("SCREW.MAXSPEED", 20, 1000, 2);
    expectNear(call("SCREW.CRITICALSPEED", 20, 1000, 2, 0.36 * euler), permitted);
    expectNear(call("SCREW.MAXSPEED", 20, 1000, 2, -5000), permitted);
    expectNear(
      call("SCREW.MAXSPEED", 20, 1000, 2, 0.75 * euler, "kammerer"),
      call("SCREW.MAXSPEED", 20, 1000, 2, none, "kammerer") / 2,
    );
    expect(failure("SCREW.CRITICALSPEED", 20, 1000, 2, 1.001 * euler)).toMatch(/buckles/);
  });

  test("Servomech has two mountings only", () => {
    expect(failure("SCREW.MAXSPEED", 20, 1000, 4, none, "servomech")).toMatch(/^#N\/A .*fixed-fixed/);
  });

  test("inertia agrees with PTS", () =>
    expectNear(call("SCREW.INERTIA", "Tr30x6", 800), 7.7e-13 * 30 ** 4 * 800, 0.002));
});

describe("trapezoidal screws", () => {
  test("Acme torques agree with Shigley's equations 8-5 and 8-6", () => {
    const [mean, lead, friction] = [22.86, 5.08, 0.15 / Math.cos((14.5 * Math.PI) / 180)];
    const arm = (5000 * mean) / 2000;
    expectNear(
      call("TR.TORQUE", 5000, "1-5 ACME", 0.15),
      (arm * (lead + Math.PI * friction * mean)) / (Math.PI * mean - friction * lead),
    );
    expectNear(
      call("TR.BACKTORQUE", 5000, "1-5 ACME", 0.15),
      (-arm * (Math.PI * friction * mean - lead)) / (Math.PI * mean + friction * lead),
    );
  });

  test("a self-locking thread has no back efficiency", () => expect(call("TR.BACKEFFICIENCY", "Tr24x5")).toBe(0));

  test("not every single start locks", () => {
    expect(call("TR.SELFLOCKING", "Tr14x4")).toBe("none");
    expect(call("TR.SELFLOCKING", "Tr14x4", "Rg7", false)).toBe("static");
  });

  test.each([
    [["Rg7"], 0.1],
    [["steel", "static", false], 0.33],
    [["plastic", "moving"], 0.01],
    [["GG25", "static", "dry", "PTS"], 0.3],
    [["Kunststoff", "moving", true, "PTS"], 0.03],
    [["CuSn12", none, none, "Kammerer"], 0.05],
    [["Rg7", none, none, "ATLANTA"], 0.1],
  ])("friction of %j", (args, friction) => expect(call("TR.FRICTION", ...args)).toBe(friction));

  test("nothing is made up beyond a table", () => {
    expect(failure("TR.FRICTION", "Rg7", "static", true, "Kammerer")).toMatch(/^#N\/A/);
    expect(failure("TR.MAXSPEED", "Tr24x5", "steel")).toMatch(/^#N\/A/);
    expect(failure("TR.MAXPRESSURE", "Rg7", 175)).toMatch(/^#N\/A .*174/);
    expect(failure("TR.MAXPRESSURE", "plastic", 37)).toMatch(/^#N\/A .*36/);
    expect(call("TR.MAXPRESSURE", "Rg7", 174)).toBe(0.6);
    expect(call("TR.MAXPRESSURE", "Rg7", 1)).toBe(19.3);
  });
});

describe("ball screws", () => {
  const reversing = [
    [3000, 1],
    [-3000, 1],
  ];

  test("the methods for a reversing load", () => {
    const oneFlank = 3000 / Math.cbrt(2);
    expectNear(call("BALLSCREW.MEANLOAD", reversing), 3000);
    expectNear(call("BALLSCREW.MEANLOAD", reversing, none, "worse"), oneFlank);
    expectNear(call("BALLSCREW.MEANLOAD", reversing, none, "iso"), oneFlank * 2 ** 0.3);
    expectNear(call("BALLSCREW.MEANLOAD", reversing, 500, "servomech"), 3500);
  });

  test("preload alone loads both flanks, and ceases to count at lift-off", () => {
    expectNear(call("BALLSCREW.LIFE", 1000, "0 N", none, none, 1000), 1e6);
    expectNear(call("BALLSCREW.LIFE", 1000, "0 N", none, none, 1000, "iso"), 1e6 / 2 ** 0.9);
    expectNear(call("BALLSCREW.LIFE", 3000, 3000, none, none, 1000), 1e6);
    expect(failure("BALLSCREW.LIFE", 1000, "0 N")).toMatch(/load is 0/);
  });

  test.each([
    [90, 1],
    [96, 0.53],
    [97, 0.44],
    [98, 0.33],
    [99, 0.21],
    [93, (Math.log(0.93) / Math.log(0.9)) ** (2 / 3)],
  ])("reliability %d %%", (reliability, factor) =>
    expectNear(call("BALLSCREW.LIFE", 2000, 1000, 2, reliability), 1e6 * factor),
  );

  test.each([89, 99.5, 1])("reliability %d is outside the table", (reliability) => {
    expect(failure("BALLSCREW.LIFE", 2000, 1000, none, reliability)).toMatch(/reliability .* 90 to 99/);
  });

  test("hours need one speed", () => {
    const feeds = [
      ["force", "feed", "time"],
      [1000, 10, 1],
    ];
    expectNear(call("BALLSCREW.LIFEHOURS", 6000, 1000, 100), 36000);
    expectNear(call("BALLSCREW.LIFEHOURS", 6000, feeds, 100), 36000);
    expectNear(call("BALLSCREW.LIFEHOURS", 6000, [[1000, 100, 1]], 100), 36000);
    expect(failure("BALLSCREW.LIFEHOURS", 6000, 1000)).toMatch(/speed is missing/);
    expect(failure("BALLSCREW.LIFEHOURS", 6000, feeds)).toMatch(/lead/);
    expect(failure("BALLSCREW.LIFEHOURS", 6000, [[1000, 100, 1]], 1.2)).toMatch(/mean speed is 100/);
    expect(failure("BALLSCREW.LIFEKM", 6000, 1000)).toMatch(/lead is missing/);
  });
});
