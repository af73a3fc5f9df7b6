import { callRange } from "../call";
import { block, select } from "./design-tables";

const AXIS = { force: 1000, feed: 20, length: 500, mounting: 2 };
const HEADER = ["Part", "Maker", "Size", "Nut length", "Nut material", "Notes"];
const nut = (name, size, length, material = "Rg7", notes = "") => [
  `Acme ${name}`,
  "Acme",
  size,
  length,
  material,
  notes,
];
/** What every row says, and ranking.test.ts holds. */
const ON_EVERY_ROW = /(End bearing|Festlager) .*? N·m\./;
const listed = (nuts, count, labels) =>
  select("TR", { ...AXIS, ...labels }, undefined, [HEADER, ...nuts], count).map(({ Part, Notes }) => [
    Part.slice(5),
    Notes.replace(ON_EVERY_ROW, "").replace("  ", " ").trim(),
  ]);
const names = (...args) =>
  listed(...args)
    .map(([name]) => name)
    .join("");

test("the table has the documented columns", () => {
  expect(callRange("TR.SELECT", block(AXIS), undefined, undefined, 1)[0].join("|")).toBe(
    "Part|Maker|Size|Screw|Governing check|Utilisation|Verdict|Notes",
  );
});

describe("the order", () => {
  const NUTS = [
    nut("a", "Tr 24x5", 15),
    nut("b", "Tr 20x4", 30),
    nut("c", "Tr 20x4", 20),
    nut("d", "Tr 20x4", 20),
    nut("e", "Tr 18x4", 30, ""),
  ];

  test("is OK before OPEN, then by diameter, capacity and id, however the catalog is sorted", () => {
    expect(names(NUTS)).toBe("cdbae");
    expect(names([...NUTS].reverse())).toBe("cdbae");
  });

  test.each([
    [1, "c"],
    [2, "ca"],
    [3, "cda"],
    [4, "cdba"],
  ])("in %d rows another size goes before a twin: %s", (count, expected) => {
    expect(names(NUTS, count)).toBe(expected);
  });

  test("nuts that cannot be rated go by their flank area", () => {
    expect(names([nut("a", "Tr 20x4", 30, ""), nut("b", "Tr 20x4", 20, ""), nut("c", "Tr 20x4", "", "")])).toBe("cba");
  });

  test("where nothing passes, the nearest miss leads, and a nut that fails outright comes last", () => {
    const nuts = [nut("a", "Tr 30x6", 40, "steel"), nut("b", "Tr 20x4", 2), nut("c", "Tr 24x5", 4)];
    expect(listed(nuts)).toEqual(["c", "b", "a"].map((name) => [name, expect.stringContaining("Surface pressure")]));
  });
});

describe("the notes", () => {
  const twins = (count) =>
    [..."abcdef"]
      .slice(0, count)
      .map((name, index) => nut(name, "Tr 20x4", 20 + index))
      .reverse();

  test.each([
    [1, ""],
    [2, "Also: b."],
    [4, "Also: b, c, d."],
    [6, "Also: b, c, d (+2)."],
  ])("of the first of %d twins are %j", (count, notes) => expect(listed(twins(count), 1)).toEqual([["a", notes]]));

  test("name only twins that are not shown, and that have the same verdict", () => {
    const others = [
      nut("open", "Tr 20x4", 30, ""),
      nut("fails", "Tr 20x4", 2),
      nut("x", "Tr 24x5", 30),
      nut("y", "Tr 30x6", 30),
    ];
    expect(listed([...twins(2), ...others], 2, { language: "de" })).toEqual([
      ["a", "Ebenso: b."],
      ["x", ""],
    ]);
    expect(listed(twins(2))).toEqual([
      ["a", ""],
      ["b", ""],
    ]);
  });

  test("recommend no twin of a part that fails", () => {
    expect(listed([nut("a", "Tr 20x4", 3), nut("b", "Tr 20x4", 2)], 1)).toEqual([["a", "Fails: Surface pressure."]]);
  });

  test("give what is open and the twins, but no remark from a catalog's Notes", () => {
    expect(
      listed([nut("a", "Tr 20x4", 20, "Rg7", "From stock."), nut("b", "Tr 20x4", 30)], 1, { mounting: undefined }),
    ).toEqual([["a", "Open: Critical speed, Buckling. Also: b."]]);
  });

  test("give a built-in part's misprint", () => {
    const notes = select("TR", { ...AXIS, maker: "PTS" }, undefined, undefined, 500).map(({ Notes }) => Notes);
    expect(notes).toContainEqual(expect.stringContaining("printed"));
  });

  test("name the bronze that was assumed", () => {
    expect(select("TR", { ...AXIS, maker: "ATLANTA", family: "flange nut" })[0].Notes).toMatch(/^In Rg7\./);
  });
});

describe("the screw to order", () => {
  const CATALOG = [
    ["Part", "Maker", "Type", "Size", "Nut length", "Length", "Hand", "Material"],
    ["Nut", "Acme", "trapezoidal nut", "Tr 20x4", 40, "", "both", ""],
    ["R2000", "Acme", "trapezoidal screw", "Tr 20x4", "", 2000, "right", "carbon steel"],
    ["R500", "Acme", "trapezoidal screw", "Tr 20x4", "", 500, "", ""],
    ["B1000", "Acme", "trapezoidal screw", "Tr 20x4", "", 1000, "both", "carbon steel"],
    ["S800", "Acme", "trapezoidal screw", "Tr 20x4", "", 800, "right", "stainless steel"],
    ["Foreign", "Bolt", "trapezoidal screw", "Tr 20x4", "", 600, "right", "carbon steel"],
  ];

  test.each([
    [{ length: 500 }, "R500"],
    [{ length: 501 }, "B1000"],
    [{ length: 400, "buckling length": 1100 }, "R2000"],
    [{ stroke: 460 }, "R500"],
    [{ stroke: 461 }, "B1000"],
    [{ stroke: 461, "nut length": 40 }, "B1000"],
    [{ length: 400, hand: "left" }, "B1000"],
    [{ length: 400, "screw material": "stainless steel" }, "S800"],
    [{ length: 2500 }, "Tr 20x4, 2500 mm"],
    [{ length: 400, hand: "left", "screw material": "stainless steel" }, "Tr 20x4, LH, stainless, 400 mm"],
    [{}, "Tr 20x4"],
  ])("for %j is %s", (labels, screw) => {
    expect(select("TR", { force: 100, ...labels }, undefined, CATALOG)[0].Screw).toBe(screw);
  });
});
