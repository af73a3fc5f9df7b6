import { call, expectNear, failure } from "../call";
import { block, records } from "../design/design-tables";

const G = 9.80665;
const oneMove = (move) => [Object.keys(move), Object.values(move)];
const cycle = (moves, design = { mass: 100 }) => records("SCREW.CYCLE", moves, block(design));
const sum = (rows, of) => rows.reduce((total, row) => total + of(row), 0);
const near = (value, expected) => expect(Math.abs(value / expected - 1)).toBeLessThan(0.004);

/** Steps from rest to a feed: as much acceleration as rate and jerk permit, and as can still be taken back. */
function integrated(feed, rate, jerk) {
  const step = 2e-5;
  const ramp = { time: 0, travel: 0, peak: 0, squares: 0 };
  for (let [v, a] = [0, 0]; v < feed; ramp.time += step) {
    a = Math.min(a + jerk * step, rate, Math.sqrt(2 * jerk * (feed - v)));
    v += a * step;
    ramp.travel += v * step;
    ramp.peak = Math.max(ramp.peak, a);
    ramp.squares += a * a * step;
  }
  return ramp;
}

describe("jerk", () => {
  test.each([
    [1000, 50000, 2.2],
    [80, 100000, 0.31],
    [-10, 100000, 0.147361],
    [1000, null, 2.1],
  ])("%d mm at a jerk of %d take what Ruckig gives", (travel, jerk, time) => {
    near(call("SCREW.MOVETIME", travel, 500, 5000, jerk), time);
  });

  test.each([
    [1000, 5000, 5000, 100000],
    [1000, 5000, 5000, 8000],
    [40, 5000, 5000, 200000],
    [5, 5000, 5000, 50000],
    [60, 2000, 9000, 60000],
  ])(
    "%d mm at %d and %d mm/s² and %d mm/s³ follow a numerical integration",
    (travel, acceleration, deceleration, jerk) => {
      const rows = cycle(oneMove({ travel, feed: 500, acceleration, deceleration, jerk }));
      const top = rows[0]["Peak feed [mm/s]"];
      const [up, down] = [integrated(top, acceleration, jerk), integrated(top, deceleration, jerk)];
      if (top < 500) near(up.travel + down.travel, travel);
      const time = up.time + down.time + (travel - up.travel - down.travel) / top;
      near(
        sum(rows, (row) => row["Time [s]"]),
        time,
      );
      if (acceleration === deceleration) near(call("SCREW.MOVETIME", travel, 500, acceleration, jerk), time);
      near(
        sum(rows, (row) => row["Time [s]"] * row["Feed [mm/s]"]),
        travel,
      );
      near(rows[0]["Acceleration [mm/s²]"], up.peak);
      near(rows.at(-1)["Acceleration [mm/s²]"], -down.peak);
      const excess =
        sum(rows, (row) => row["Time [s]"] * row["Acceleration [mm/s²]"] ** 2) / (up.squares + down.squares);
      expect(excess).toBeGreaterThan(1);
      expect(excess).toBeLessThan(1.51);
    },
  );

  test.each([
    { travel: 80, time: 0.31, acceleration: 5000 },
    { travel: 80, time: 0.31, feed: 500 },
    { travel: 80, time: 0.31, "acceleration time": 0.15 },
    { travel: 80, acceleration: 5000, "acceleration time": 0.15 },
    { feed: 500, time: 0.31, acceleration: 5000 },
  ])("%j is the same S-curve", (move) => {
    const [first] = cycle(oneMove({ ...move, "Ruck [m/s³]": 100 }));
    near(first["Peak feed [mm/s]"], 500);
    near(first["Acceleration [mm/s²]"], 5000);
  });

  test.each([
    { travel: 80, time: 0.2, acceleration: 5000, jerk: 100000 },
    { travel: 80, feed: 500, "acceleration time": 0.1, jerk: 100000 },
    { travel: 80, feed: 500, acceleration: 5000, jerk: 100 },
    { travel: 80, feed: 500, acceleration: 5000, jerk: -100000 },
  ])("%j is refused", (move) => {
    expect(failure("SCREW.CYCLE", oneMove(move), block({ mass: 100 }))).toMatch(/row 2/);
  });
});

describe("counterweight", () => {
  const UP = [[500, 100, 1000, 0, 1]];
  test.each([
    [80, 90, 20 * G],
    [130, 90, -30 * G],
    [20, 30, 30 * G],
    [20, -30, -30 * G],
  ])("%d kg against 100 kg at %d°", (counterweight, inclination, weight) => {
    const inertia = 100 + counterweight;
    const forces = cycle(UP, { mass: 100, counterweight, inclination }).map((row) => row["Force [N]"]);
    [weight + inertia, weight, weight - inertia, weight].forEach((force, index) => expectNear(forces[index], force));
  });

  test("needs a slope", () => {
    const design = block({ mass: 100, counterweight: 50, orientation: "horizontal" });
    expect(failure("SCREW.CYCLE", UP, design)).toMatch(/horizontal/);
  });
});

test("moves without a header may start with their names", () => {
  const rows = cycle([
    ["Out", 500, 100, 1000, 0, 1],
    [0, 0, 0, 0, 0, 0],
    [null, null, null, null, null, null],
  ]);
  expect(rows.map((row) => row.Phase.split(":")[0])).toEqual(["Out", "Out", "Out", "Out"]);
  expectNear(rows[0]["Force [N]"], 100);
});

test("HIWIN's springs under 500 kg swing at 78.3 Hz", () => {
  near(call("SCREW.FREQUENCY", 121.1, 500), 78.33);
});

test("a column of directions signs the travel", () => {
  const move = (direction, travel = 100) => oneMove({ direction, travel, feed: 50 });
  expect(["Up", "down", -1, "zurück"].map((word) => cycle(move(word))[0]["Feed [mm/s]"])).toEqual([50, -50, -50, -50]);
  expect(failure("SCREW.CYCLE", move("up", -100), block({ mass: 100 }))).toMatch(/direction/);
});

describe("a counterweight in a screw's design", () => {
  const row = (name, labels) =>
    records(
      "BALLSCREW.CHECK",
      "EFM 32x20",
      block({ mass: 100, feed: 100, length: 800, mounting: 3, "life hours": 1e4, ...labels }),
    ).find(({ Check }) => Check === name);

  test("takes off its weight and adds its inertia", () => {
    expectNear(row("Static load", { counterweight: 80, acceleration: 1000 }).Value, 20 * G + 180);
  });

  test("pushes a screw in tension where it outweighs the mass, or where braking does", () => {
    const pulled = { "load type": "tension", acceleration: 1000 };
    expectNear(row("Buckling", { ...pulled, counterweight: 130 }).Value, 30 * G + 230);
    expectNear(row("Buckling", { ...pulled, counterweight: 95 }).Value, 195 - 5 * G);
  });

  test("asks for the acceleration where it balances the load away", () => {
    expect(row("Overall", { counterweight: 100 }).Working).toMatch(/Give the acceleration/);
  });
});
