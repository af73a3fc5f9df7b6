import { shown } from "../both-languages";
import { call, expectNear } from "../call";
import { select } from "../design/design-tables";
import { catalogOf, checkNut } from "./ballscrew-tables";

const none = undefined;

describe("the speed limit", () => {
  test.each([
    [{}, 1500, "n = 60·100 / 10 = 600; K / d = 60000 / 40 = 1500. Assumed: grease."],
    [{ lubrication: "grease" }, 1500, "n = 60·100 / 10 = 600; K / d = 60000 / 40 = 1500."],
    [{ lubrication: "oil", feed: none, speed: 600 }, 2250, "n = 600; K / d = 90000 / 40 = 2250."],
    [{ lubrication: "oil", nut: { "Max speed": 800 } }, 800, "n = 60·100 / 10 = 600; the catalog permits 800."],
    [{ language: "de" }, 1500, "Grenzdrehzahl: n = 60·100 / 10 = 600; K / d = 60000 / 40 = 1500. Angenommen: Fett."],
    [
      { language: "de", nut: { "Max speed": 800 } },
      800,
      "Grenzdrehzahl: n = 60·100 / 10 = 600; laut Katalog zulässig 800.",
    ],
  ])("with %j is %d min⁻¹", (labels, Limit, Working) => {
    expect(checkNut(labels)["Speed limit"]).toMatchObject({ Value: 600, Limit, Verdict: "OK", Working });
  });

  test("passes up to 250 mm/s, and is open without a feed", () => {
    const [at, over, open] = [250, 251, none].map((feed) => checkNut({ feed })["Speed limit"]);
    expect([at.Verdict, over.Verdict, open.Verdict]).toEqual(["OK", "FAIL", "OPEN"]);
    expect(open.Working).toBe("Not checked: feed is missing.");
  });

  test("of a bare diameter is the one on grease", () => expect(call("BALLSCREW.MAXSPEED", 40)).toBe(60000 / 40));
});

describe("torque and stress", () => {
  const lead = Math.atan(10 / (40 * Math.PI));
  const friction = (0.35 * Math.PI) / 180;
  const angle = `${shown((lead * 180) / Math.PI)}°`;
  const efficiency = (0.92 * Math.tan(lead)) / Math.tan(lead + friction);
  const back = Math.tan(lead - (0.2 * Math.PI) / 180) / Math.tan(lead);
  /** N·mm, without friction */
  const ideal = (6000 * 10) / (2 * Math.PI);

  test("the efficiency is 0.92 of the theoretical one, and 0.9 of that with bearings", () => {
    const rows = checkNut();
    expectNear(rows.Efficiency.Value, 0.9 * efficiency);
    expectNear(rows["Driving torque"].Value, ideal / (0.9 * efficiency) / 1000);
    expect(rows.Efficiency.Working).toContain(`η = 0.92·tan ${angle} / tan(${angle} + 0.35°) = ${shown(efficiency)}.`);
  });

  test("the holding torque takes no credit for either, and has the least friction that Kammerer gives", () => {
    const row = checkNut()["Holding torque"];
    expectNear(row.Value, (ideal * back) / 1000);
    expect(row.Working).toBe(
      `η′ = tan(${angle} − 0.2°) / tan ${angle} = ${shown(back)}; ` +
        `T′ = 6000·10·η′ / 2000π = ${shown((ideal * back) / 1000)}. A brake must hold this, with your own safety on top.`,
    );
    expect(checkNut({ language: "de" })["Holding torque"].Working).toMatch(/Bremse muss dies halten.*Sicherheit/);
  });

  test.each([
    [{}, 200, "Limit: half a yield strength of 400."],
    [{ nut: { "Yield strength": 700 } }, 350, "Limit: half a yield strength of 700."],
    [{ language: "de" }, 200, "Grenze: halbe Streckgrenze von 400."],
  ])("the core stress with %j is held against %d N/mm²", (labels, limit, origin) => {
    const normal = 6000 / (Math.PI * 17 ** 2);
    const shear = ideal / efficiency / ((Math.PI * 17 ** 3) / 2);
    const row = checkNut(labels)["Core stress"];
    expectNear(row.Value, Math.sqrt(normal ** 2 + 3 * shear ** 2));
    expect(row).toMatchObject({ Limit: limit, Working: expect.stringContaining(origin) });
  });
});

describe("self-locking", () => {
  test.each([
    ["static", "en", /never locks\. Fit a brake/],
    ["dynamic", "de", /hemmt nie\. Eine Bremse vorsehen/],
  ])("fails where %s locking is asked, and points to a brake", (wanted, language, advice) => {
    expect(checkNut({ "self-locking": wanted, language })["Self-locking"]).toMatchObject({
      Value: "none",
      Limit: wanted,
      Verdict: "FAIL",
      Working: expect.stringMatching(advice),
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

  test("is another choice in a selection if its balls differ", () => {
    const catalog = catalogOf(
      { Part: "A", "Ball diameter": 5 },
      { Part: "B", "Ball diameter": 5, Ca: 61000 },
      { Part: "C", "Ball diameter": 6, Ca: 62000 },
    );
    const design = { force: 6000, feed: 100, length: 500, mounting: 2, "life km": 100 };
    expect(select("BALLSCREW", design, none, catalog, 2)).toMatchObject([
      { Part: "A", Maker: "" },
      { Part: "C", Maker: "" },
    ]);
  });
});
