import { expectNear } from "../call";
import { ARM, BARE, checkRound, cycleOf, PUSH, SPIN } from "./motor-rig";

const driving = (force) => (force * ARM) / 0.8;
const holding = (force) => force * ARM * 0.8;
const rms = (design, spectrum?) => checkRound({ ...BARE, ...design }, spectrum)["RMS torque"].Value;
const peak = (design, spectrum?) => checkRound({ ...BARE, ...design }, spectrum)["Peak torque"];

describe("a stroke", () => {
  const STROKE = { ...BARE, force: 1000, "moved mass": 100, acceleration: 2000 };

  test("too short to reach its feed is two ramps that meet at √(s·a)", () => {
    const rows = checkRound({ ...STROKE, stroke: 20, feed: 400 });
    expectNear(rows.Speed.Value, (60 * 200) / 10);
    expectNear(rows["RMS torque"].Value, driving(1200) + SPIN);
  });

  test("in the least time that its acceleration allows, 2·√(s/a), is such a triangle", () => {
    expectNear(checkRound({ ...STROKE, stroke: 500, "stroke time": 1 }).Speed.Value, (60 * 1000) / 10);
  });

  test("in less time names the acceleration that it needs, 4·s/t²", () => {
    expect(() => checkRound({ ...STROKE, stroke: 500, "stroke time": 0.5 })).toThrow(/at least 8000 mm\/s²/);
  });

  test("does not replace the phases of a spectrum", () => {
    expectNear(rms({ stroke: 20, acceleration: 2000 }, cycleOf([1000, 100, 1], [0, 100, 3])), driving(1000) / 2);
  });
});

test("a spectrum's speeds are the screw's, not the motor's", () => {
  const rows = checkRound({ ...BARE, "gear ratio": 3 }, [[1000, 600, 1]]);
  expectNear(rows.Speed.Value, 1800);
});

describe("a duty cycle", () => {
  const mixed = (share, held) => Math.sqrt(share * driving(1000) ** 2 + (1 - share) * holding(held) ** 2);

  test("gives a spectrum without pauses one under its greatest load", () => {
    const moving = (driving(1000) ** 2 + driving(500) ** 2) / 2;
    const spectrum = cycleOf([1000, 100, 2], [500, 100, 2]);
    expectNear(rms({ "duty cycle": 0.4 }, spectrum), Math.sqrt(0.4 * moving + 0.6 * holding(1000) ** 2));
  });

  test.each([
    [0.5, 0.5],
    [0.1, 0.2],
  ])("of %d over a spectrum that moves for a fifth of its time counts as %d", (stated, share) => {
    expectNear(rms({ "duty cycle": stated }, cycleOf([1000, 100, 2], [200, 0, 8])), mixed(share, 200));
  });
});

describe("a ramp that the cycle does not show", () => {
  const RAMP = { "moved mass": 100, acceleration: 2000 };

  test("adds m·a and J·α to the peak, and nothing to the heat", () => {
    expectNear(peak({ ...PUSH, ...RAMP }).Value, driving(1200) + SPIN);
    expectNear(rms({ ...PUSH, ...RAMP }), driving(1000));
  });

  test("is hardest as a stop where the load drives", () => {
    expectNear(peak(RAMP, cycleOf([1000, -100, 1])).Value, holding(1200) + SPIN);
  });

  const [start, run, stop, rest] = [
    [1200, 50, 0.05, 2000],
    [1000, 100, 1],
    [800, 50, 0.05, -2000],
    [1000, 0, 1],
  ];

  test.each([
    ["no ramp", "OK", [start, run, stop, rest]],
    ["no ramp, though a run takes two rows", "OK", [start, run, run, stop, rest]],
    ["no ramp, though it begins in mid-run", "OK", [run, stop, rest, start]],
    ["the start", "OPEN", [run, stop, rest]],
    ["the stop", "OPEN", [start, run, rest]],
    ["a change of feed", "OPEN", [start, run, [1000, 60, 1], stop, rest]],
    ["a reversal", "OPEN", [start, run, [1000, -100, 1], [1200, -50, 0.05, 2000], rest]],
    ["the start after a stop", "OPEN", [start, stop, [1000, -100, 1], [1200, -50, 0.05, 2000]]],
  ])("a cycle that leaves out %s has an %s peak", (_, verdict, rows) => {
    expect(peak({}, cycleOf(...rows)).Verdict).toBe(verdict);
  });

  test("takes the design's acceleration, and then needs the moved mass", () => {
    const spectrum = cycleOf(run, stop, rest);
    expectNear(peak(RAMP, spectrum).Value, driving(1200) + SPIN);
    expect(peak(RAMP, spectrum).Verdict).toBe("OK");
    expect(peak({ acceleration: 2000 }, spectrum).Verdict).toBe("OPEN");
  });

  test("counts as the stop of a lowering whose start is shown", () => {
    const spectrum = cycleOf([800, -50, 0.05, -2000], [1000, -100, 1], rest);
    expect(peak({}, spectrum).Verdict).toBe("OPEN");
    expectNear(peak(RAMP, spectrum).Value, holding(1200) + SPIN);
  });

  test("must exist for the design's acceleration to be accepted", () => {
    expect(() => peak(RAMP, cycleOf(start, run, stop, rest))).toThrow(
      /acceleration, and so has the spectrum.*one of them/,
    );
  });
});

describe("without a brake", () => {
  const [out, back, idle] = [
    [100, 100, 1],
    [-100, -100, 1],
    [0, 0, 1],
  ];

  test.each([
    ["friction opposes both ways", "OK", [out, back]],
    ["no force acts on the way back", "OK", [out, [0, -100, 1]]],
    ["a pause bears no force", "OK", [back, idle]],
    ["only inertia drives", "OK", [out, [-500, 50, 0.1, -1000], back]],
    ["a pause bears a force", "FAIL", [out, back, [100, 0, 1]]],
    ["the load drives the way back", "FAIL", [out, [100, -100, 1]]],
    ["the load drives the way out", "FAIL", [[-100, 100, 1], back]],
    ["only the way back is shown", "FAIL", [back]],
    ["the way out is only a ramp", "FAIL", [[100, 50, 1, 1000], back]],
    ["the way back is only a ramp", "FAIL", [out, [-100, -50, 1, -1000]]],
    ["no speed tells a direction", "FAIL", [out, idle]],
  ])("a cycle in which %s is %s", (_, verdict, rows) => {
    expect(checkRound({ ...BARE, brake: "no" }, cycleOf(...rows)).Brake.Verdict).toBe(verdict);
  });
});
