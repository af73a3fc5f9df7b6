import fc from "fast-check";
import { dynamicrating } from "../../../functions/ballscrew-geometry";
import { ballCandidates } from "../../../src/ballscrew/candidates";
import { ballScrewJudge } from "../../../src/ballscrew/check";
import { ballSelectionTable, requestedOffers } from "../../../src/ballscrew/check-and-select";
import { withGeometry } from "../../../src/ballscrew/geometry-rating";
import { ballOfferOf } from "../../../src/ballscrew/offer";
import { BUILT_IN, Catalog } from "../../../src/catalog/catalog";
import { dutyOf } from "../../../src/design/duty";
import { forSelection } from "../../../src/design/requests";
import { selectionTable } from "../../../src/design/selection";
import { doubtAbout } from "../../../src/design/small-load";
import { check, select } from "./design-tables";

function judgingEverything(stated, catalog, count) {
  const duty = dutyOf(stated);
  const design = forSelection(stated, duty);
  const alone = { ...ballScrewJudge(design, duty), checksOf: (offer) => ballScrewJudge(design, duty).checksOf(offer) };
  const candidates = ballCandidates(requestedOffers(catalog, design), alone, catalog, design, duty);
  return selectionTable(candidates, count, design, doubtAbout(duty.peak, design));
}

test("judging lazily gives the table that judging every nut by itself gives", () => {
  const nuts = BUILT_IN.ofType("ball nut").filter(({ values }) => values.Hand !== "left");
  const sometimes = (...values) => fc.constantFrom(undefined, undefined, ...values);
  const designs = fc.record({
    force: fc.constantFrom(200, 1500, 6000, 25000, 90000, 2e6),
    feed: fc.constantFrom(10, 100, 400, 1200),
    length: fc.constantFrom(300, 1200, 3500),
    mounting: fc.constantFrom("fixed-free", "fixed-pinned", "fixed-fixed"),
    lifeHours: fc.constantFrom(500, 5000, 20000, undefined),
    stiffness: sometimes(undefined, 80),
    rules: sometimes("strict"),
    rankBy: sometimes("capacity"),
  });
  fc.assert(
    fc.property(designs, fc.constantFrom(1, 3, 10, 40), fc.constantFrom(7, 19, 47), (design, count, step) => {
      const catalog = new Catalog(nuts.filter((_, index) => index % step === 0));
      expect(ballSelectionTable(design, undefined, catalog, count)).toEqual(judgingEverything(design, catalog, count));
    }),
    { seed: 1, numRuns: 30 },
  );
});

const AXIS = { force: 3000, feed: 100, length: 800, mounting: 3, "life hours": 5000, "end bearing": "own" };
const HEAD = ["Part", "Maker", "Size", "Ca", "C0a", "Root diameter", "Process", "Ball diameter", "Turns"];
const nut = (id, maker, size, process = "rolled", rating = 60000) => [
  id,
  maker,
  size,
  rating,
  120000,
  28,
  process,
  4,
  3,
];

test("twins share a row, and the best is followed by another lead from another maker", () => {
  const nuts = [nut("a5", "A", "32x5"), nut("a5 twin", "A", "32x5"), nut("b5", "B", "32x5"), nut("a10", "A", "32x10")];
  const rows = select("BALLSCREW", AXIS, undefined, [HEAD, ...nuts, nut("c10", "C", "32x10")], 4);
  expect(rows.map(({ Part }) => Part)).toEqual(["a5", "c10", "b5", "a10"]);
  expect(rows[0].Notes).toContain("a5 twin");
});

test("the process filters a selection, shows in Notes and fails a check", () => {
  const catalog = [HEAD, nut("r", "A", "32x5"), nut("g", "A", "32x5", "ground")];
  const rows = select("BALLSCREW", { ...AXIS, Herstellverfahren: "geschliffen" }, undefined, catalog);
  expect(rows).toMatchObject([{ Part: "g", Notes: expect.stringContaining("Ground") }]);
  expect(check("BALLSCREW", "r", { ...AXIS, process: "ground" }, undefined, catalog).Process.Verdict).toBe("FAIL");
});

describe("the rating by geometry", () => {
  const [[geometry]] = dynamicrating([[32]], [[5]], [[4]], [[3]]);
  const catalog = [HEAD, nut("high", "A", "32x5", "rolled", 2 * geometry), nut("low", "A", "32x5", "rolled", 9000)];
  const rowsOf = (id, rules) => check("BALLSCREW", id, { ...AXIS, rules }, undefined, catalog);

  test("caps a high Ca under strict rules, and raises no low one", () => {
    expect(rowsOf("high", "maker").Life.Value / rowsOf("high", "strict").Life.Value).toBeCloseTo(2 ** 3);
    expect(rowsOf("low", "strict").Life.Value).toBe(rowsOf("low", "maker").Life.Value);
  });

  test("is named in Notes only where Ca is far above it", () => {
    expect(JSON.stringify(rowsOf("high", "maker").Notes)).toContain("2 times");
    expect(rowsOf("low", "maker").Notes).toBeUndefined();
  });

  const values = { Ca: 20000, Lead: 5, Turns: 3, "Nominal diameter": 32, "Pitch circle": 32, "Root diameter": 28 };
  const part = { id: "x", type: "ball nut" as const, columns: [], notes: [], values };

  test("derives a ball that is not printed, and says so", () => {
    const described = withGeometry(part);
    expect(described.values["Ca over geometry"]).toBeCloseTo(20000 / geometry);
    expect(described.notes).toContainEqual(expect.objectContaining({ key: "geometryRating.derivedBall" }));
  });

  test("leaves a preloaded single nut its 10 % of the printed Ca", () => {
    const preloaded = { ...part, values: { ...values, "Nut type": "preloaded" } };
    expect(ballOfferOf(preloaded, { rules: "strict" })).toMatchObject({ usualPreload: 0.1, uncappedRating: 20000 });
  });
});
