import { expectNear } from "../call";
import { HS, kilowatts, MA, MIXED, phases, rowsOf, rowsUnder, SJ, torque } from "./jack-figures";

const none = undefined;

describe("25 kN at 1500 min⁻¹", () => {
  const power = kilowatts(torque(25000, 1500), 1500);

  test.each([
    ["Capacity", 25000, "N"],
    ["Input speed", 1500, "min⁻¹"],
    ["Input power", power, "kW"],
    ["Duty cycle", 30, "%"],
    ["Brake", 4.3, "N·m"],
    ["Driving torque", torque(25000, 1500), "N·m"],
    ["Starting torque", torque(25000, 0), "N·m"],
  ])("%s", (name, value, unit) => {
    const row = rowsOf(MA, { "duty cycle": 0.3 })[name];
    expectNear(row.Value, value);
    expect(row.Unit).toBe(unit);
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

  test("the duty cycle is the share of time in motion", () => {
    const spectrum = phases([1000, 500], [1000, 500], [1000, 500], [1000, 0]);
    expect(rowsUnder(spectrum, {}, SJ)["Duty cycle"]).toMatchObject({
      Value: 75,
      Verdict: "FAIL",
    });
  });
});

test("SJ passes at a duty cycle of exactly 70 %, and asks for one that is missing", () => {
  expect(rowsOf(SJ, { "duty cycle": 0.7 })["Duty cycle"].Verdict).toBe("OK");
  expect(rowsOf(SJ)["Duty cycle"]).toMatchObject({ Limit: 70, Verdict: "OPEN" });
});

test("without a speed, speed and power are open and only the starting torque is known", () => {
  const rows = rowsOf(MA, { "input speed": none });
  for (const name of ["Input speed", "Input power"]) expect(rows[name].Verdict).toBe("OPEN");
  expect(rows["Driving torque"]).toBeUndefined();
  expectNear(rows["Starting torque"].Value, torque(25000, 0));
});

test("above the speed limit no power or torque is extrapolated", () => {
  const rows = rowsOf(MA, { "input speed": 3001 });
  expect(rows["Input power"].Verdict).toBe("OPEN");
  expect([rows["Input speed"].Verdict, rows["Driving torque"]]).toEqual(["FAIL", none]);
});

describe("the brake of a turning screw", () => {
  test("follows Servomech's formula, with η′ of 0.92 for the screw and 0.68 for the gear", () => {
    const needed = (1.2 * 25000 * 0.01 * 0.92 * 0.68) / (2 * Math.PI * 7);
    expectNear(rowsOf(SJ).Brake.Value, needed);
  });

  test("is the maker's minimum behind a gear that ideally locks", () => {
    expect(rowsOf("SJ 50 BS 40x10 Mod.B RL").Brake.Value).toBe(2.4);
  });
});

test("the verdict names the jack, and how many share the load", () => {
  const titles = [none, 1, 2].map((jacks) => rowsOf(HS, { jacks }).Overall.Working.split(". ")[0]);
  expect(titles).toEqual([HS, HS, `2 × ${HS}`]);
});

test("the notes hold the assumptions about both gear and nut", () => {
  expect(rowsOf("MA 350 BS 100x16 Mod.A RV").Notes.Working).toMatch(/taken from Mod\.B.*root/i);
});
