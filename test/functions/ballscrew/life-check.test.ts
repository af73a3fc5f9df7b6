import { shown } from "../both-languages";
import { expectNear } from "../call";
import { checkNut } from "./ballscrew-tables";

const none = undefined;
const phases = (...rows) => [["force", "feed", "time"], ...rows];
const STATED = { shock: 2, reliability: 0.95, utilisation: 0.5, preload: "0 N" };

/** The flank that 6000 N press in a nut preloaded with 6000 N, and the other one. */
const PRESSED = 6000 * (1 + 1 / Math.sqrt(8)) ** 1.5;
const RELIEVED = PRESSED - 6000;

describe("the life row", () => {
  // 5³ · 10⁶ · 0.62 revolutions, at 600 min⁻¹ for half of the machine's hours and 10 mm each
  const REVOLUTIONS = "F_m = 6000; L = (60000 / (6000·2))³·10⁶·0.62 = 77500000";
  const HOURS = 77.5e6 / (60 * 600 * 0.5);
  const IN_HOURS = `L / (60·600·0.5) = ${shown(HOURS)} h`;
  const IN_KM = "L·10 / 10⁶ = 775 km";

  test.each([
    [{ "life hours": 4000 }, HOURS, 4000, "h", "OK", `${IN_HOURS}.`],
    [{ "life hours": 4400 }, HOURS, 4400, "h", "FAIL", `${IN_HOURS}.`],
    [{ "life km": 775 }, 775, 775, "km", "OK", `${IN_KM}.`],
    [{ "life km": 776, feed: none }, 775, 776, "km", "FAIL", `${IN_KM}.`],
    [{ "life hours": 4000, "life km": 800 }, 775, 800, "km", "FAIL", `${IN_HOURS}; ${IN_KM}. Wanted: 4000 h, 800 km.`],
    [{ "life hours": 4000, "life km": 10 }, HOURS, 4000, "h", "OK", `${IN_HOURS}; ${IN_KM}. Wanted: 4000 h, 10 km.`],
    [{ "life hours": 4400, "duty cycle": 0.2 }, HOURS, 4400, "h", "FAIL", `${IN_HOURS}. No credit for the duty cycle.`],
    [{ "life km": 700, "duty cycle": 0.2 }, 775, 700, "km", "OK", `${IN_KM}.`],
  ])("answers %j in the unit that governs", (wanted, value, Limit, Unit, Verdict, steps) => {
    const { Life } = checkNut({ ...STATED, ...wanted });
    expectNear(Life.Value, value);
    expect(Life).toMatchObject({ Limit, Unit, Verdict, Working: `${REVOLUTIONS}; ${steps}` });
  });

  test.each([
    [{}, "life hours / life km", HOURS, "h", IN_HOURS],
    [{ feed: none }, "life hours / life km", 775, "km", IN_KM],
    [{ feed: none, "life hours": 1 }, "feed", 775, "km", IN_KM],
  ])("with %j lacks %s, and still shows the life", (labels, missing, value, Unit, steps) => {
    const { Life } = checkNut({ ...STATED, ...labels });
    expectNear(Life.Value, value);
    expect(Life).toMatchObject({
      Unit,
      Verdict: "OPEN",
      Working: `Not checked: ${missing} is missing. ${REVOLUTIONS}; ${steps}.`,
    });
  });

  test("is open without a rating", () => {
    expect(checkNut({ "life km": 1, nut: { Ca: none } }).Life).toMatchObject({
      Verdict: "OPEN",
      Working: "Not checked: Ca is missing.",
    });
  });

  test.each([
    ["en", "No load acts while the screw moves."],
    ["de", "Lebensdauer: In Bewegung wirkt keine Last."],
  ])("passes a screw that is loaded only at rest (%s)", (language, Working) => {
    const rows = checkNut({ language, "life km": 1e6, spectrum: phases([0, 100, 1], [5000, 0, 1]) });
    expect(rows.Life).toMatchObject({ Verdict: "OK", Working });
    expect(rows["Static load"].Value).toBe(5000);
  });

  test.each([
    [{ "life hours": 1 }, "shock 1; reliability 90 %; utilisation 100 %; no preload"],
    [{ "life km": 1 }, "shock 1; reliability 90 %; no preload"],
    [{ "life hours": 1, shock: 1, utilisation: 1 }, "reliability 90 %; no preload"],
    [{ "life km": 1, reliability: 0.9, nut: { "Nut type": "double" } }, "shock 1; preload 10 % Ca"],
    [{ "life km": 1, reliability: 0.9, preload: "5 %", nut: { "Nut type": "double" } }, "shock 1"],
  ])("with %j names the defaults it took", (labels, defaults) => {
    expect(checkNut(labels).Life.Working.split(" Assumed: ")[1]).toBe(`${defaults}.`);
  });

  test("reads in German", () => {
    const labels = { language: "de", "life hours": 4000, "life km": 800, "duty cycle": 0.2 };
    expect(checkNut(labels).Life.Working).toContain(
      "= 10000 km. Gefordert: 4000 h, 800 km. Die Einschaltdauer ist nicht angerechnet. " +
        "Angenommen: Stoßfaktor 1; Zuverlässigkeit 90 %; Nutzung 100 %; keine Vorspannung.",
    );
    expect(checkNut({ ...labels, nut: { "Nut type": "double" } }).Life.Working).toMatch(
      / bei Vorspannung 6000; .*; Vorspannung 10 % Ca\.$/,
    );
  });
});

