import { expectNear } from "../call";
import { ARM, BARE, behind, cycleOf, PUSH, SPIN } from "./motor-rig";

const STROKE = { ...PUSH, "moved mass": 100, acceleration: 2000, stroke: 105 };
const LOWERING = cycleOf([1000, -100, 1]);
const GEAR = { "gear ratio": 2, "gear efficiency": 0.9, "gear inertia": 1e-4 };
const driving = (force) => (force * ARM) / 0.8;
const on = (key, design, ...rest) => behind(key, { ...BARE, ...design }, ...rest);

test("the RMS torque shows every phase's torque and share of the time", () => {
  // 0.05 s of ramp at each end cover 5 mm, which leaves 1 s at 100 mm/s.
  const { figures } = on("rmsTorque", STROKE);
  const [ramp, run] = [driving(1200) + SPIN, driving(1000)];
  const expected = { T_1: ramp, T_2: run, T_3: ramp, q_1: 0.05 / 1.1, q_2: 1 / 1.1 };
  for (const [symbol, value] of Object.entries(expected)) expectNear(figures[symbol], value);
});

test.each([
  ["a stroke", STROKE, undefined, ["motorDrives", "noPauses"]],
  ["a steady lowering", {}, LOWERING, ["signsTell", "noPauses", "shortRamps"]],
  [
    "a duty cycle",
    { ...PUSH, "duty cycle": 0.5 },
    undefined,
    ["motorDrives", "holdsAtRest", "shortRamps", "shortCycle"],
  ],
  [
    "a brake that holds",
    { ...STROKE, "duty cycle": 0.5, brake: "holds" },
    undefined,
    ["motorDrives", "pauseEachStroke"],
  ],
  ["a gear ratio alone", { ...STROKE, "gear ratio": 2 }, undefined, ["gearEfficiency", "motorDrives", "noPauses"]],
])("the RMS torque names what it assumes for %s", (_, design, spectrum, keys) => {
  expect(on("rmsTorque", design, spectrum).assumed).toEqual(["bareBackEfficiency", ...keys]);
});

test.each([
  ["lowering", {}, LOWERING, -800 * ARM],
  ["raising through a gear", { ...PUSH, ...GEAR }, undefined, driving(1000) / 1.8],
  ["lowering through a gear", GEAR, LOWERING, -800 * ARM * 0.45],
  ["holding through a gear", GEAR, cycleOf([10, 100, 1], [1000, 0, 1]), -400 * ARM],
  ["a belt of 1:1", { ...PUSH, ...GEAR, "gear ratio": 1 }, undefined, driving(1000) / 0.9],
  ["an ideal gear", { ...PUSH, ...GEAR, "gear efficiency": 1 }, undefined, driving(500)],
])("the peak torque shows the losses of %s", (_, design, spectrum, torque) => {
  expectNear(on("peakTorque", design, spectrum).figures.T_L, torque);
});

test("the inertia ratio shows each inertia at the motor's shaft", () => {
  const { figures } = behind("inertiaRatio", {
    ...PUSH,
    ...GEAR,
    screw: "Tr40x10",
    length: 500,
    "moved mass": 100,
    "extra inertia": 2e-4,
  });
  const [mass, shaft] = [100 * (ARM / 2) ** 2, (7850 * Math.PI * 0.04 ** 4 * 0.5) / 32 / 4];
  const expected = { J_m: mass, J_s: shaft, J_add: 3e-4, R: (mass + shaft + 3e-4) / 4e-4 };
  for (const [symbol, value] of Object.entries(expected)) expectNear(figures[symbol], value);
});
