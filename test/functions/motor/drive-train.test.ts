import { preloadDrag } from "../../../src/motor/mechanism";
import { ARM, BARE, behind, checkRound, cycleOf, PUSH } from "./motor-rig";

const G = 9.80665;
const near = (value, expected, share = 1e-3) => expect(Math.abs(value / expected - 1)).toBeLessThan(share);

describe("a friction torque", () => {
  const rms = (design, spectrum?) => checkRound(design, spectrum)["RMS torque"].Value;

  test("gives FANUC's 3.0 N·m (B-65262EN/03, p. 46)", () => {
    near(rms({ lead: 20, efficiency: 0.9, force: 612.5, feed: 100, "friction torque": 0.8 }), 3, 0.02);
  });

  test("opposes lifting and lowering, and gives no help at rest", () => {
    const design = { ...BARE, "friction torque": 0.2 };
    near(rms(design, cycleOf([1000, 100, 1])), (1000 * ARM) / 0.8 + 0.2);
    near(rms(design, cycleOf([1000, -100, 1])), 1000 * ARM * 0.8 - 0.2);
    near(checkRound(design, cycleOf([10, 100, 1], [1000, 0, 1]))["Peak torque"].Value, 1000 * ARM * 0.8);
  });

  test("reaches the motor through the gear", () => {
    const geared = { ...BARE, ...PUSH, "gear ratio": 2, "gear efficiency": 0.9 };
    near(rms({ ...geared, "friction torque": 0.9 }) - rms(geared), 0.5);
  });
});

describe("a counterweight", () => {
  const LIFT = { ...BARE, mass: 100, orientation: "vertical", feed: 100, acceleration: 2000 };

  test("is moved, and leaves motor and brake the difference", () => {
    const rows = checkRound({ ...LIFT, counterweight: 60 });
    near(rows["Inertia ratio"].Value, (160 * ARM ** 2 + 2e-4) / 4e-4);
    near(rows.Brake.Value, 1.5 * 40 * G * ARM);
    near(rows["Peak torque"].Value, ((40 * G + 160 * 2) * ARM) / 0.8 + (6e-4 * 2) / ARM);
  });

  test("that outweighs the load needs a brake too", () => {
    near(checkRound({ ...LIFT, counterweight: 130 }).Brake.Value, 1.5 * 30 * G * ARM);
  });

  test("beside a spectrum adds to the moved mass, which it needs", () => {
    const spectrum = cycleOf([400, 100, 1]);
    const rows = checkRound({ ...BARE, "moved mass": 100, counterweight: 60 }, spectrum);
    near(rows["Inertia ratio"].Value, (160 * ARM ** 2 + 2e-4) / 4e-4);
    expect(() => checkRound({ ...BARE, counterweight: 60 }, spectrum)).toThrow(/moved mass/);
  });
});

describe("the braking energy", () => {
  const figures = (design, spectrum) => behind("brakingEnergy", { brake: "no", ...design }, spectrum).figures;

  test("of 0.7 × 1.27 N·m overhauling at 3000 min⁻¹ is Delta's 279 W", () => {
    const { E, P } = figures(BARE, cycleOf([(0.7 * 1.27) / (0.8 * ARM), -500, 2]));
    near(P, 279, 2e-3);
    near(E, 2 * 279, 2e-3);
  });

  test("of a stop is the kinetic energy, whether or not the cycle shows the ramp", () => {
    const design = { ...BARE, efficiency: 1, "moved mass": 100 };
    const kinetic = (5e-4 * (0.5 / ARM) ** 2 + 100 * 0.5 ** 2) / 2;
    const ramped = cycleOf([500, 250, 0.1, 5000], [0, 500, 1], [-500, 250, 0.1, -5000], [0, 0, 0.8]);
    near(figures(design, ramped).E, kinetic);
    near(figures(design, ramped).P, kinetic / 2);
    near(figures(design, cycleOf([10, 500, 1], [0, 0, 1])).E, kinetic);
  });

  test("is left out where friction absorbs it all", () => {
    expect(checkRound({ ...BARE, "friction torque": 2 }, cycleOf([1000, -100, 1]))["Braking energy"]).toBeUndefined();
  });
});

// Rexroth's greatest drag at a preload of 2 % of Ca, printed to one or two digits
test.each([
  [32, 5, 21600, 0.14],
  [63, 10, 88800, 1.12],
  [125, 10, 130600, 3.27],
])("the drag of a %d x %d nut is what Rexroth prints", (diameter, lead, rating, printed) => {
  near(preloadDrag(0.02 * rating, diameter, lead), printed, 0.02);
});

test("the drag is no less than HIWIN's 35 kgf·mm for 110 kgf on a 40 x 10", () => {
  expect(preloadDrag(110 * G, 40, 10)).toBeGreaterThan(0.035 * G);
});

test("a dry nut takes more torque than a greased one, as in its own check", () => {
  const rms = (more) => checkRound({ ...PUSH, screw: "Tr30x6", "nut material": "Rg7", ...more })["RMS torque"].Value;
  expect(rms({ lubrication: "dry" })).toBeGreaterThan(1.2 * rms({}));
  near(rms({ lubrication: "dry", friction: 0.1 }), rms({ friction: 0.1 }));
});
