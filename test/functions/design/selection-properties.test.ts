import fc from "fast-check";
import { BUILT_IN } from "../../../src/catalog/catalog";
import { check, select } from "./design-tables";

fc.configureGlobal({ seed: 103, numRuns: 12 });

const force = fc
  .tuple(fc.integer({ min: 100, max: 30000 }), fc.constantFrom(1, 1, -1))
  .map(([size, sign]) => size * sign);
const phases = fc.array(fc.tuple(force, fc.integer({ min: 1, max: 150 }), fc.integer({ min: 1, max: 60 })), {
  minLength: 1,
  maxLength: 4,
});
const spectrumOf = (rows, factor = 1) => [
  ["force", "feed", "duration"],
  ...rows.map(([load, ...rest]) => [load * factor, ...rest]),
  [0, 0, 900],
];
const axis = {
  length: fc.integer({ min: 100, max: 3000 }),
  mounting: fc.integer({ min: 1, max: 4 }),
  "load type": fc.constantFrom("compression", "tension"),
};

describe.each([
  [
    "TR",
    "trapezoidal nut",
    fc.record({ ...axis, rules: fc.constantFrom("maker", "strict"), "self-locking": fc.constantFrom("no", "static") }),
  ],
  [
    "BALLSCREW",
    "ball nut",
    fc.record({
      ...axis,
      "life hours": fc.integer({ min: 100, max: 50000 }),
      lubrication: fc.constantFrom("grease", "oil"),
    }),
  ],
])("%s", (prefix, type, designs) => {
  const parts = BUILT_IN.ofType(type).filter(({ values }) => values.Hand !== "left");
  const diameters = new Map(parts.map(({ id, values }) => [id, values["Nominal diameter"]]));
  const diameterOf = (id) => diameters.get(id);
  const verdictOf = (id, design, spectrum) => check(prefix, id, design, spectrum).Overall.Verdict;

  test("CHECK agrees with every row of SELECT, and no smaller turning screw passes", () => {
    let passed = 0;
    fc.assert(
      fc.property(designs, phases, (design, rows) => {
        const spectrum = spectrumOf(rows);
        const selected = select(prefix, design, spectrum);
        for (const { Part, Verdict, Utilisation } of selected)
          expect(check(prefix, Part, design, spectrum).Overall).toMatchObject({ Verdict, Utilisation });
        const smallest = selected[0].Verdict === "OK" ? diameterOf(selected[0].Part) : Infinity;
        if (smallest < Infinity) passed++;
        const smaller = parts.filter(({ id, values }) => diameterOf(id) < smallest && values["Nut type"] !== "driven");
        // The largest of them come nearest to passing.
        const nearest = smaller.sort((one, other) => diameterOf(other.id) - diameterOf(one.id)).slice(0, 25);
        expect(nearest.filter(({ id }) => verdictOf(id, design, spectrum) === "OK")).toEqual([]);
      }),
    );
    expect(passed).toBeGreaterThan(3);
  });

  test("raising the load never improves a verdict", () => {
    const order = ["OK", "OPEN", "FAIL"];
    fc.assert(
      fc.property(designs, phases, fc.constantFrom(...parts.map(({ id }) => id)), (design, rows, id) => {
        const ranks = [0.03, 0.1, 0.3, 1, 1.01, 3, 10].map((factor) =>
          order.indexOf(verdictOf(id, design, spectrumOf(rows, factor))),
        );
        expect(ranks).toEqual([...ranks].sort());
      }),
      { numRuns: 40 },
    );
  });
});
