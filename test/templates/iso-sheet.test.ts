import { loadedFlank } from "../../src/ballscrew/preload";
import { power } from "../../src/shaft/drive";
import { isoTemplate } from "../../templates/iso/sheet";
import { calculateRanges } from "./calculate";

const { names } = isoTemplate;
const firstPhase = names.forces.split(":")[0];

/** Every named range as a flat list, and the verdict beside each figure. `inputs` are by name or address. */
async function calculate(inputs = {}) {
  const entries = Object.fromEntries(
    Object.entries(inputs).map(([name, value]) => [names[name] ?? name, [value].flat()]),
  );
  const addresses = Object.values(names);
  const ranges = await calculateRanges(isoTemplate, entries, [
    ...addresses,
    ...addresses.map((at) => at.replace("B", "E").split(":")[0]),
  ]);
  const byName = (offset, read) =>
    Object.fromEntries(Object.keys(names).map((name, index) => [name, read(ranges[offset + index].flat())]));
  return {
    values: byName(0, (cells) => (cells.length > 1 ? cells : cells[0])),
    verdicts: byName(addresses.length, ([cell]) => cell),
  };
}

function expectWithin(value, printed, tolerance) {
  expect(Math.abs(value / printed - 1)).toBeLessThanOrEqual(tolerance);
}

describe("Kammerer's ISO 3408 example", () => {
  let values, verdicts;
  beforeAll(async () => ({ values, verdicts } = await calculate()));

  test.each([
    ["static_rating", 177100, 0.005],
    ["dynamic_rating", 89400, 0.005],
    ["preload", 4471, 0.005],
    ["lift_off", 12647, 0.005],
    ["mean_load", 8140, 0.005],
    // Life goes with the cube of the rating.
    ["nominal_life", 1325.746e6, 0.015],
    ["nominal_hours", 43538, 0.015],
    ["reliable_life", 821.963e6, 0.015],
    ["reliable_hours", 26994, 0.015],
    ["pinned_resonance", 1134, 0.005],
    ["permissible_speed", 2033, 0.005],
    ["buckling_load", 264454, 0.0005],
    ["permissible_force", 132227, 0.0005],
    ["contact_stiffness", 1781, 0.005],
    ["two_point_stiffness", 1721, 0.005],
    ["four_point_stiffness", 1665, 0.005],
    ["nut_stiffness", 832, 0.005],
    ["stretch_force", 26824, 0.005],
  ])("%s is the printed %d", (name, printed, tolerance) => expectWithin(values[name], printed, tolerance));

  test.each([
    ["root_diameter", "41"],
    ["mean_speed", "508"],
    ["reliability_factor", "0.62"],
    ["highest_speed", "2000"],
    ["largest_force", "14000"],
    ["efficiency", "0.97"],
    ["torque", "46"],
    ["power", "10"],
    ["rolling_ratio", "6.47"],
    ["ball_speed", "12933"],
    ["screw_one_end", "149"],
    ["screw_both_ends", "596"],
    ["body_stiffness", "51234"],
    ["contact_deflection", "7"],
    ["drive_one_end", "126"],
    ["drive_both_ends", "347"],
    ["expansion", "0.12"],
  ])("%s rounds to the printed %s", (name, printed) => {
    expect(values[name].toFixed(printed.split(".")[1]?.length ?? 0)).toBe(printed);
  });

  test("the phases have the printed feeds and flank loads, but a standstill keeps its preload", () => {
    expect(values.feeds.slice(0, 5)).toEqual([20, 40, 0.2, 2, 0]);
    [14000, 4618, 9327, 8005, 4471].forEach((printed, phase) =>
      expectWithin(values.flank_loads[phase], printed, 0.005),
    );
  });

  test("the machine's hours are the printed ones, less the wear of the second flank", () => {
    // That flank carries the printed flank load less the force; the weights are speed times share.
    const second = Math.cbrt(
      ((4618 - 275) ** 3 * 40000 + (9327 - 8000) ** 3 * 250 + (8005 - 6000) ** 3 * 2500) / 50750,
    );
    expectWithin(values.machine_hours, 26994 * (1 + (second / 8140) ** (10 / 3)) ** -0.9, 0.015);
  });

  test("with every ball counted, the nut is 8 % stiffer than printed", async () => {
    const { values: allBalls } = await calculate({ unloaded_turns: null });
    expect(allBalls.nut_stiffness / 832).toBeCloseTo(1.08, 2);
  });

  test("it is open only for the speed factor, which Kammerer leaves empty", () => {
    expect([values.verdict, verdicts.speed_value, verdicts.drive_stiffness]).toEqual(["OPEN", "OPEN", ""]);
  });
});

// The sheet calculates these two in native formulas, as add-in calls must not be chained too deeply.
test.each([
  ["a force below lift-off", { [firstPhase]: [-9000, -2500], preload_share: 0.08 }],
  ["a force beyond lift-off", { [firstPhase]: [-30000, 300] }],
])("the sheet's own flank loads and power are the engine's with %s", async (_, inputs) => {
  const { values } = await calculate(inputs);
  values.forces.slice(0, 5).forEach((force, phase) => {
    expectWithin(values.flank_loads[phase], loadedFlank(Math.abs(force), values.preload), 1e-9);
  });
  expectWithin(values.power, power(values.torque, values.highest_speed), 1e-9);
});

test("a limit that is just met passes", async () => {
  expect((await calculate({ speed_factor: 100000, stiffness: 300 })).values.verdict).toBe("OK");
});

test.each([
  ["speed_value", { speed_factor: 99999 }],
  ["machine_hours", { life_hours: 30000 }],
  ["static_load", { static_safety: 13 }],
  ["largest_force", { buckling_safety: 19 }],
  ["highest_speed", { [firstPhase]: [100, -2100] }],
  ["whirling", { [firstPhase]: [-60000, 2000] }],
  ["drive_stiffness", { stiffness: 300, mounting: "fixed-pinned" }],
])("%s fails with %j", async (name, inputs) => {
  const { values, verdicts } = await calculate(inputs);
  expect([verdicts[name], values.verdict]).toEqual(["FAIL", "FAIL"]);
});

test.each([
  [{ outer_diameter: null }, /Outer diameter of the screw/],
  [{ preload_share: 5 }, /Preload must be/],
  [{ static_safety: 0.5 }, /Static safety must be/],
  [{ buckling_safety: 0.5 }, /Buckling safety must be/],
  [{ life_hours: "lots" }, /Required life/],
  [{ root_diameter: 408 }, /root must be thinner/],
  [{ [firstPhase]: "140 kN" }, /plain numbers/],
])("%j gives no verdict, and the sheet says why", async (inputs, message) => {
  const { values } = await calculate(inputs);
  expect([values.verdict, values.input_faults]).toEqual(["ERROR", expect.stringMatching(message)]);
});

test("an error in a figure without a limit also spoils the verdict", async () => {
  const { values } = await calculate({ tolerance_class: 7, speed_factor: 100000 });
  expect([values.verdict, values.nut_stiffness.message]).toEqual(["ERROR", expect.stringMatching(/class/)]);
});
