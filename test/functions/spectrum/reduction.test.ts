import { SpectrumReducer } from "../../../src/spectrum/reduce";
import { steadyPhase } from "../../../src/spectrum/spectrum";
import { expectNear } from "../call";

/** Reduces rows of force, speed and time. */
function reduce(rows) {
  const reducer = new SpectrumReducer();
  for (const row of rows) reducer.add(steadyPhase(...row));
  return reducer.phases();
}

function expectRows(phases, rows) {
  expect(phases).toHaveLength(rows.length);
  phases.forEach(({ force, speed, direction, time }, index) =>
    [force, speed * direction, time].forEach((value, column) => expectNear(value, rows[index][column], 1e-6)),
  );
}

const series = (count, row) => Array.from({ length: count }, (_, index) => row(index));
const sum = (phases, term) => phases.reduce((total, phase) => total + term(phase) * phase.time, 0);

describe("a trace of few levels", () => {
  test("comes back whole, by quadrant and falling force, with the pauses last", () => {
    const rows = [
      [900, 100, 2],
      [300, 700, 3],
      [0, 50, 4],
      [500, -200, 5],
      [-400, 300, 6],
      [-600, -400, 7],
      [800, 0, 8],
      [-200, 0, 9],
    ];
    expectRows(reduce([...rows].reverse()), rows);
  });

  test("keeps 25 levels apart, from a hundredth of a newton to meganewtons", () => {
    const rows = series(25, (step) => [5e6 / 2.3 ** step, 100 + step, 2]);
    expectRows(reduce(rows), rows);
  });

  test("makes one phase of a force that comes at two speeds", () => {
    const phases = reduce([
      [500, 100, 3],
      [500, 500, 1],
    ]);
    expectRows(phases, [[500, 200, 4]]);
    expect(phases[0].topSpeed).toBe(500);
  });

  test("keeps the speed of each level as its top speed", () => {
    const speeds = [500, 3000, 20, 1000];
    expect(reduce(speeds.map((speed, step) => [4000 - 1000 * step, speed, 1])).map(({ topSpeed }) => topSpeed)).toEqual(
      speeds,
    );
  });
});

describe("forces 1 % apart share a band", () => {
  test("from which two levels are recovered exactly", () => {
    const rows = [
      [1040, 100, 2],
      [1030, 300, 5],
    ];
    expectRows(reduce(rows), rows);
  });

  test("that keeps its time and revolutions where the top speed limits the split", () => {
    const phases = reduce([
      [1044, 10, 5],
      [1035, 10, 50],
      [1025, 300, 5],
    ]);
    expectNear(
      sum(phases, () => 1),
      60,
      1e-6,
    );
    expectNear(
      sum(phases, ({ speed }) => speed),
      50 + 500 + 1500,
      1e-6,
    );
  });
});

describe("a peak", () => {
  test("at rest stands for an instant beside the RMS of the pauses", () => {
    const rows = [
      [700, 0, 2],
      [100, 0, 2],
    ];
    expectRows(reduce(rows), [
      [700, 0, 4e-9],
      [500, 0, 4],
    ]);
  });

  test("that took no time gets a billionth of the whole, and keeps its direction and top speed", () => {
    const [, peak] = reduce([
      [100, 10, 50],
      [9000, -2000, 0],
    ]);
    expect(peak).toMatchObject({ force: 9000, direction: -1, topSpeed: 2000 });
    expectNear(peak.time, 50e-9);
    expect(peak.speed).toBeGreaterThan(0);
    expect(peak.speed).toBeLessThan(0.01);
  });
});

describe("a trace of more levels than fit", () => {
  test("joins the two that are closest, and leaves the others as they are", () => {
    const rows = series(25, (step) => [10000 - 380 * step, 100, 1]);
    const phases = reduce([...rows, [850, 100, 1]]);
    expectRows(phases, [...rows, [850, 100, 1]]);
  });

  test("at constant power, pairs no force with a much higher speed than it came with", () => {
    const phases = reduce(series(400, (step) => [100 * 1.01 ** step, 3000 / 1.01 ** step, 1]));
    // 25 equal bands over a range of 1.01⁴⁰⁰ would each span a factor of 1.17; joining in pairs may double a band.
    for (const { peak, topSpeed } of phases) expect((peak * topSpeed) / 300000).toBeLessThan(1.17 ** 2);
  });

  test("keeps a rapid traverse from lending its speed to heavier loads", () => {
    const work = series(300, (step) => [100 * 1.015 ** step, 50, 1]);
    const phases = reduce([...work, [150, 3000, 0.01]]);
    const fast = phases.filter(({ topSpeed }) => topSpeed > 50);
    expect(Math.max(...fast.map(({ peak }) => peak))).toBeLessThan(150 * 1.05);
  });

  test("keeps a motor's heat within 1 % where force and speed are unrelated", () => {
    const rows = series(2000, (step) => [50 + ((step * 37) % 997) * 10, 100 + ((step * 53) % 101) * 20, 1]);
    const heat = rows.reduce((total, [force]) => total + force ** 2, 0);
    expectNear(
      sum(reduce(rows), ({ force }) => force ** 2),
      heat,
      0.01,
    );
  });
});
