import { expectNear } from "../call";
import { ARM, BARE, behind, checkRound, cycleOf, PUSH } from "./motor-rig";

test.each([
  [100, {}, 3000, "OK", "rated"],
  [300, {}, 3000, "OPEN", "beyondRated"],
  [400, {}, 4000, "FAIL", "maximum"],
  [400, { "Max speed": undefined }, 3000, "OPEN", "beyondRated"],
])("%d mm/s at 5 mm a turn, on a motor with %j, is held against %d min⁻¹: %s", (feed, changes, Limit, Verdict, why) => {
  const args = [{ ...BARE, ...PUSH, feed, "gear ratio": 2 }, undefined, changes];
  expect(checkRound(...args).Speed).toMatchObject({ Value: 12 * feed, Limit, Verdict });
  expect(behind("motorSpeed", ...args).remarks).toEqual([why]);
});

describe("the brake", () => {
  const brake = (design, spectrum?) => checkRound({ ...design }, spectrum).Brake;
  const STATED = { brake: "yes", "brake safety": 2 };
  const LOCKING = { ...PUSH, screw: "Tr70x4", "nut material": "Rg7" };

  test("holds a screw that runs back with its η′ at the least friction", () => {
    const helix = Math.atan(8 / (18 * Math.PI));
    const back = Math.tan(helix - Math.atan(0.05)) / Math.tan(helix);
    const row = brake({ ...PUSH, ...STATED, screw: "Tr20x8P4", "nut material": "Rg7" });
    expectNear(row.Value, 1600 * ARM * back);
    expect([row.Limit, row.Verdict]).toEqual([10, "OK"]);
  });

  test.each([
    ["a stated efficiency or a gear", { ...BARE, ...PUSH, "gear ratio": 2 }, 5],
    ["a screw that locks", LOCKING, 4],
  ])("takes no help from %s", (_, design, travel) => {
    const [row, torque] = [brake({ ...design, ...STATED }), (2 * travel) / (2 * Math.PI)];
    expectNear(row.Value, torque);
  });

  test("is assumed, with a safety of 1.5, where the load can drive", () => {
    expect(behind("motorBrake", { ...BARE, ...PUSH })).toMatchObject({
      figures: { S: 1.5 },
      assumed: ["safety", "fitted"],
    });
  });

  test("is asked for where the design leaves it out", () => {
    const row = brake({ ...BARE, ...PUSH, brake: "no" });
    expect([row.Limit, row.Verdict]).toEqual([0, "FAIL"]);
  });

  test.each([
    ["the screw locks", LOCKING, undefined, "locks"],
    ["no weight shows", BARE, cycleOf([100, 100, 1], [-100, -100, 1]), "noDrivingForce"],
  ])("is left out with a warning where %s", (_, design, spectrum, warning) => {
    expect(brake(design, spectrum)).toMatchObject({
      Value: 0,
      Verdict: "OK",
    });
    expect(behind("motorBrake", design, spectrum).remarks).toEqual([warning]);
  });
});
