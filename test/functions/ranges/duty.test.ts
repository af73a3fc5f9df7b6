import fc from "fast-check";
import { BALL_LABELS } from "../../../functions/cells/design/labels";
import { readDesign } from "../../../functions/cells/design/read";
import { readSpectrum } from "../../../functions/cells/spectrum/read";
import { dutyCycleOf, dutyOf, rampsBreak } from "../../../src/design/duty";
import { driveOf } from "../../../src/spectrum/drive-force";
import { traceTable } from "../../../src/spectrum/drive-trace";
import { busiestShare } from "../../../src/spectrum/runs";
import { steadyPhase } from "../../../src/spectrum/spectrum";

const spectrum = (head, ...rows) => readSpectrum([["force", "feed", head], ...rows]);
const shareOf = (design, given?, permitted?) => dutyCycleOf(design, dutyOf(design, given), permitted)?.share;

describe("the duty cycle", () => {
  test.each([
    [60, 540, 0.1],
    [120, 3000, 0.2],
    [121, 3000, 121 / 600],
    [3600, 18000, 1],
    [100, 400, 200 / 600],
  ])("of %d s on and %d s off", (on, off, share) => {
    expect(shareOf({}, spectrum("duration", [900, 5, on], [0, 0, off]))).toBeCloseTo(share, 9);
  });

  test("is what counting each second of every window gives", () => {
    const phase = fc.record({ speed: fc.constantFrom(0, 1), time: fc.integer({ min: 1, max: 400 }) });
    const agreesWithCount = (rows) => {
      const seconds = rows.flatMap(({ speed, time }) => Array(time).fill(speed));
      const windows = seconds.map((_, start) => {
        let count = 0;
        for (let at = start; at < start + 600; at++) count += seconds[at % seconds.length];
        return count;
      });
      const share = busiestShare(rows.map(({ speed, time }) => steadyPhase(1, speed, time)));
      expect(600 * share).toBeCloseTo(Math.max(...windows), 6);
    };
    fc.assert(fc.property(fc.array(phase, { minLength: 1, maxLength: 6 }), agreesWithCount), { seed: 1, numRuns: 60 });
  });

  test("of shares is their average", () => {
    expect(shareOf({}, spectrum("share", [900, 5, 10], [0, 0, 90]))).toBeCloseTo(0.1);
  });

  test.each(["en", "de"])("of a reduced record is its average (%s)", (language) => {
    const samples = Array.from({ length: 10000 }, (_, at) =>
      at % 4 ? { torque: 0, speed: 0, time: 1 } : { torque: 2, speed: 600, time: 1 },
    );
    const table = traceTable(samples, driveOf({ lead: 10, efficiency: 0.9 }), language);
    expect(shareOf({}, readSpectrum(table))).toBeCloseTo(0.25);
  });

  test("is at least that of one stroke", () => {
    const design = { force: 900, feed: 1, dutyCycle: 0.2 };
    expect([119, 150, 3600].map((stroke) => shareOf({ ...design, stroke }))).toEqual([0.2, 0.25, 1]);
    expect([120, 150].map((stroke) => shareOf({ force: 900, feed: 1, stroke }, undefined, 0.2))).toEqual([
      undefined,
      0.25,
    ]);
    expect(shareOf({ dutyCycle: 0.2 }, spectrum("duration", [900, 1, 3600]))).toBe(1);
  });
});

describe("ramps", () => {
  test.each([
    [{ stroke: 300, strokeTime: 2, accelerationTime: 0.5 }, 200, 400],
    [{ stroke: 300, strokeTime: 2, acceleration: 400 }, 200, 400],
    [{ stroke: 300, strokeTime: 2, acceleration: 400, accelerationTime: 0.5, feed: 200 }, 200, 400],
    [{ stroke: 300, strokeTime: 2, acceleration: 300 }, 300, 300],
    [{ stroke: 10, feed: 500, acceleration: 4000 }, 200, 4000],
    [{ feed: 500, accelerationTime: 0.1 }, 500, 5000],
    [{ speed: 3000, lead: 10, accelerationTime: 0.1 }, 3000, 5000],
    [{ speed: 3000, lead: 10, stroke: 10, acceleration: 4000 }, 1200, 4000],
    [{ speed: 3000, acceleration: 4000 }, 3000, 4000],
  ])("%j", (move, top, acceleration) => {
    const duty = dutyOf({ mass: 100, ...move });
    expect(duty.topSpeed).toBeCloseTo(top, 6);
    expect(duty.peak).toBeCloseTo(100 * (9.80665 + acceleration / 1000), 0);
  });

  test("leave the mean feed of a timed stroke as it is", () => {
    expect(dutyOf({ mass: 100, stroke: 300, strokeTime: 2, acceleration: 400 }).meanSpeed).toBeCloseTo(150);
  });

  test.each([
    [{ stroke: 300, strokeTime: 2, acceleration: 299 }, /at least 300/],
    [{ stroke: 300, strokeTime: 2, accelerationTime: 1.01 }, /do not fit/],
    [{ feed: 100, acceleration: 1000, accelerationTime: 0.2 }, /Keep one/],
    [{ accelerationTime: 0.2 }, /Give feed/],
  ])("that cannot be are refused: %j", (move, cause) => {
    expect(() => dutyOf({ mass: 100, ...move })).toThrow(cause);
  });

  test("of 0.2 s open a limit above 90 % on a stroke of 2 s, unless the ramps are stated", () => {
    const design = { force: 900, stroke: 300, strokeTime: 2 };
    expect([0.899, 0.901].map((used) => Boolean(rampsBreak(dutyOf(design), used)))).toEqual([false, true]);
    expect(rampsBreak(dutyOf({ ...design, accelerationTime: 0.1 }), 0.99)).toBeUndefined();
  });
});

test("a spectrum's shortest stroke lies between its reversals", () => {
  const given = spectrum("duration", [900, 10, 2], [0, 0, 5], [700, 10, 1], [900, -10, 0.5], [0, 0, 5]);
  expect(dutyOf({}, given)).toMatchObject({ shortestStroke: 5, leastMoving: 700 });
});

describe("a design block reads", () => {
  const read = (...row) => Object.values(readDesign([row], BALL_LABELS))[0];

  test.each(
    [
      [-20, "temperature", -20],
      [-20, "temperature", "−20°C"],
      [40, "temperature", "104 °F"],
      [-40, "temperature", "-40 deg F"],
      [80, "temperature", "353.15 K"],
      [20, "temperature [K]", 293.15],
      [-20, "Temperature (°F)", -4],
      [40, "Temperatur", 104, "F"],
      [35, "Temperatur", "35 Grad"],
      [1e6, "life cycles", "1 million"],
      [2e6, "life cycles", "2e6"],
      [1e7, "life cycles", "10^7"],
      [2e6, "life cycles", "2×10^6"],
      [5e5, "life cycles", "500,000 cycles"],
      [5e5, "Lastspiele", "500.000"],
      [1.5e6, "Lastspiele", "1,5 Mio. Zyklen"],
      [2.5e5, "cycles", "250k"],
      [2e6, "life cycles", 2, "million"],
      [5e5, "life cycles", 500000, "cycles"],
    ].map(([expected, ...row]) => [expected, row]),
  )("%d from %j", (expected, row) => {
    expect(read(...row)).toBe(expected);
  });

  test.each([
    ["temperature", "20 mm"],
    ["temperature", "-20 to 40"],
    ["temperature", "20 K"],
    ["life cycles", "5000 h"],
    ["life cycles", -5],
  ])("no %s from %j", (name, value) => {
    expect(() => read(name, value)).toThrow(/is not/);
  });
});
