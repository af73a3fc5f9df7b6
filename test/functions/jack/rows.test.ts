import { expectNear } from "../call";
import {
  HS,
  kilowatts,
  MA,
  MIXED,
  phases,
  rowsOf,
  rowsUnder,
  SJ,
  torque,
  torqueFormula,
  withCommas,
  written,
} from "./jack-figures";

const none = undefined;

describe("25 kN at 1500 min⁻¹", () => {
  const power = kilowatts(torque(25000, 1500), 1500);
  const speedWorking = written`n1 = n·u = ${1500 / 7}·7 = 1500.`;
  const powerWorking = written`${torqueFormula(25000, 1500)}; P = T·1500·π / 30000 = ${power}.`;
  const brakeWorking = "T_F = max(8.6·25000/50000; 2.4) = 4.3 N·m.";

  test.each([
    ["Capacity", 25000, "N", "The largest load, in tension or compression.", /^Servomech/],
    ["Input speed", 1500, "min⁻¹", speedWorking, /^Servomech/],
    ["Input power", power, "kW", `${powerWorking} In the worst phase.`, /P_max for 10 000 h/],
    ["Duty cycle", 30, "%", "The MA series permits 100 %.", /at 25 °C/],
    ["Brake", 4.3, "N·m", `${brakeWorking} A ball-screw jack always needs a brake.`, /static brake torque/],
    ["Driving torque", torque(25000, 1500), "N·m", `${torqueFormula(25000, 1500)}, at 1500 min⁻¹.`, /^Servomech/],
    ["Starting torque", torque(25000, 0), "N·m", `${torqueFormula(25000, 0)}, at 0 min⁻¹.`, /^Servomech/],
  ])("%s", (name, value, Unit, Working, source) => {
    const row = rowsOf(MA, { "duty cycle": 0.3 })[name];
    expectNear(row.Value, value);
    expect(row).toMatchObject({ Unit, Working, Source: expect.stringMatching(source) });
  });

  test.each([
    ["Capacity", "Belastbarkeit: Die größte Last, Zug oder Druck.", /^Servomech/],
    ["Input speed", `Antriebsdrehzahl: ${speedWorking}`, /^Servomech/],
    ["Input power", `Antriebsleistung: ${powerWorking} In der ungünstigsten Phase.`, /P_max für 10 000 h/],
    ["Duty cycle", "Einschaltdauer: Die Baureihe MA erlaubt 100 %.", /bei 25 °C/],
    ["Brake", `Bremse: ${brakeWorking} Ein Kugelgewinde-Hubgetriebe braucht immer eine Bremse.`, /Bremsmoment/],
    ["Driving torque", `Antriebsmoment: ${torqueFormula(25000, 1500)}, bei 1500 min⁻¹.`, /^Servomech/],
    ["Starting torque", `Anlaufmoment: ${torqueFormula(25000, 0)}, bei 0 min⁻¹.`, /^Servomech/],
  ])("%s in German", (name, working, source) => {
    expect(rowsOf(MA, { language: "de" })[name]).toMatchObject({
      Working: withCommas(working),
      Source: expect.stringMatching(source),
    });
  });
});

describe("under a spectrum", () => {
  test("each row takes the phase that is hardest for it", () => {
    const rows = rowsUnder(MIXED);
    expect(rows.Capacity.Value).toBe(45000);
    expectNear(rows.Brake.Value, (8.6 * 45) / 50);
    expectNear(rows["Input speed"].Value, 3000);
    expectNear(rows["Input power"].Value, kilowatts(torque(30000, 1500), 1500));
    expectNear(rows["Input power"].Limit, 3.8);
    // 40 kN at η = 0.65 take more than 41 kN at 0.69.
    expectNear(rows["Driving torque"].Value, torque(40000, 100));
    expectNear(rows["Starting torque"].Value, torque(41000, 0));
  });

  test("a long trace finds its one hard phase", () => {
    const rows = rowsUnder(phases(...Array(600).fill([1000, 3000]), [30000, 1500], [45000, 0]));
    expectNear(rows["Input power"].Value, kilowatts(torque(30000, 1500), 1500));
  });

  test("the duty cycle is the share of time in motion, and says so", () => {
    const spectrum = phases([1000, 500], [1000, 500], [1000, 500], [1000, 0]);
    expect(rowsUnder(spectrum, {}, SJ)["Duty cycle"]).toMatchObject({
      Value: 75,
      Verdict: "FAIL",
      Working: "The SJ series permits 70 %. The value is the spectrum's.",
    });
    expect(rowsUnder(spectrum, { language: "de" })["Duty cycle"].Working).toMatch(/%\. .*aus dem Kollektiv/);
  });
});

test("SJ passes at a duty cycle of exactly 70 %, and asks for one that is missing", () => {
  expect(rowsOf(SJ, { "duty cycle": 0.7 })["Duty cycle"].Verdict).toBe("OK");
  expect(rowsOf(SJ)["Duty cycle"]).toMatchObject({ Limit: 70, Working: "Not checked: duty cycle is missing." });
});

test("without a speed, speed and power are open and only the starting torque is known", () => {
  const rows = rowsOf(MA, { "input speed": none });
  for (const name of ["Input speed", "Input power"])
    expect(rows[name]).toMatchObject({ Verdict: "OPEN", Working: "Not checked: feed is missing." });
  expect(rows["Driving torque"]).toBeUndefined();
  expectNear(rows["Starting torque"].Value, torque(25000, 0));
});

test("above the speed limit no power or torque is extrapolated", () => {
  const rows = rowsOf(MA, { "input speed": 3001 });
  expect(rows["Input power"]).toMatchObject({ Verdict: "OPEN", Working: expect.stringContaining("P_max at this") });
  expect([rows["Input speed"].Verdict, rows["Driving torque"]]).toEqual(["FAIL", none]);
});

describe("the brake of a turning screw", () => {
  test("follows Servomech's formula, with η′ of 0.92 for the screw and 0.68 for the gear", () => {
    const needed = (1.2 * 25000 * 0.01 * 0.92 * 0.68) / (2 * Math.PI * 7);
    expect(rowsOf(SJ).Brake.Working).toContain(
      written`T_F = max(1.2·25000·10·0.92·0.68/(2000π·7); 2.4) = ${needed} N·m.`,
    );
  });

  test.each([
    ["en", /T_F = 2\.4 N·m, .*minimum against vibration/],
    ["de", /T_F = 2,4 N·m, .*Mindestwert .* gegen Vibration/],
  ])("is the maker's minimum behind a gear that ideally locks (%s)", (language, working) => {
    expect(rowsOf("SJ 50 BS 40x10 Mod.B RL", { language }).Brake.Working).toMatch(working);
  });
});

test("the verdict names the jack, and how many share the load", () => {
  const titles = [none, 1, 2].map((jacks) => rowsOf(HS, { jacks }).Overall.Working.split(". ")[0]);
  expect(titles).toEqual([HS, HS, `2 × ${HS}`]);
});

test("the notes hold the assumptions about both gear and nut", () => {
  expect(rowsOf("MA 350 BS 100x16 Mod.A RV").Notes.Working).toMatch(/taken from Mod\.B.*root/i);
});
