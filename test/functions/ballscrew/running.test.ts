import { call, expectNear } from "../call";
import { select } from "../design/design-tables";
import { catalogOf, checkNut } from "./ballscrew-tables";

const none = undefined;

describe("the speed limit", () => {
  test.each([
    [{}, 1500],
    [{ lubrication: "grease" }, 1500],
    [{ lubrication: "oil", feed: none, speed: 600 }, 2250],
    [{ lubrication: "oil", nut: { "Max speed": 800 } }, 800],
  ])("with %j is %d min⁻¹", (labels, Limit) => {
    expect(checkNut(labels)["Speed limit"]).toMatchObject({ Value: 600, Limit, Verdict: "OK" });
  });

  test("passes up to 250 mm/s, and is open without a feed", () => {
    const [at, over, open] = [250, 251, none].map((feed) => checkNut({ feed })["Speed limit"]);
    expect([at.Verdict, over.Verdict, open.Verdict]).toEqual(["OK", "OPEN", "OPEN"]);
  });

  test("of a bare diameter is the one on grease", () => expect(call("BALLSCREW.MAXSPEED", 40)).toBe(60000 / 40));
});

describe("torque and stress", () => {
  const lead = Math.atan(10 / (40 * Math.PI));
  const friction = (0.35 * Math.PI) / 180;
  const efficiency = (0.92 * Math.tan(lead)) / Math.tan(lead + friction);
  const back = Math.tan(lead - (0.2 * Math.PI) / 180) / Math.tan(lead);
  /** N·mm, without friction */
  const ideal = (6000 * 10) / (2 * Math.PI);

  test("the efficiency is 0.92 of the theoretical one, and 0.9 of that with bearings", () => {
    const rows = checkNut();
    expectNear(rows.Efficiency.Value, 0.9 * efficiency);
    expectNear(rows["Driving torque"].Value, ideal / (0.9 * efficiency) / 1000);
  });

  test("the holding torque takes no credit for either, and has the least friction that Kammerer gives", () => {
    const row = checkNut()["Holding torque"];
    expectNear(row.Value, (ideal * back) / 1000);
  });

  test.each([
    [{}, 200],
    [{ nut: { "Yield strength": 700 } }, 350],
  ])("the core stress with %j is held against %d N/mm²", (labels, limit) => {
    const normal = 6000 / (Math.PI * 17 ** 2);
    const shear = ideal / efficiency / ((Math.PI * 17 ** 3) / 2);
    const row = checkNut(labels)["Core stress"];
    expectNear(row.Value, Math.sqrt(normal ** 2 + 3 * shear ** 2));
    expect(row.Limit).toBe(limit);
  });
});

describe("self-locking", () => {
  test.each(["static", "dynamic"])("fails where %s locking is asked, and points to a brake", (wanted) => {
    expect(checkNut({ "self-locking": wanted })["Self-locking"]).toMatchObject({
      Value: "none",
      Limit: wanted,
      Verdict: "FAIL",
      Working: expect.stringContaining("brake"),
    });
  });

  test("has no row where the design says no", () => {
    expect(checkNut({ "self-locking": "no" })).not.toHaveProperty("Self-locking");
  });
});

describe("the part", () => {
  test("is named with its size", () => expect(checkNut().Overall.Working).toMatch(/^N1, 40x10\. /));

  test("keeps the hand that its catalog gives", () => {
    const nut = { Hand: "left" };
    expect(checkNut({ nut, hand: "right" }).Hand).toMatchObject({ Value: "left", Verdict: "FAIL" });
    expect(checkNut({ nut, hand: "left" })).not.toHaveProperty("Hand");
  });

  test("is another choice in a selection if its lead differs", () => {
    const catalog = catalogOf(
      { Part: "A", "Ball diameter": 5 },
      { Part: "B", "Ball diameter": 5, Ca: 61000 },
      { Part: "C", Size: "40x12", Ca: 62000 },
    );
    const design = { force: 6000, feed: 100, length: 500, mounting: 2, "life km": 100 };
    expect(select("BALLSCREW", design, none, catalog, 2)).toMatchObject([
      { Part: "A", Maker: "" },
      { Part: "C", Maker: "" },
    ]);
  });
});
