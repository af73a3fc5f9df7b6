import { MA, SJ } from "../functions/jack/jack-figures";
import { drawInBoth, drawNut } from "./draw";

const sizesOf = ({ buckling }) => buckling.lines.map(({ label }) => label[0]);
const OWN = { Maker: "Acme", Family: "Flanged" };
const nut = (Size, changes = {}) => ({ ...OWN, Part: `Nut ${Size}`, Size, "Root diameter": 15, ...changes });
const among = (...others) => drawNut({ nuts: [OWN, ...others] });

test.each([
  ["20x10 32x10 25x10 80x10 50x10 63x10", "32x10 50x10"],
  ["25x10 32x40 32x5 32x20 63x10 50x40 50x12 50x5", "32x5 50x12"],
  ["32x20 32x10 32x5 50x5 50x10 50x20", "32x10 50x10"],
  ["40x5 40x20 50x20", "50x20"],
])("among %s, the nearest diameters and then the nearest leads to 40x10 are %s", (family, nearest) => {
  const others = family.split(" ").map((size) => nut(size));
  for (const order of [others, [...others].reverse()])
    expect(sizesOf(among(...order))).toEqual(["40x10", ...nearest.split(" ")]);
});

test("another maker's or another family's size is no neighbour", () => {
  const set = among(nut("32x10", { Maker: "Other" }), nut("50x10", { Family: "Round" }), nut("25x10"), nut("63x10"));
  expect(sizesOf(set)).toEqual(["40x10", "25x10", "63x10"]);
  expect(set.part[0]).toBe("N1, 40x10");
});

test("a row without a size does not spoil another part's diagram", () => {
  expect(sizesOf(among(nut(null), nut("50x10")))).toEqual(["40x10", "50x10"]);
});

// Servomech, sections 1.4 and 2.3 to 2.10
test.each([
  [MA, ["40x10", "32x10", "50x10"]],
  [SJ, ["40x10", "32x10", "50x10"]],
  // Only Mod.B has a screw of 20 mm, and HS has none below 25 mm.
  ["MA 10 BS 25x10 Mod.A RV", ["25x10", "16x10", "32x10"]],
  ["HS 10 R2 BS 25x10", ["25x10", "32x10"]],
])("%s stands between the next screws of its series and model", (jack, sizes) => {
  expect(sizesOf(drawInBoth("JACK.CHECK", jack, { force: 10000, feed: 10, length: 1000, mounting: 2 }))).toEqual(sizes);
});

test("a sliding nut is named by its thread", () => {
  const catalog = [
    ["Part", "Size", "Nut length"],
    ["T1", "Tr 24x5", 48],
    ["T2", "Tr 30x6", 60],
  ];
  const set = drawInBoth("TR.CHECK", "T1", { force: 1000, length: 1000, mounting: 2 }, undefined, catalog);
  expect(sizesOf(set)).toEqual(["Tr 24x5", "Tr 30x6"]);
});
