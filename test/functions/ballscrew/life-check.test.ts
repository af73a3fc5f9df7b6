import { expectNear } from "../call";
import { checkNut, figuresOf } from "./ballscrew-tables";

const none = undefined;
const phases = (...rows) => [["force", "feed", "time"], ...rows];
const STATED = { shock: 2, reliability: 0.95, utilisation: 0.5, preload: "0 N" };

/** The flank that 6000 N press in a nut preloaded with 6000 N, and the other one. */
const PRESSED = 6000 * (1 + 1 / Math.sqrt(8)) ** 1.5;
const RELIEVED = PRESSED - 6000;

describe("the life row", () => {
  // 5³ · 10⁶ · 0.62 revolutions, at 600 min⁻¹ for half of the machine's hours and 10 mm each
  const HOURS = 77.5e6 / (60 * 600 * 0.5);

  test.each([
    [{ "life hours": 4000 }, HOURS, 4000, "h", "OK"],
    [{ "life hours": 4400 }, HOURS, 4400, "h", "FAIL"],
    [{ "life km": 775 }, 775, 775, "km", "OK"],
    [{ "life km": 776, feed: none }, 775, 776, "km", "FAIL"],
    [{ "life hours": 4000, "life km": 800 }, 775, 800, "km", "FAIL"],
    [{ "life hours": 4000, "life km": 10 }, HOURS, 4000, "h", "OK"],
    [{ "life hours": 4400, "duty cycle": 0.2 }, HOURS, 4400, "h", "FAIL"],
    [{ "life km": 700, "duty cycle": 0.2 }, 775, 700, "km", "OK"],
  ])("answers %j in the unit that governs", (wanted, value, Limit, Unit, Verdict) => {
    const { Life } = checkNut({ ...STATED, ...wanted });
    expectNear(Life.Value, value);
    expect(Life).toMatchObject({ Limit, Unit, Verdict });
  });

  test.each([
    [{}, "life hours / life km", HOURS, "h"],
    [{ feed: none }, "life hours / life km", 775, "km"],
    [{ feed: none, "life hours": 1 }, "feed", 775, "km"],
  ])("with %j lacks %s, and still shows the life", (labels, missing, value, Unit) => {
    const { Life } = checkNut({ ...STATED, ...labels });
    expectNear(Life.Value, value);
    expect(Life).toMatchObject({ Unit, Verdict: "OPEN", Working: expect.stringContaining(missing) });
    expectNear(figuresOf("ballLife", { ...STATED, ...labels }).L, 77.5e6);
  });

  test("is open without a rating", () => {
    expect(checkNut({ "life km": 1, nut: { Ca: none } }).Life.Verdict).toBe("OPEN");
  });

  test("passes a screw that is loaded only at rest", () => {
    const rows = checkNut({ "life km": 1e6, spectrum: phases([0, 100, 1], [5000, 0, 1]) });
    expect([rows.Life.Verdict, rows["Static load"].Value]).toEqual(["OK", 5000]);
  });

  test.each([
    [{ "life hours": 1 }, "shock 1; reliability 90 %; utilisation 100 %; no preload"],
    [{ "life km": 1 }, "shock 1; reliability 90 %; no preload"],
    [{ "life hours": 1, shock: 1, utilisation: 1 }, "reliability 90 %; no preload"],
    [{ "life km": 1, reliability: 0.9, nut: { "Nut type": "double" } }, "shock 1; preload 10 % Ca"],
    [{ "life km": 1, reliability: 0.9, preload: "5 %", nut: { "Nut type": "double" } }, "shock 1"],
  ])("with %j names the defaults it took", (labels, defaults) => {
    expect(checkNut(labels).Life.Working.split(" Assumed: ")[1]).toBe(
      `${defaults}; no side load; strokes of a turn or more.`,
    );
  });
});

// By flank, a load that reverses would give 2^0.3 · ∛((PRESSED³ + RELIEVED³) / 2), which is 0.7 % less.
test.each([
  ["twice the load for an eighth of the way", { spectrum: phases([12000, 100, 1], [0, 100, 7]) }, 6000],
  ["a load that lifts one flank off", { preload: 1000 }, 6000],
  ["a steady load that wears both flanks", { preload: 6000 }, (PRESSED ** (10 / 3) + RELIEVED ** (10 / 3)) ** 0.3],
  ["a load that reverses", { preload: 6000, spectrum: phases([6000, 100, 1], [-6000, 100, 1]) }, PRESSED],
])("the mean load of the life row is the larger of the two methods for %s", (_, labels, load) => {
  expectNear(checkNut({ ...labels, "life km": 1 }).Life.Value, (60000 / load) ** 3 * 10);
  expectNear(figuresOf("ballLife", { ...labels, "life km": 1 }).F_m, load);
});

describe("the static row", () => {
  test.each([
    [{}, 6000, 60000],
    [{ "static safety": 3 }, 6000, 40000],
    [{ "static safety": 3, preload: 2000 }, 6000, 40000],
    [{ "static safety": 3, preload: 6000 }, PRESSED, 40000],
  ])("with %j holds the loaded flank against the rating", (labels, load, Limit) => {
    const row = checkNut(labels)["Static load"];
    expectNear(row.Value, load);
    expect(row).toMatchObject({ Limit, Verdict: "OK" });
  });

  test("is open without a static rating", () => {
    expect(checkNut({ nut: { C0a: none } })["Static load"]).toMatchObject({ Value: 6000, Verdict: "OPEN" });
  });
});
