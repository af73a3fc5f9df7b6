import { reliabilityFactor } from "../../../src/ballscrew/life";
import { meanLoad } from "../../../src/ballscrew/mean-load";
import { nutLifeHours } from "../../../src/ballscrew/nut-life";
import { steadyPhase } from "../../../src/spectrum/spectrum";
import { call, expectNear, failure } from "../call";

describe("hours of life under a spectrum without speeds", () => {
  // Twice the load for an eighth of the time is a mean load of 6000 N, and so 10⁹ revolutions.
  const spectrum = [
    ["force", "time"],
    [12000, 1],
    [0, 7],
  ];

  test("follow from the speed given", () => {
    expectNear(call("BALLSCREW.LIFEHOURS", 60000, spectrum, 600), 1e9 / (60 * 600));
  });

  test("need that speed", () => {
    expect(failure("BALLSCREW.LIFEHOURS", 60000, spectrum)).toMatch(/speed is missing\. Give it, or a spectrum with/);
  });
});

describe("the engine refuses by itself", () => {
  test("a speed of 0", () => {
    expect(() => nutLifeHours({ rating: 60000 }, 6000, 0)).toThrow(/speed is 0.*Give its mean speed/);
  });

  test("a spectrum that never moves", () => {
    expect(() => meanLoad({ phases: [steadyPhase(6000, 0, 1)], motion: "speed" })).toThrow(
      /never moves.*needs a speed/,
    );
  });

  test.each([
    [0.89, "89"],
    [0.995, "99.5"],
  ])("a reliability of %d, beyond the printed factors", (reliability, percent) => {
    expect(() => reliabilityFactor(reliability)).toThrow(`reliability is ${percent} %, and must be from 90 to 99 %.`);
  });
});
