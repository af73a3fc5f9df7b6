import { travelCurve } from "../../../src/ballscrew/acceptance/travel";
import { rowsOf } from "../ballscrew/ballscrew-tables";
import { expectNear } from "../call";

const none = undefined;
const measured = (points) => [["nominal", "deviation [µm]"], ...points];

// A line that rises 12 µm over 600 mm, plus offsets that neither lift nor tilt it: they and their moments sum to 0.
const OFFSETS = [0, 0, 0, -3, 7, -5, 1];
const CURVE = measured(OFFSETS.map((offset, index) => [100 + 100 * index, 2 * index + offset]));
const inspect = ({ grade = 5, type = none, compensation = none, lead = 10, curve = CURVE } = {}) =>
  rowsOf("INSPECT", curve, grade, type, compensation, lead);

describe("the rows of a lead inspection", () => {
  test("of a positioning screw", () => {
    const rows = inspect({ type: "P", compensation: -8 });
    expect([rows.ep, rows.vup, rows.v300].map(({ Value, Limit }) => [Value, Limit])).toEqual([
      [20, 32],
      [12, 29],
      [12, 23],
    ]);
  });

  test("of a transport screw", () => {
    const { ep, vup } = inspect({ grade: 7 });
    expect(ep).toMatchObject({
      Limit: 104,
      Source: "ISO 3408-3, E1.2",
    });
    expect(vup).toMatchObject({ Value: 12, Verdict: "" });
  });

  test.each([
    [{}, "type P; no compensation."],
    [{ type: "P" }, "no compensation."],
    [{ compensation: 5 }, "type P."],
    [{ type: "T" }, none],
  ])("name what %j leaves to a default", (order, defaults) => {
    expect(inspect(order).ep.Working.split(" Assumed: ")[1]).toBe(defaults);
  });

  test("leave a travel open that the table has no figure for", () => {
    const curve = measured([0, 900, 1800].map((nominal) => [nominal, 3]));
    expect(inspect({ curve, grade: "P0" }).vup).toMatchObject({
      Verdict: "OPEN",
      Working: expect.stringMatching(/ISO 3408-3 E2.* no figure for class 0 at a useful travel of 1800 mm/),
    });
  });
});

describe("the number of points", () => {
  test.each([
    [{ grade: 3 }, /A\.2 asks for 5 per 300 mm, one every 60 mm, and the widest step is 100 mm\./],
    [{ lead: null }, /6 per 300 mm, one every 50 mm.*finest lead/],
    [{ lead: 2 }, /A\.2 covers leads from 2\.5 to 40 mm, not 2 mm\./],
    [{ lead: 41 }, /A\.2 covers leads from 2\.5 to 40 mm, not 41 mm\./],
  ])("proves nothing with %j", (order, reason) => {
    expect(inspect(order).ep).toMatchObject({ Verdict: "OPEN", Working: expect.stringMatching(reason) });
  });

  test("is not given for class 1 at a lead of 40 mm", () => {
    expect(inspect({ grade: 1, lead: 40, compensation: 12 }).ep).toMatchObject({
      Verdict: "OPEN",
      Working: expect.stringMatching(/3408-3 A\.2, .* class 1 at a lead of 40 mm\. It has one for class 3, 5, 7 or 10/),
    });
  });

  test("is from 3 to 10 000", () => {
    const curveOf = (length) => travelCurve(Array.from({ length }, (_, at) => ({ nominal: 400 * at, deviation: 0 })));
    expect([curveOf(3).usefulTravel, curveOf(10000).usefulTravel]).toEqual([800, 400 * 9999]);
    expect(() => curveOf(2)).toThrow("there are 2 points. Give 3 to 10000.");
    expect(() => curveOf(10001)).toThrow("there are 10001 points. Give 3 to 10000.");
  });
});

describe("the best class", () => {
  // A v300 of 12 µm is beyond classes 0 and 1. It meets class 3, for which the points are too far apart.
  const EACH = "0 FAIL, 1 FAIL, 3 OPEN, 5 OK, 7 OK, 10 OK.";

  test.each([
    [{}, `as type P up to class 5. By class: ${EACH}`],
    [{ type: "T" }, `as type T up to class 5. By class: ${EACH}`],
  ])("with %j lists the verdict of every class", (order, working) => {
    expect(inspect(order)["Best class"]).toMatchObject({ Value: 5, Working: expect.stringContaining(working) });
  });

  test("is 0 for a flawless screw with 15 points in 300 mm", () => {
    const curve = measured(Array.from({ length: 16 }, (_, index) => [20 * index, 3]));
    expect(inspect({ curve })["Best class"].Value).toBe(0);
  });
});

describe("v300 between unevenly spaced points", () => {
  /** The distance from the least-squares line at every millimetre, with the curve straight from point to point. */
  function offsetsByMillimetre(points) {
    const sum = (term) => points.reduce((total, [x, y]) => total + term(x, y), 0);
    const slope =
      (points.length * sum((x, y) => x * y) - sum((x) => x) * sum((_, y) => y)) /
      (points.length * sum((x) => x * x) - sum((x) => x) ** 2);
    const between = points.slice(1).flatMap(([x1, y1], index) => {
      const [x0, y0] = points[index];
      return Array.from({ length: x1 - x0 }, (_, step) => y0 + ((y1 - y0) * step) / (x1 - x0));
    });
    return [...between, points.at(-1)[1]].map((deviation, x) => deviation - slope * x);
  }

  test.each([
    ["ends between two points", [0, 130, 250, 520, 900], [0, -20, -4, 30, 12]],
    ["starts between two points", [0, 380, 650, 770, 900], [12, 30, -4, -20, 0]],
    ["starts in the first step", [0, 350, 420, 800], [-30, 10, 22, 0]],
    ["starts in the first step and spans a point", [0, 250, 400, 700, 1000], [-20, 0, 40, 30, 25]],
    ["ends in the last step", [0, 380, 450, 800], [0, 22, 10, -30]],
    ["lies inside one step", [0, 100, 600, 700, 1500], [5, -15, 40, 38, 0]],
    ["is shorter than 300 mm", [0, 200, 410, 450, 700], [0, 3, 18, -9, 4]],
  ])("is what a sliding template finds, where the widest stretch %s", (_, positions, deviations) => {
    const points = positions.map((position, index) => [position, deviations[index]]);
    const offsets = offsetsByMillimetre(points);
    const widthFrom = (start) => {
      const window = offsets.slice(start, start + 301);
      return Math.max(...window) - Math.min(...window);
    };
    const { v300 } = inspect({ curve: measured(points) });
    expectNear(v300.Value, Math.max(...offsets.map((_, start) => widthFrom(start))), 1e-6);
    expectNear(widthFrom(Number(v300.Working.match(/from (\d+) mm/)[1])), v300.Value, 1e-6);
  });
});
