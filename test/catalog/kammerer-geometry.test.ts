import { nutStiffness } from "../../src/ballscrew/nut-stiffness";
import { raceway } from "../../src/ballscrew/raceway";
import { dynamicRating, staticRating } from "../../src/ballscrew/ratings";
import { BUILT_IN } from "../../src/catalog/catalog";

const nuts = (...families) =>
  BUILT_IN.ofType("ball nut")
    .filter(({ values }) => values.Maker === "Kammerer" && families.includes(values.Family))
    .map(({ id, values }) => ({
      id,
      ball: values["Ball diameter"],
      root: values["Root diameter"],
      lead: values.Lead,
      turns: values.Turns,
      values,
    }));

const outliers = (rows, tolerance, ratiosOf) =>
  rows
    .map((row) => [row.id, ...ratiosOf(row)])
    .filter(([, ...ratios]) => ratios.some((ratio) => !(Math.abs(ratio - 1) <= tolerance)));

function ratingRatios({ ball, root, lead, turns, values }) {
  const track = raceway(root + ball, lead, ball, turns - 0.29, ball >= 7.5 ? 0.525 : 0.534);
  return [dynamicRating(track, 1.44) / values.Ca, staticRating(track) / values.C0a];
}

test("the ratings of the ISO sheet follow from its geometry", () => {
  const track = raceway(48.5, 20, 7.5, 4);
  expect(
    outliers([{ id: "sheet" }], 0.005, () => [
      dynamicRating(track, 1.44, 720, 5) / 89400,
      staticRating(track, 720, 5) / 177100,
    ]),
  ).toEqual([]);
});

test("the ratings of the four main families follow from their geometry", () => {
  const rows = nuts("EFM", "EM", "DpM", "DpfM");
  expect(rows).toHaveLength(4 * 58);
  expect(outliers(rows, 0.03, ratingRatios)).toEqual([]);
});

test("as printed, EFM 50x5 does not", () => {
  expect(
    ratingRatios({
      ...nuts("EFM").find(({ id }) => id.includes("50x5-")),
      ball: 7.5,
      root: 40.8,
      lead: 7.5,
      turns: 5,
    })[0],
  ).toBeGreaterThan(2);
});

test("nor is any rating of the other large families above its geometry", () => {
  const above = (row) => ratingRatios(row).map((ratio) => Math.min(ratio, 1));
  expect(outliers(nuts("EZM", "MFM", "driven", "Herkules"), 0.05, above)).toEqual([]);
});

test("the stiffness of every EFM nut follows from its whole loaded balls", () => {
  expect(
    outliers(nuts("EFM"), 0.005, ({ ball, root, lead, turns, values }) => {
      const track = raceway(root + 1.027 * ball, lead, ball, turns, ball >= 7.5 ? 0.53 : 0.54);
      return [nutStiffness(track, values["Nut diameter"], 0.05 * values.Ca, 5, "nut", 0.3) / values.Stiffness];
    }),
  ).toEqual([]);
});