describe("the mean load of the life row", () => {
  const CUBIC = "∛(ΣF³·n·t / Σn·t)";
  const BY_FLANK = "(F_m1^(10/3) + F_m2^(10/3))^(3/10)";

  test.each([
    ["twice the load for an eighth of the way", { spectrum: phases([12000, 100, 1], [0, 100, 7]) }, CUBIC, 6000, ""],
    ["a load that lifts one flank off", { preload: 1000 }, CUBIC, 6000, " with a preload of 1000"],
    [
      "a steady load, which leaves the second flank to wear too",
      { preload: 6000 },
      BY_FLANK,
      (PRESSED ** (10 / 3) + RELIEVED ** (10 / 3)) ** 0.3,
      " with a preload of 6000",
    ],
    // By flank it would be 2^0.3 · ∛((PRESSED³ + RELIEVED³) / 2), which is 0.7 % less.
    [
      "a load that reverses",
      { preload: 6000, spectrum: phases([6000, 100, 1], [-6000, 100, 1]) },
      CUBIC,
      PRESSED,
      " with a preload of 6000",
    ],
  ])("is the larger of the two methods for %s", (_, labels, formula, load, preload) => {
    const { Life } = checkNut({ ...labels, "life km": 1 });
    expectNear(Life.Value, (60000 / load) ** 3 * 10);
    expect(Life.Working.split("; ")[0]).toBe(`F_m = ${formula} = ${shown(load)}${preload}`);
  });
});

describe("the static row", () => {
  test.each([
    [{}, 6000, 60000, "F_max = 6000; C0a / S = 120000 / 2 = 60000. Assumed: static safety 2."],
    [{ "static safety": 3 }, 6000, 40000, "F_max = 6000; C0a / S = 120000 / 3 = 40000."],
    [{ "static safety": 3, preload: 2000 }, 6000, 40000, "F_max = 6000; C0a / S = 120000 / 3 = 40000."],
    [
      { "static safety": 3, preload: 6000 },
      PRESSED,
      40000,
      `F = 6000·√(1 + 6000 / (√8·6000))³ = ${shown(PRESSED)}; C0a / S = 120000 / 3 = 40000.`,
    ],
    [
      { language: "de" },
      6000,
      60000,
      "Statische Last: F_max = 6000; C0a / S = 120000 / 2 = 60000. Angenommen: statische Sicherheit 2.",
    ],
  ])("with %j holds the loaded flank against the rating", (labels, load, Limit, Working) => {
    const row = checkNut(labels)["Static load"];
    expectNear(row.Value, load);
    expect(row).toMatchObject({ Limit, Verdict: "OK", Working });
  });

  test("is open without a static rating", () => {
    expect(checkNut({ nut: { C0a: none } })["Static load"]).toMatchObject({
      Value: 6000,
      Verdict: "OPEN",
      Working: "Not checked: C0a is missing.",
    });
  });
});
