import { call, callRange, expectNear, failure } from "../call";
import { block, check, records } from "../design/design-tables";

const SCREW = { lead: 5, efficiency: 0.9 };
/** N for 1 N·m on a lead of 5 mm, without loss */
const IDEAL = (2 * Math.PI) / 0.005;
const HEADER = ["Time [s]", "Speed [rpm]", "Torque [Nm]"];
const UP_AND_DOWN = [HEADER, [0, 600, 2], [1, -600, 1], [3, 0, 0], [4, 0, 0]];

const spectrum = (trace, design) => callRange("SCREW.TRACE", trace, block({ ...SCREW, ...design }));
const rows = (trace, design) => records("SCREW.TRACE", trace, block({ ...SCREW, ...design }));

describe("SCREW.TRACE", () => {
  test("multiplies by η while the motor drives, and divides by η′ while it brakes", () => {
    const [up, down, rest] = rows(UP_AND_DOWN);
    expectNear(up["Force [N]"], 2 * 0.9 * IDEAL);
    expectNear(down["Force [N]"], IDEAL / (2 - 1 / 0.9));
    expect([up, down, rest].map((row) => [row["Feed [mm/s]"], row["Duration [s]"]])).toEqual([
      [50, 1],
      [-50, 2],
      [0, 1],
    ]);
  });

  test("takes a current through a gear, less the friction at the screw", () => {
    const trace = [
      ["Time [s]", "Speed [rpm]", "Current [A]"],
      [0, 1200, 4],
      [1, 1200, 4],
      [2, 1200, 4],
    ];
    const [row] = rows(trace, { "torque constant": 0.5, "gear ratio": 2, "friction torque": 0.5 });
    expectNear(row["Force [N]"], 3.5 * 0.9 * IDEAL);
    expectNear(row["Speed [rpm]"], 600);
  });

  test("takes off the torque that speeds up the rotor", () => {
    const ramp = [HEADER, [0, 0, 3], [0.1, 300, 3], [0.2, 600, 3], [0.3, 900, 3]];
    for (const row of rows(ramp, { inertia: 0.002 }))
      expectNear(row["Force [N]"], (3 - 0.002 * 100 * Math.PI) * 0.9 * IDEAL);
  });

  test("gives a life in hours from a bare rating", () => {
    const cubes = ((2 * 0.9 * IDEAL) ** 3 + 2 * (IDEAL / (2 - 1 / 0.9)) ** 3) / 3;
    expectNear(call("BALLSCREW.LIFEHOURS", 24000, spectrum(UP_AND_DOWN)), (1e6 * 24000 ** 3) / cubes / (60 * 450));
  });

  test("does not take the noise of a quickly sampled speed for acceleration", () => {
    // From sample to sample, 2 rpm in 0.125 ms would be 1.7 N·m on this inertia.
    const noisy = Array.from({ length: 400 }, (_, index) => [index / 8000, 599 + 2 * (index % 2), 2]);
    for (const row of rows([HEADER, ...noisy], { inertia: 0.001 })) expectNear(row["Force [N]"], 2 * 0.9 * IDEAL, 0.03);
  });

  test("keeps a peak in the last sample", () => {
    const trace = [HEADER, [0, 600, 1], [1, 600, 1], [2, 600, 5]];
    const table = check("BALLSCREW", "84 32 332", { length: 1000, mounting: 3 }, spectrum(trace));
    expectNear(table["Static load"].Value, 5 * 0.9 * IDEAL);
  });

  test.each([1500, 20_000])("keeps the mean load and the peaks of %i samples", (count) => {
    // Whole waves of T = 2 + sin φ have a mean cube of 8 + 3·2/2.
    const samples = Array.from({ length: count + 1 }, (_, index) => [
      index / 1000,
      600,
      2 + Math.sin((index * Math.PI) / 250),
    ]);
    const result = spectrum([HEADER, ...samples]);
    expect(result.length).toBeLessThan(2002);
    expectNear(call("BALLSCREW.MEANLOAD", result), Math.cbrt(11) * 0.9 * IDEAL, 1e-6);
    const table = check("BALLSCREW", "84 32 332", { length: 1000, mounting: 3 }, result);
    expectNear(table["Static load"].Value, 3 * 0.9 * IDEAL, 1e-6);
    expectNear(table["Speed limit"].Value, 600, 1e-6);
  });

  test.each([
    [UP_AND_DOWN, { lead: 5 }, /efficiency/],
    [UP_AND_DOWN, { efficiency: 0.9 }, /lead/],
    [UP_AND_DOWN, { screw: "84 32 332", lead: 10 }, /5 mm/],
    [[["Time", "Speed", "Current [A]"], ...UP_AND_DOWN.slice(1)], SCREW, /torque constant/],
  ])("names what is missing or at odds (%#)", (trace, design, cause) => {
    expect(failure("SCREW.TRACE", trace, block(design))).toMatch(cause);
  });
});
