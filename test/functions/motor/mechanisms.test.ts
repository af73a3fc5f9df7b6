import { expectNear, failure } from "../call";
import { block, check } from "../design/design-tables";
import { ARM, BARE, behind, catalogOf, checkRound, cycleOf, PUSH, ROUND } from "./motor-rig";

const { atan, cos, PI, tan } = Math;
const LOWERING = cycleOf([1000, -100, 1]);
const rms = (...args) => checkRound(...args)["RMS torque"].Value;

describe("a ball screw", () => {
  const NUT = { Part: "Nut", Size: "40x10", Ca: 50000 };
  const on = (nut, design, spectrum?) =>
    check("MOTOR", "Round", { screw: "Nut", ...design }, spectrum, catalogOf(ROUND, { ...NUT, ...nut }));
  // Kammerer's friction angle of 0.2° to 0.35°, and Servomech's 0.92 from theory to practice.
  const [helix, friction] = [atan(10 / (40 * PI)), (0.35 * PI) / 180];
  const forward = (0.92 * tan(helix)) / tan(helix + friction);
  const back = tan(helix - (0.2 * PI) / 180) / tan(helix);
  // Rexroth's printed drags are 0.01·F_pr·d₀.
  const drag = (preload) => 0.01 * preload * 0.04;

  test.each([
    [undefined, 0.9],
    [0.8, 0.8],
  ])("with a bearing efficiency of %s, is driven through bearings of %d", (stated, bearings) => {
    const rows = on({}, { ...PUSH, "bearing efficiency": stated });
    expectNear(rows["RMS torque"].Value, (1000 * ARM) / (forward * bearings));
  });

  test("is lowered and braked without credit for its bearings", () => {
    const rows = on({}, {}, LOWERING);
    expectNear(rows["RMS torque"].Value, 1000 * ARM * back);
    expectNear(rows.Brake.Value, 1.5 * 1000 * ARM * back);
  });

  test("takes most torque to lower with the most friction, where its drag outweighs the load", () => {
    const rows = on({}, { preload: 5000 }, cycleOf([100, -100, 1]));
    expectNear(rows["RMS torque"].Value, drag(5000) - 100 * ARM * (2 - 1 / (forward * 0.9)));
  });

  test.each([
    ["a force", { Ca: undefined }, "3000 N", 3000],
    ["a share of Ca", {}, "4 %", 2000],
    ["a double nut's tenth of Ca", { "Nut type": "double" }, undefined, 5000],
  ])("drags by a preload that is %s", (_, nut, preload, force) => {
    expectNear(on(nut, { ...PUSH, preload })["RMS torque"].Value, (1000 * ARM) / (forward * 0.9) + drag(force));
  });

  test("needs a Ca for a preload in per cent", () => {
    expect(() => on({ Ca: undefined }, { ...PUSH, preload: "4 %" })).toThrow(/Nut has no Ca.*preload as a force/);
  });

  test("with a driven nut has an inertia that only the designer knows", () => {
    const design = { ...PUSH, "moved mass": 100, length: 1000 };
    expect(on({}, design)["Inertia ratio"].Verdict).toBe("OK");
    expect(on({ "Nut type": "driven" }, design)["Inertia ratio"].Verdict).toBe("OPEN");
  });

  test("turns with the motor, so its inertia adds to the peak", () => {
    const rows = on({}, { ...PUSH, "moved mass": 100, acceleration: 2000, length: 1000 });
    const screw = (7850 * PI * 0.04 ** 4) / 32;
    expectNear(rows["Peak torque"].Value, (1200 * ARM) / (forward * 0.9) + ((4e-4 + screw) * 2) / ARM);
  });

  test("names the bearings and the preload that it assumed, and only those", () => {
    const assumed = (nut, design) =>
      behind("rmsTorque", { ...PUSH, screw: "Nut", ...design }, undefined, {}, { ...NUT, ...nut }).assumed;
    const stated = assumed({}, { "bearing efficiency": 0.9, preload: 5000 });
    expect(assumed({ "Nut type": "double" }, {})).toEqual(["bearings", "preload", ...stated]);
  });

  test("counts the drag in a move, and takes no help from it at rest", () => {
    const peak = (held) => on({}, { preload: 3000 }, cycleOf([1000, 100, 1], [held, 0, 1]))["Peak torque"].Value;
    expectNear(peak(0), (1000 * ARM) / (forward * 0.9) + drag(3000));
    expectNear(peak(5000), 5000 * ARM * back);
  });
});

