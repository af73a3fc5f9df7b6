import { call, expectNear, failure } from "../call";
import { checkNut, figuresOf } from "./ballscrew-tables";

const none = undefined;
const AXIS = { length: 1000, mounting: "fixed-pinned", "bearing stiffness": 2000, stiffness: 10 };
/** A·E/L of the 34 mm root, N/µm */
const SCREW = (Math.PI * 17 ** 2 * 210000) / 1000 / 1000;
const series = (...springs) => 1 / springs.reduce((sum, spring) => sum + 1 / spring, 0);
const rows = (labels) => checkNut({ ...AXIS, ...labels });

describe("an axis's stiffness", () => {
  const nut = { Stiffness: 500 };

  test.each([
    ["fixed-pinned", 1, 1],
    ["fixed-fixed", 4, 2],
  ])("is the three springs of a %s screw in series", (mounting, factor, bearings) => {
    const total = series(factor * SCREW, 500, bearings * 2000);
    const { Stiffness, Deflection } = rows({ nut, mounting });
    expectNear(Stiffness.Value, total);
    expectNear(Deflection.Value, 6000 / total);
  });

  test("is open while springs are unknown", () => {
    const { Stiffness } = rows({ "bearing stiffness": none, "end bearing": "own" });
    expect(Stiffness).toMatchObject({ Value: "", Limit: 10, Verdict: "OPEN" });
  });

  test.each([
    ["length", { length: none }],
    ["mounting", { mounting: none }],
    ["Root diameter", { nut: { ...nut, "Root diameter": none } }],
  ])("asks for a missing %s, but only if a stiffness is wanted", (missing, labels) => {
    expect(rows({ nut, ...labels }).Stiffness).toMatchObject({
      Verdict: "OPEN",
      Working: expect.stringContaining(missing),
    });
    expect(rows({ nut, ...labels, stiffness: none })).not.toHaveProperty("Stiffness");
  });
});

describe("the nut's spring", () => {
  const PRINTED = { Stiffness: 500, "Stiffness preload": 5 };
  /** Kammerer's ISO sheet: 832 N/µm in class 5, on a pitch diameter of 48.5 mm with a preload of 4471 N */
  const SHEET = { Size: "50x20", "Root diameter": 41, "Ball diameter": 7.5, Turns: 4, "Nut diameter": 75 };
  const spring = (labels) => figuresOf("axisStiffness", { ...AXIS, ...labels }).R_n;

  test.each([
    ["doubles at eight times the printed preload", PRINTED, 1000],
    ["stays as printed where the printed preload is unknown", { Stiffness: 500 }, 500],
    ["stays as printed where the rating is unknown", { ...PRINTED, Ca: none }, 500],
  ])("%s", (_, nut, stiffness) => expectNear(spring({ nut, preload: 24000 }), stiffness));

  test.each([
    ["with a printed preload alone", { "Stiffness preload": 5 }],
    ["from the geometry of class 7", { ...SHEET, Class: 7 }],
  ])("is unknown %s", (_, nut) => expect(rows({ nut, preload: 24000 }).Stiffness.Verdict).toBe("OPEN"));

  test.each([
    [none, 832],
    [3, (832 * 0.55) / 0.5],
  ])("from the geometry of class %s meets Kammerer's sheet", (Class, printed) => {
    expectNear(spring({ nut: { ...SHEET, Class }, preload: 4471 }), printed, 0.001);
  });
});

describe("BALLSCREW.NUTSTIFFNESS", () => {
  const nut = (outside, part, unloaded) => [48.5, 20, 7.5, 4, outside, 4471, 5, none, part, unloaded];

  test("deflects by the lift-off load over the contact stiffness, which Kammerer prints as 1781 N/µm", () => {
    expectNear(call("BALLSCREW.NUTSTIFFNESS", ...nut(75, "deflection", 0.3)), (Math.sqrt(8) * 4471) / 1781, 0.001);
  });

  test("needs a wall around the balls", () => {
    expect(failure("BALLSCREW.NUTSTIFFNESS", ...nut(56))).toMatch(/nutDiameter is 56 mm, and must exceed the 56 mm/);
  });

  // A turn holds 20.5 balls, and the contact stiffness grows with their number to the power of 2/3.
  test("needs one loaded ball", () => {
    const contact = (unloaded) => call("BALLSCREW.NUTSTIFFNESS", ...nut(75, "contact", unloaded));
    expectNear(contact(3.7), 1781 / 18 ** (2 / 3), 0.001);
    expect(failure("BALLSCREW.NUTSTIFFNESS", ...nut(75, "contact", 3.9))).toMatch(/unloadedTurns is 3\.9.*no ball/);
  });
});

test("a ball may be 0.4 of the pitch diameter, and no more", () => {
  expect(call("BALLSCREW.STATICRATING", 20, 10, 8, 3)).toBeGreaterThan(0);
  expect(failure("BALLSCREW.STATICRATING", 20, 10, 8.1, 3)).toMatch(/8\.1 mm is too large for a pitch diameter of 20/);
});
