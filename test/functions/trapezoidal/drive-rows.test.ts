import { both, checkInBoth, holding, near } from "../both-languages";

const { PI, atan, tan } = Math;
const AXIS = { force: 4000, feed: 60, "nut material": "Rg7", "nut length": 60, rules: "ATLANTA" };
const rows = (labels, ...rest) => checkInBoth("TR", "Tr30x6", { ...AXIS, ...labels }, ...rest);
const degrees = (angle) => (180 * angle) / PI;
const ALPHA = atan(6 / (27 * PI));
const efficiency = (friction) => tan(ALPHA) / tan(ALPHA + atan(friction));
const ASSUMED = ["Assumed", "Angenommen"];
const BEARINGS = ["With bearings", "Mit Lagern"];

describe("efficiency", () => {
  const thread = (friction, factor) =>
    both`ρ′ = atan(${friction}·${factor}); η = tan ${degrees(ALPHA)}° / tan(${degrees(ALPHA)}° + ${degrees(atan(friction * factor))}°) = ${efficiency(friction * factor)}.`;

  test("takes μ = 0.1 and bearings of 0.9, and says so", () => {
    const own = efficiency(0.1);
    expect(rows().Efficiency).toMatchObject({
      germanName: "Wirkungsgrad",
      Value: near(0.9 * own),
      Unit: "",
      Verdict: "",
      Working: both`${thread(0.1, 1)} ${ASSUMED}: ${["friction", "Reibwert"]} ${0.1}. ${BEARINGS}: ${own}·${0.9} = ${0.9 * own}. ${ASSUMED}: ${["bearing efficiency", "Lagerwirkungsgrad"]} ${0.9}.`,
      Source: both`ATLANTA; Kammerer`,
    });
  });

  test("assumes nothing that the design states, and under strict rules takes PTS's flank factor", () => {
    const own = efficiency(0.08 * 1.07);
    expect(rows({ friction: 0.08, "bearing efficiency": 0.95, rules: "strict" }).Efficiency.Working).toEqual(
      both`${thread(0.08, 1.07)} ${BEARINGS}: ${own}·${0.95} = ${0.95 * own}.`,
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
      germanName: "Antriebsmoment",
      Value: near(torqueAt(5000)),
      Unit: "N·m",
      Working: both`T = 5000·6 / (2000π·${eta}) = ${torqueAt(5000)}. ${["Without preload drag and the inertia of turning parts.", "Ohne Leerlaufmoment und Trägheit der drehenden Teile."]}`,
    });
    expect(table.Power).toMatchObject({
      germanName: "Leistung",
      Value: near(kilowatts),
      Unit: "kW",
      Working: both`P = ${torqueAt(3000)}·500·π / 30000 = ${kilowatts}.`,
    });
  });

  test("of several phases at one feed, the heaviest counts wherever it stands", () => {
    const spectrum = [["Force", "Feed", "Time"], ...[1000, 5000, 2000].map((force) => [force, 50, 1])];
    expect(rows({ force: undefined, feed: undefined }, spectrum)["Driving torque"].Value).toEqual(near(torqueAt(5000)));
  });

  test("without a feed there is no power", () => {
    expect(rows({ feed: undefined }).Power).toMatchObject({
      Value: "",
      Working: ["Needs a feed.", "Dazu fehlt feed."],
    });
  });
});

describe("holding torque", () => {
  const holdingAt = (friction) => 4000 * 0.0135 * tan(ALPHA - atan(friction));

  test("counts on the guide's least friction, and names the torque without any", () => {
    expect(rows()["Holding torque"]).toMatchObject({
      germanName: "Haltemoment",
      Value: near(holdingAt(0.05)),
      Unit: "N·m",
      Working: both`T′ = max(0; 4000·27/2000·tan(${degrees(ALPHA)}° − atan ${0.05})) = ${holdingAt(0.05)}. ${["Should vibration cancel all friction", "Hebt Vibration die Reibung ganz auf"]}: ${(4000 * 0.006) / (2 * PI)}.`,
      Source: ["Least friction; no credit for bearings", "Kleinste Reibung; ohne Lagerreibung"],
    });
  });

  test.each([
    [{ friction: 0.03 }, 0.03],
    [{ "nut material": undefined }, 0.01],
  ])("with %j it counts on μ = %d", (labels, friction) => {
    expect(rows(labels)["Holding torque"].Value).toEqual(near(holdingAt(friction)));
  });

  test("is nil where the thread locks: Tr 30x3 has tan α = 0.034", () => {
    expect(checkInBoth("TR", "Tr30x3", AXIS)["Holding torque"].Value).toBe(0);
  });
});

describe("self-locking", () => {
  const locking = (labels, thread = "Tr30x6") => checkInBoth("TR", thread, { ...AXIS, ...labels })["Self-locking"];
  const frictions = (atRest, moving) =>
    both`tan α = 6 / (π·27) = ${tan(ALPHA)}; μ = ${atRest} ${["at rest", "in Ruhe"]}, ${moving} ${["in motion", "in Bewegung"]}.`;
  const BRAKE = ["Self-locking never replaces a brake.", "Selbsthemmung ersetzt nie eine Bremse."];

  test("tan α = 0.071 lies between the guide's lubricated frictions", () => {
    expect(locking({})).toMatchObject({
      germanName: "Selbsthemmung",
      Value: "static",
      Unit: "",
      Verdict: "OK",
      Working: both`${frictions(0.1, 0.05)} ${BRAKE} ${ASSUMED}: ${["not required; lubricated", "nicht gefordert; geschmiert"]}.`,
      Source: ["DIN 103 guide, friction pairs", "DIN-103-Leitfaden, Reibpaarungen"],
    });
  });

  test("a dry nut locks in motion too", () => {
    expect(locking({ lubrication: "dry", "self-locking": "dynamic" })).toMatchObject({
      Value: "dynamic",
      Working: both`${frictions(0.2, 0.1)} ${BRAKE}`,
    });
  });

  test("a stated friction counts only where it is below the guide's", () => {
    expect(locking({ friction: 0.04 })).toMatchObject({
      Value: "none",
      Working: holding(
        both`${frictions(0.04, 0.04)} ${["This is the design's friction.", "Das ist der Reibwert der Auslegung."]} ${BRAKE}`,
      ),
    });
    for (const friction of [0.05, 0.2])
      expect(locking({ friction }).Working).toEqual(holding(both`${frictions(0.1, 0.05)} ${BRAKE}`));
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
    expect(locking({ "nut material": undefined }).Working[0]).toBe("Not checked: nut material is missing.");
  });
});
