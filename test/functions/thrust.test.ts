import fc from "fast-check";
import { call, expectNear, failure } from "./call";

const OUNCE_INCH = 0.00706155;

describe("the force that a torque gives", () => {
  test.each([
    ["425 oz-in", "5 TPI", 0.9, (2 * Math.PI * 0.9 * 425 * OUNCE_INCH) / 0.00508],
    ["40 Ncm", "T8x8", "30 %", (2 * Math.PI * 0.3 * 0.4) / 0.008],
    [1.9, "SFU1605", 90, (2 * Math.PI * 0.9 * 1.9) / 0.005],
  ])("%s on %s", (torque, lead, efficiency, force) => {
    expectNear(call("SCREW.THRUST", torque, lead, efficiency), force, 1e-5);
  });

  test("is Shigley's 6.4 kN for 15.94 N·m on a square thread of 32 mm with two starts", () => {
    expectNear(call("TR.THRUST", 15.94, "Sq32x8 P4", 0.08), 6400, 1e-3);
  });

  test("undoes TR.TORQUE and SCREW.TORQUE", () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const optional = (values) => fc.option(values, { nil: undefined });
    const thread = fc.constantFrom("Tr24x5", "Tr 20x8 P4", "1/2-10 ACME", "Sq32x8 P4", "Tr70x10");
    const losses = fc.tuple(optional(between(0.01, 0.4)), optional(between(0.5, 1)), optional(between(1, 1.2)));
    fc.assert(
      fc.property(between(10, 1e5), thread, losses, between(0.2, 1), (force, thread, losses, efficiency) => {
        expectNear(call("TR.THRUST", call("TR.TORQUE", force, thread, ...losses), thread, ...losses), force, 1e-12);
        const torque = call("SCREW.TORQUE", force, thread, efficiency);
        expectNear(call("SCREW.THRUST", torque, thread, efficiency), force, 1e-12);
      }),
      { seed: 1 },
    );
  });
});

describe("SCREW.CONVERT", () => {
  test.each([
    [1, "lbf", "N", 4.448222],
    [1, "oz-in", "N·m", OUNCE_INCH],
    [100, "kg", "lb", 220.4623],
    [1, "g", "m/s²", 9.80665],
    [500, "g", "kg", 0.5],
    [100, "ipm", "m/min", 2.54],
    [90, "min", "h", 1.5],
    [-0.001, "in", "µm", -25.4],
    [5, "TPI", "mm", 5.08],
    [5.08, "mm", "TPI", 5],
    [20, "°C", "°F", 68],
    [212, "°F", "°C", 100],
    [0, "N", "lbf", 0],
  ])("%s %s in %s", (value, from, to, expected) => {
    expectNear(call("SCREW.CONVERT", value, from, to), expected, 1e-6);
  });

  test.each([
    [1, "N", "mm", /length/],
    [1, "N", "blobs", /blobs/],
    ["3 kN", "N", "lbf", /value: /],
  ])("refuses %s %s in %s", (value, from, to, cause) => {
    expect(failure("SCREW.CONVERT", value, from, to)).toMatch(cause);
  });
});
