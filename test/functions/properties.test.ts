import fc from "fast-check";
import { customFunctions } from "../../functions";
import { CellError } from "../../functions/cells/cell";
import { call, callRange, expectNear } from "./call";

fc.configureGlobal({ seed: 3408, numRuns: 200 });

const real = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((hundredths) => hundredths / 100);
const force = real(1, 1e5);
const thread = fc.constantFrom("Tr12x3", "Tr 20x8 P4", "Tr70x10", "Sq32x8 P4", "1/2-10 ACME");
const phase = fc.tuple(
  fc.tuple(force, fc.constantFrom(1, -1)).map(([size, sign]) => size * sign),
  real(1, 3000),
  real(1, 100),
);
// From six rows on, times without a head may be taken for timestamps.
const spectrum = fc.array(phase, { minLength: 1, maxLength: 5 });
const preload = fc.option(real(1, 2e4), { nil: undefined });
const method = fc.constantFrom("magnitude", "iso", "worse", "servomech");
const none = undefined;

test("pressure, nut length and load invert each other", () => {
  fc.assert(
    fc.property(force, real(1, 200), thread, real(0.5, 1), (load, length, size, share) => {
      const pressure = call("TR.PTR", load, length, size, share);
      expectNear(call("TR.NUTLENGTH", load, pressure, size, share), length);
      expectNear(call("TR.MAXLOAD", pressure, length, size, share), load);
    }),
  );
});

test("life, rating and load invert each other", () => {
  fc.assert(
    fc.property(force, spectrum, real(1, 3), real(90, 99), (rating, phases, shock, reliability) => {
      const life = call("BALLSCREW.LIFE", rating, phases, shock, reliability);
      expectNear(call("BALLSCREW.REQUIREDRATING", life, phases, shock, reliability), rating);
      expectNear(call("BALLSCREW.MAXLOAD", rating, life, shock, reliability), call("BALLSCREW.MEANLOAD", phases));
    }),
  );
});

test("speed and feed invert each other", () => {
  fc.assert(
    fc.property(real(1, 1000), real(1, 50), (feed, lead) =>
      expectNear(call("SCREW.FEED", call("SCREW.SPEED", feed, lead), lead), feed),
    ),
  );
});

test("splitting and reordering phases changes nothing", () => {
  const rearranged = spectrum.chain((phases) => {
    const parts = phases.flatMap(([load, speed, time]) => [
      [load, speed, 0.3 * time],
      [load, speed, 0.7 * time],
    ]);
    return fc.tuple(fc.constant(phases), fc.shuffledSubarray(parts, { minLength: parts.length }));
  });
  fc.assert(
    fc.property(rearranged, preload, method, ([phases, parts], ...options) => {
      expectNear(call("BALLSCREW.MEANLOAD", parts, ...options), call("BALLSCREW.MEANLOAD", phases, ...options));
      expectNear(call("BALLSCREW.MEANSPEED", parts), call("BALLSCREW.MEANSPEED", phases));
    }),
  );
});

describe("more load never gives more life", () => {
  const expectNoLonger = (heavier, lighter, ...options) => {
    const life = (load) => call("BALLSCREW.LIFE", 50000, load, none, none, ...options);
    expect(life(heavier)).toBeLessThanOrEqual(life(lighter) * (1 + 1e-12));
  };

  test("in all phases", () => {
    fc.assert(
      fc.property(spectrum, real(1, 3), preload, method, (phases, factor, ...options) => {
        expectNoLonger(
          phases.map(([load, ...rest]) => [load * factor, ...rest]),
          phases,
          ...options,
        );
      }),
      { numRuns: 300 },
    );
  });

  // Pressing one flank of a preloaded nut relieves the other, which the two per-flank methods rightly credit.
  test("in one phase, unless it relieves a preloaded flank", () => {
    fc.assert(
      fc.property(spectrum, real(1, 3), preload, method, (phases, factor, nutPreload, way) => {
        const [[load, ...rest], ...others] = phases;
        expectNoLonger(
          [[load * factor, ...rest], ...others],
          phases,
          ["iso", "worse"].includes(way) ? none : nutPreload,
          way,
        );
      }),
      { numRuns: 300 },
    );
  });
});

test("more reliability never gives more life", () => {
  const lives = callRange(
    "BALLSCREW.LIFE",
    1000,
    1000,
    none,
    Array.from({ length: 901 }, (_, step) => [90 + step / 100]),
  ).flat();
  expect(lives.every(Number.isFinite)).toBe(true);
  expect(lives).toEqual([...lives].sort((one, other) => other - one));
});

test.each(Object.keys(customFunctions))("no input makes %s give NaN, Infinity or an unexplained error", (name) => {
  const cell = fc.oneof(
    fc.double(),
    real(0, 100),
    fc.integer({ min: 1, max: 4 }),
    fc.string(),
    fc.boolean(),
    thread,
    fc.constantFrom(null, "", 0, 5e-324, 1e23, "0 N", "0", "1e999", "Rg7", "iso", "kammerer", "force", "time", "d2"),
  );
  const range = fc
    .integer({ min: 1, max: 3 })
    .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 3 }));
  fc.assert(
    fc.property(fc.array(fc.oneof(cell, cell, range, fc.constant(none)), { maxLength: 8 }), (args) => {
      for (const result of callRange(name, ...args).flat()) {
        if (result instanceof CellError) expect(result.message).toMatch(/^(?!Internal error)\S/);
        else if (typeof result !== "string") expect(Number.isFinite(result)).toBe(true);
      }
    }),
  );
});