describe("a trapezoidal screw", () => {
  const flank = (friction) => atan(friction / cos(PI / 12));
  // Tr 20x8 P4 has d2 = 18 mm. The DIN 103 guide's least friction is 0.05 for bronze and 0.01 for plastic.
  const helix = atan(8 / (18 * PI));
  const STEEP = { screw: "Tr20x8P4", "nut material": "Rg7" };

  test.each([
    ["Rg7", undefined, 0.05],
    ["Rg7", 0.03, 0.03],
    [undefined, undefined, 0.01],
  ])("of %s with a friction of %s is lowered and braked at μ = %d", (material, friction, least) => {
    const rows = checkRound({ ...STEEP, "nut material": material, friction }, LOWERING);
    const torque = 9 * tan(helix - atan(least));
    expectNear(rows["RMS torque"].Value, torque);
    expectNear(rows.Brake.Value, 1.5 * torque);
  });

  test("helps least to stop its own inertia with the most friction, bearings included", () => {
    const design = { ...STEEP, length: 1000, "extra inertia": 0.01 };
    const inertia = 0.01 + 4e-4 + (7850 * PI * 0.02 ** 4) / 32;
    const speedingUp = (inertia * 2 * 2 * PI) / 0.008;
    expectNear(rms(design, cycleOf([1000, -100, 1, -2000])), speedingUp - 9 * tan(helix - flank(0.1)) * 0.9);
  });

  test("from a catalog brings its nut's material, and refuses another", () => {
    const own = catalogOf(ROUND, { Part: "Tr 20 special", Size: "Tr20x8P4", "Nut material": "Rg7" });
    const on = (material) =>
      check("MOTOR", "Round", { screw: "Tr 20 special", "nut material": material }, LOWERING, own);
    for (const material of [undefined, "Rg7"])
      expectNear(on(material)["RMS torque"].Value, 9 * tan(helix - atan(0.05)));
    expect(() => on("plastic")).toThrow(/nut material is plastic, but Tr 20 special is of Rg7/);
  });

  test("names the friction that it assumed", () => {
    const assumed = (design) => behind("rmsTorque", { ...PUSH, ...design }).assumed;
    const [least, ...others] = assumed({ ...STEEP, friction: 0.1, "bearing efficiency": 0.9 });
    expect(least).toBe("leastFriction");
    expect(assumed({ screw: "Tr20x8P4" })).toEqual(["bearings", "friction", "leastFrictionOfAny", ...others]);
  });
});

describe("a screw known by its lead and efficiency", () => {
  test("is lowered with η, or with 2 − 1/η where that takes more torque", () => {
    expectNear(rms(BARE, LOWERING), 1000 * ARM * 0.8);
    expectNear(rms({ ...BARE, efficiency: 0.25 }, LOWERING), 1000 * ARM * 2);
  });

  test("behind a gear, loses to the gear whichever end drives", () => {
    const geared = { ...BARE, "gear ratio": 2, "gear efficiency": 0.9 };
    expectNear(rms({ ...geared, ...PUSH }), (1000 * ARM) / 0.8 / 0.9 / 2);
    expectNear(rms(geared, LOWERING), (1000 * ARM * 0.8 * 0.9) / 2);
  });
});

describe("the design is refused", () => {
  const [jack, ball, sliding] = [{ jack: "MA 25 BS 32x10 Mod.A RV" }, { screw: "84 32 332" }, { screw: "Tr40x7" }];

  test.each([
    [{ ...jack, ...ball }, /jack and screw are both given. Keep one/],
    [{ ...ball, lead: 10 }, /lead is 10 mm, but ATLANTA 84 32 332 has 5 mm/],
    [{ lead: 10 }, /Give jack, screw, or lead with efficiency/],
    [{ ...jack, "bearing efficiency": 0.9 }, /: bearing efficiency does not apply to a jack. Clear it/],
    [{ ...ball, friction: 0.1 }, /: friction does not apply to a ball screw/],
    [{ ...ball, "nut material": "Rg7" }, /: nut material does not apply to a ball screw/],
    [{ ...sliding, preload: 500 }, /: preload does not apply to a trapezoidal screw/],
    [{ ...sliding, efficiency: 0.4 }, /: efficiency does not apply to a trapezoidal screw/],
    [{ ...BARE, preload: 500 }, /: preload does not apply to a screw known by its lead/],
    [{ ...BARE, "gear inertia": 1e-4 }, /gear ratio is missing/],
  ])("with %j", (design, message) => {
    expect(failure("MOTOR.CHECK", "BM 102 S 400 V", block({ ...PUSH, ...design }))).toMatch(message);
  });

  test("but not for a lead that is the screw's, or a gear without losses", () => {
    expect(rms({ ...PUSH, ...ball, lead: 5, "gear efficiency": 1 })).toBe(rms({ ...PUSH, ...ball }));
  });
});
