import fc from "fast-check";
import { draw, heightAt, labelled } from "./draw";

const NUT = "84 32 332";

test.each([
  ["TR.CHECK", "87 30 005", { "screw material": "stainless steel" }, 1],
  ["TR.CHECK", "Tr 24x5", { "load type": "tension" }, -1],
  ["BALLSCREW.CHECK", NUT, { "life hours": 5000, preload: 1500, "buckling length": 700 }, 1],
  ["JACK.CHECK", "MA 50 BS 40x10 Mod.B RV", { "life km": 500 }, 2],
  ["JACK.SYSTEM", "MA 50 BS 40x10 Mod.B RV", { jacks: 4, "life hours": 500 }, 6],
])("%s of %s: a point lies beyond its curve exactly when its row fails", (name, part, extra, scale) => {
  const phase = fc.tuple(fc.integer({ min: 100, max: 20000 }), fc.integer({ min: 1, max: 250 }), fc.constant(1));
  const cases = fc.tuple(
    fc.array(phase, { minLength: 1, maxLength: 4 }),
    fc.integer({ min: 700, max: 4000 }),
    fc.integer({ min: 1, max: 4 }),
  );
  const seen = new Set();
  fc.assert(
    fc.property(cases, ([phases, length, mounting]) => {
      const spectrum = [
        ["Force [N]", "Feed [mm/s]", "Time [s]"],
        ...phases.map(([force, ...rest]) => [scale * force, ...rest]),
      ];
      const { rows, buckling, speed, life, joint } = draw(name, part, { length, mounting, ...extra }, spectrum);
      for (const [chart, row] of [
        [buckling, rows.Buckling],
        [speed, rows["Critical speed"]],
        [life, rows.Life],
      ]) {
        if (!row) continue;
        const [mark] = chart.marks;
        const curve = heightAt(chart.lines[0], mark.x);
        expect([mark.y > curve, mark.fails]).toEqual([row.fails, row.fails]);
        const drawn = chart === life ? [curve, mark.y] : [mark.y, curve];
        expect(drawn).toEqual([expect.closeTo(row.value, 3), expect.closeTo(row.limit, 3)]);
        seen.add(row.fails);
      }
      // A speed beyond the ball return's limit is a cross even where its row is only OPEN.
      const tooFast = rows["Speed limit"]?.value > rows["Speed limit"]?.limit;
      const anyFails = tooFast || ["Buckling", "Critical speed"].some((key) => rows[key]?.fails);
      expect(joint.marks.some(({ fails }) => fails)).toBe(anyFails);
    }),
    { seed: 1, numRuns: 25 },
  );
  expect(seen.size).toBe(2);
});

test("buckling falls with the square of length, between a smaller and a larger size", () => {
  const { lines } = draw("BALLSCREW.CHECK", NUT, { force: 1000, length: 3000, mounting: 2 }).buckling;
  const [own, smaller, larger] = lines.map((line) => heightAt(line, 3000));
  expect(smaller < own && own < larger).toBe(true);
  expect(lines[0].points.at(-1)).toEqual({ x: 9000, y: expect.closeTo(own / 9, 6) });
});

test("a preloaded nut in the middle of a pinned screw halves the span and quadruples the speed", () => {
  const { stroke, rows } = draw("BALLSCREW.CHECK", NUT, {
    force: 500,
    feed: 100,
    length: 2000,
    mounting: 2,
    preload: 1000,
  });
  expect(heightAt(stroke.lines[0], 1000)).toBeCloseTo(4 * rows["Critical speed"].limit, 6);
  expect(heightAt(stroke.lines[0], 0)).toBeCloseTo(rows["Critical speed"].limit, 6);
});

test("twice the force does eight times the damage, and a standstill none", () => {
  const spectrum = [
    ["Force [N]", "Feed [mm/s]", "Time [s]"],
    [1000, 50, 1],
    [-2000, 50, 1],
    [9000, 0, 2],
  ];
  const { bars } = draw("BALLSCREW.CHECK", NUT, { length: 500 }, spectrum).damage;
  expect(bars.map(({ weight, to }) => [weight, to])).toEqual([
    [1 / 9, 25],
    [8 / 9, 50],
    [0, 100],
  ]);
});

test("what does not apply or lacks data gives its reason", () => {
  expect(draw("TR.CHECK", "87 30 005", { force: 1000 })).toMatchObject({
    buckling: "Not checked: length is missing.",
    speed: "Not checked: feed is missing.",
    life: expect.stringContaining("sliding nut"),
  });
  expect(draw("JACK.CHECK", "MA 50 BS 40x10 Mod.A RV", { force: 1000, feed: 10 }).joint).toBe(
    "The screw does not turn.",
  );
  expect(() => draw("BALLSCREW.CHECK", "no such nut", { force: 1 })).toThrow("BALLSCREW.CHECK in A1 gives #N/A");
});

test("a jack's life is drawn with the nut that the design names", () => {
  const design = { force: 25000, feed: 10, "life km": 100, nut: "IT7" };
  const { life, rows } = draw("JACK.CHECK", "MA 50 BS 40x10 Mod.B RV", design);
  // The rolled nut has Ca = 47.1 kN: 10 mm · (47.1/25)³ · 10⁶ = 66.9 km.
  expect(life.findings[0].value).toBeCloseTo(66.9, 1);
  expect([life.marks[0].fails, rows.Life.fails]).toEqual([true, true]);
});

test("a motor's points pass their limits exactly when their rows fail", () => {
  const seen = [200, 1200, 9000].map((mass) => {
    const design = { screw: NUT, mass, feed: 100, stroke: 500, acceleration: 1000, length: 800 };
    const { motor, rows } = draw("MOTOR.CHECK", "BM 102 S 400 V", design);
    const [rms, ...phases] = motor.marks;
    const beyond = [
      rms.y > labelled(motor, "RMS limit").points[0].y,
      phases.some(({ y }) => y > labelled(motor, "Peak limit").points[0].y),
    ];
    expect(beyond).toEqual([rows["RMS torque"].fails, rows["Peak torque"].fails]);
    expect([rms.fails, phases.some(({ fails }) => fails)]).toEqual(beyond);
    return beyond;
  });
  expect([seen[0], seen[2]]).toEqual([
    [false, false],
    [true, true],
  ]);
});

// ISO 3408-3 allows class 5 an ep and a vup of 23 µm each over 300 mm.
test.each([
  [20, 0, 0, false, false],
  [26, 0, 0, true, false],
  [-26, -10, 0, false, false],
  [0, 0, 26, false, true],
])("a drift of %d µm, compensated by %d, with a bump of %d", (drift, compensation, bump, epFails, vupFails) => {
  const points = [0, 75, 150, 225, 300].map((at) => [at, at + ((drift * at) / 300 + (at === 150 ? bump : 0)) / 1000]);
  const { travel, rows } = draw("BALLSCREW.INSPECT", points, 5, "P", compensation, 10);
  const [{ y, fails }] = travel.marks;
  const outside = y > heightAt(labelled(travel, "+ep"), 300) || y < heightAt(labelled(travel, "−ep"), 300);
  expect([outside, fails, rows.ep.fails]).toEqual([epFails, epFails, epFails]);
  const top = (heightAt(labelled(travel, "vup"), 0) + heightAt(labelled(travel, "vup"), 300)) / 2;
  expect([heightAt(travel.lines[0], 150) > top, rows.vup.fails]).toEqual([vupFails, vupFails]);
});
