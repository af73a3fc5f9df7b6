import { holdWorkings } from "../workings/hold";
import { callRange } from "./call";

const BARE = [
  ["Part", "Holding torque [N·cm]", "Rotor inertia [g·cm²]"],
  ["S", 59, 82],
];
const withColumns = (columns) => [
  [...BARE[0], ...Object.keys(columns)],
  [...BARE[1], ...Object.values(columns)],
];
const CURVE = { "Torque at 300": 0.5, "Torque at 600": 0.35, "Torque at 1200": 0.15 };
const CURVED = withColumns(CURVE);
const AXIS = {
  lead: 8,
  efficiency: 0.5,
  force: 60,
  feed: 60,
  "moved mass": 5,
  acceleration: 500,
  "extra inertia": 3e-6,
};
const design = (changes = {}) => Object.entries({ ...AXIS, ...changes });

function row(name, catalog, changes = {}) {
  const rows = callRange("MOTOR.CHECK", "S", design(changes), null, catalog);
  const [, value, limit, , , verdict] = rows.find(([first]) => first === name) ?? [];
  return { value, limit, verdict, text: JSON.stringify(rows) };
}

/** (F + m·a)·P / (2·π·η) + J·α, in SI units */
const needed = (force) => ((force + 2.5) * 0.008) / Math.PI + (11.2e-6 * 2 * Math.PI * 0.5) / 0.008;

describe("a stepper in motion", () => {
  test("may use half of its curve", () => {
    const { value, limit, verdict } = row("Peak torque", CURVED);
    expect(value).toBeCloseTo(needed(60), 6);
    expect(limit).toBeCloseTo(0.425 / 2, 9);
    expect(verdict).toBe("OK");
  });

  test.each([
    ["without the reserve", CURVED, { force: 100 }, "FAIL"],
    ["with a smaller reserve", CURVED, { force: 100, "torque reserve": 1.5 }, "OK"],
    [
      "with a third of its current",
      withColumns({ ...CURVE, "Rated current [mA]": 2100 }),
      { "drive current": 0.7 },
      "FAIL",
    ],
    [
      "with its whole current",
      withColumns({ ...CURVE, "Rated Current/phase": "2.1 A" }),
      { "drive current": 2.1 },
      "OK",
    ],
    ["below the curve's voltage", withColumns({ ...CURVE, Voltage: "48 V" }), { voltage: 24 }, "OPEN"],
    ["with the winding's voltage printed", withColumns({ ...CURVE, Voltage: 2.8 }), { voltage: 24 }, "OK"],
    ["beyond the curve's end", CURVED, { force: 5, feed: 200 }, "OPEN"],
    ["through a dip on its way", withColumns({ ...CURVE, "Torque at 150": 0.2 }), {}, "FAIL"],
    ["without a curve, however light", BARE, { force: 1 }, "OPEN"],
    ["without a curve, just below the holding torque", BARE, { force: 220 }, "OPEN"],
    ["without a curve, above the holding torque", BARE, { force: 235 }, "FAIL"],
    [
      "with a servo's ratings but no curve",
      withColumns({ "Step angle": 1.8, "Peak torque": 0.59, "Rated speed": 1000 }),
      {},
      "OPEN",
    ],
  ])("%s", (_, catalog, changes, verdict) => {
    expect(row("Peak torque", catalog, changes).verdict).toBe(verdict);
  });

  test("without a curve, tells the torque to look for", () => {
    expect(row("Peak torque", BARE).text).toMatch(/0\.16\d* N·m at 450 min⁻¹ \(0\.327\d* N·m/);
  });
});

test.each([
  [{}, {}, 1500, 0.04],
  [{ "Step angle": 0.9 }, {}, 3000, 0.02],
  [{ "Steps per turn": 500 }, { "gear ratio": 2 }, 7500, 0.008],
  [{}, { microsteps: 16 }, 24000, 0.0025],
])("steps with %j and %j", (columns, changes, rate, travel) => {
  expect(row("Step rate", withColumns(columns), changes).value).toBeCloseTo(rate, 6);
  expect(row("Travel per step", withColumns(columns), changes).value).toBeCloseTo(travel, 9);
});

test.each([
  [100, "OK"],
  [400, "OPEN"],
  [900, "FAIL"],
])("holding %d N at rest is %s", (force, verdict) => {
  expect(row("Torque at rest", CURVED, { force, efficiency: 0.9 }).verdict).toBe(verdict);
});

test("without power, a load that drives needs a brake", () => {
  expect(row("Brake", CURVED, { efficiency: 0.9, brake: "no" }).verdict).toBe("FAIL");
});

test("a selection puts the smallest stepper that passes first", () => {
  const catalog = [
    ["Part", "Holding torque", "Rotor inertia", "Torque at 600", "Brake torque"],
    ["large", 3, 6e-5, 1.5, 1],
    ["no curve", 1, 2e-5, null, 1],
    ["medium", 1.2, 3e-5, 0.7, 1],
    ["small", 0.3, 5e-6, 0.2, 1],
  ];
  const [, first, second] = callRange("MOTOR.SELECT", design(), null, catalog);
  expect([first[0], second[0]]).toEqual(["medium", "large"]);
});

holdWorkings(
  ["src/motor/stepper.ts"],
  [
    ["MOTOR.CHECK", "S", design({ microsteps: 16, efficiency: 0.9 }), null, CURVED],
    ["MOTOR.CHECK", "S", design({ brake: "holds" }), null, BARE],
  ],
);
