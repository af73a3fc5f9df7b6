import { expectNear } from "../call";
import { check } from "../design/design-tables";
import { ARM, behind, checkRound, cycleOf } from "./motor-rig";

// Servomech's MA 25 BS 32x10 Mod.A RV: 25 kN, 1:6, and a brake torque of 5.1 N·m at capacity. Its η_tot is 0.60 at the
// start, 0.68 at 300, 0.71 at 750 and 0.73 at 1500 min⁻¹, and 0.92 of that in practice.
const JACK = { jack: "MA 25 BS 32x10 Mod.A RV" };
/** mm/s at this input speed */
const feedAt = (speed) => speed / 36;
const LIFT = { ...JACK, force: 10000, feed: feedAt(1500) };
const GEAR = { "gear ratio": 2, "gear efficiency": 0.9 };
const LOSSLESS = (10000 * ARM) / 6;

describe("the torque on a jack", () => {
  test("follows the efficiency at the jack's input, not at the motor", () => {
    const rows = checkRound({ ...LIFT, ...GEAR, feed: feedAt(750) });
    expectNear(rows["RMS torque"].Value, LOSSLESS / (0.92 * 0.71) / 1.8);
    expectNear(rows["Peak torque"].Value, LOSSLESS / (0.92 * 0.6) / 1.8);
    expectNear(rows.Speed.Value, 1500);
  });

  test("follows it for a spectrum in min⁻¹ of the screw too", () => {
    expectNear(checkRound(JACK, [[10000, 125, 1]])["RMS torque"].Value, LOSSLESS / (0.92 * 0.71));
  });

  test("takes a ramp at its mean speed", () => {
    // 25 mm/s² over 69.4 mm just reach 1500 min⁻¹, so both ramps run at 750 on average.
    const rows = checkRound({ ...LIFT, acceleration: "25 mm/s²", stroke: feedAt(1500) ** 2 / 25 });
    expectNear(rows["RMS torque"].Value, LOSSLESS / (0.92 * 0.71) + (4e-4 * 0.025 * 6) / ARM);
  });

  test("is lowered and held with the printed efficiency at the top speed", () => {
    const rows = checkRound({ ...JACK, ...GEAR }, cycleOf([10000, -feedAt(750), 1], [10000, 0, 1]));
    expectNear(rows["RMS torque"].Value, ((LOSSLESS * 0.71) / 2) * Math.sqrt((0.9 ** 2 + 1) / 2));
  });

  test("is that of forcing the load down where a slow gear locks", () => {
    // The ratio RL is 1:24 and starts with 0.39.
    const rows = checkRound({ jack: "MA 25 BS 32x10 Mod.A RL" }, cycleOf([10000, -1, 1]));
    expectNear(rows["Peak torque"].Value, (LOSSLESS / 4) * (1 / (0.92 * 0.39) - 2));
  });
});

test("only a turning screw, Mod.B, adds its inertia and needs a length", () => {
  const inertia = (model, length?) =>
    checkRound({ ...LIFT, jack: `MA 25 BS 32x10 Mod.${model} RV`, "moved mass": 1000, length })["Inertia ratio"];
  const [mass, screw] = [1000 * ARM ** 2, (7850 * Math.PI * 0.032 ** 4 * 2) / 32];
  expectNear(inertia("A", 2000).Value, mass / 36 / 4e-4);
  expectNear(inertia("B", 2000).Value, (mass + screw) / 36 / 4e-4);
  expect([inertia("A").Verdict, inertia("B").Verdict]).toEqual(["OK", "OPEN"]);
});

test("a jack needs a brake even where the cycle shows no weight", () => {
  expect(checkRound({ ...JACK, brake: "no" }, cycleOf([100, 10, 1], [-100, -10, 1])).Brake.Verdict).toBe("FAIL");
});

const rowsOf = (design, changes?) => checkRound({ ...LIFT, ...design }, undefined, changes);

test("the peak shows the jack's ratio, its starting efficiency and the bounds of η′", () => {
  const { figures, assumed } = behind("peakTorque", LIFT);
  expectNear(figures.T_in, LOSSLESS / 0.552);
  expect([figures.u, assumed[0]]).toEqual([6, "jackBackEfficiency"]);
});

test.each([
  [undefined, "noJackInertia"],
  [1e-4, "extraHoldsJack"],
])("an extra inertia of %s stands for the jack's gear", (extra, words) => {
  expect(behind("inertiaRatio", { ...LIFT, "extra inertia": extra, "inertia ratio": 5 }).assumed).toEqual([words]);
});

test("the jack's 3000 min⁻¹ limit a faster motor through the gear", () => {
  const row = rowsOf({ ...GEAR, feed: feedAt(3100) }, { "Rated speed": 8000, "Max speed": 9000 }).Speed;
  expect([row.Limit, row.Verdict]).toEqual([6000, "FAIL"]);
});

test("the brake holds the maker's torque, by the safety and through the gear", () => {
  const row = rowsOf({ ...GEAR, "brake safety": 3 }).Brake;
  expectNear(row.Value, (3 * 5.1 * 0.4) / 2);
});

test("the torque limit is what reaches the jack's capacity at the best efficiency", () => {
  const limit = (25000 * ARM) / 12 / 0.71;
  const row = (peak) => rowsOf({ ...GEAR, feed: feedAt(750) }, { "Peak torque": peak })["Torque limit"];
  expectNear(row(4.7).Value, limit);
  expect([row(4.6), row(undefined)]).toEqual([undefined, undefined]);
});

describe("the flange", () => {
  const flange = (motor, design?) => check("MOTOR", motor, { ...LIFT, ...design }).Flange;
  const offer = expect.stringContaining("BM 63 L, BM 82 S, BM 82 L, BM 102 S, BM 102 L6, BM 102 L8");

  test("of a listed motor comes with what to order", () => {
    expect(flange("BM 82 L 400 V")).toMatchObject({
      Value: "BM 82 L",
      Unit: "",
      Verdict: "OK",
      Working: expect.stringContaining("Vers.5, 80 B14"),
      Source: expect.stringContaining("Servomech"),
    });
  });

  test("of another BM motor fails, and names those that fit", () => {
    expect(flange("BM 63 S 24 V")).toMatchObject({ Verdict: "FAIL", Working: offer });
  });

  test("is open for another maker's motor, and on a jack with no listed motor", () => {
    const open = { Verdict: "OPEN" };
    expect(rowsOf({}, { Part: "Round ABM 82" }).Flange).toMatchObject({ ...open, Value: "Round ABM 82" });
    expect(flange("BM 82 L 400 V", { jack: "MA 150 BS 63x10 Mod.A RV" })).toMatchObject(open);
  });

  test("has no verdict behind a gear", () => {
    const { Verdict } = flange("BM 63 S 24 V", GEAR);
    expect(Verdict).toBeFalsy();
  });
});
