import { travelCurve } from "../../../src/ballscrew/acceptance/travel";
import { rowsOf } from "../ballscrew/ballscrew-tables";
import { expectNear } from "../call";

const none = undefined;
const measured = (points) => [["nominal", "deviation [µm]"], ...points];

// A line that rises 12 µm over 600 mm, plus offsets that neither lift nor tilt it: they and their moments sum to 0.
const OFFSETS = [0, 0, 0, -3, 7, -5, 1];
const CURVE = measured(OFFSETS.map((offset, index) => [100 + 100 * index, 2 * index + offset]));
const inspect = ({ grade = 5, type = none, compensation = none, lead = 10, language = none, curve = CURVE } = {}) =>
  rowsOf("INSPECT", curve, grade, type, compensation, lead, language);

describe("the workings of a lead inspection", () => {
  test("of a positioning screw", () => {
    const rows = inspect({ type: "P", compensation: -8 });
    expect(rows.Overall.Working).toMatch(/^Class 5, type P, 7 points from 100 to 700 mm\. /);
    expect([rows.ep, rows.vup, rows.v300].map(({ Value, Limit, Working }) => [Value, Limit, Working])).toEqual([
      [20, 32, "Rise of the least-squares line over 600 mm, less the compensation: 12 − (-8) = 20 µm."],
      [12, 29, "Band above and below the mean line: 7 + 5 = 12 µm."],
      [12, 23, "Widest band along the mean line within 300 mm, from 500 mm: 12 µm."],
    ]);
  });

  test("of a transport screw", () => {
    const { Overall, ep, vup } = inspect({ grade: 7 });
    expect(Overall.Working).toMatch(/^Class 7, type T, /);
    expect(ep).toMatchObject({
      Limit: 104,
      Working: "Rise of the least-squares line over 600 mm: 12 µm. Limit ±600/300 · 52 µm.",
      Source: "ISO 3408-3, E1.2",
    });
    expect(vup).toMatchObject({ Value: 12, Verdict: "", Working: "A transport screw has no limit." });
  });

  test.each([
    [{}, "type P; no compensation."],
    [{ type: "P" }, "no compensation."],
    [{ compensation: 5 }, "type P."],
    [{ type: "T" }, none],
  ])("name what %j leaves to a default", (order, defaults) => {
    expect(inspect(order).ep.Working.split(" Assumed: ")[1]).toBe(defaults);
  });

  test.each([
    [5, "Overall", "Klasse 5, Typ P, 7 Punkte von 100 bis 700 mm."],
    [5, "ep", "Anstieg der Ausgleichsgeraden über 600 mm, abzüglich Wegkompensation: 12 − (0) = 12 µm."],
    [5, "ep", "Angenommen: Typ P; keine Wegkompensation."],
    [5, "vup", "Band über und unter der Ausgleichsgeraden: 7 + 5 = 12 µm."],
    [5, "v300", "innerhalb 300 mm, ab 500 mm: 12 µm."],
    [7, "ep", "Grenze ±600/300 · 52 µm."],
    [7, "vup", "gilt keine Grenze."],
  ])("read in German for class %d: %s", (grade, name, working) => {
    expect(inspect({ grade, language: "de" })[name].Working).toContain(working);
  });

  test("leave a travel open that the table has no figure for", () => {
    const curve = measured([0, 900, 1800].map((nominal) => [nominal, 3]));
    expect(inspect({ curve, grade: "P0" }).vup).toMatchObject({
      Verdict: "OPEN",
      Working: expect.stringMatching(/= 0 µm\. ISO 3408-3 E2.* no figure for class 0 at a useful travel of 1800 mm/),
    });
    expect(inspect({ curve, grade: "P0", language: "de" }).vup.Working).toMatch(/µm\. Die Norm nennt .*keine Toleranz/);
  });
});

describe("the number of points", () => {
  test.each([
    [{ grade: 3 }, /A\.2 asks for 5 per 300 mm, one every 60 mm, and the widest step is 100 mm\.$/],
    [{ grade: 3, language: "de" }, /A\.2 verlangt 5 je 300 mm, alle 60 mm einen; der größte Schritt ist 100 mm\.$/],
    [{ lead: null }, /6 per 300 mm, one every 50 mm.* Assumed: the finest lead/],
    [{ lead: null, language: "de" }, /6 je 300 mm.* Angenommen: feinste Steigung/],
    [{ lead: 2 }, /A\.2 covers leads from 2\.5 to 40 mm, not 2 mm\.$/],
    [{ lead: 41 }, /A\.2 covers leads from 2\.5 to 40 mm, not 41 mm\.$/],
    [{ lead: 41, language: "de" }, /Tabelle A\.2 nennt .* keine Anzahl von Messungen\.$/],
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
    [{ language: "de" }, `bis Klasse 5 als Typ P. Je Klasse: ${EACH}`],
    [{ language: "de", type: "T" }, `bis Klasse 5 als Typ T. Je Klasse: ${EACH}`],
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
