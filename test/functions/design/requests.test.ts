import { failure } from "../call";
import { block, check, select } from "./design-tables";

const AXIS = { force: 1000, feed: 20, length: 500, mounting: 2 };
const HEADER = ["Part", "Maker", "Family", "Size", "Nut length", "Nut material", "Hand"];
const CATALOG = [
  HEADER,
  ["A", "Acme", "Round", "Tr 20x4", 40, "Rg7", "left"],
  ["B", "Bolt", "Flange", "Tr 24x5", 48, "Rg7", ""],
  ["C", "Bolt", "Square", "Tr 30x6", 60, "CuSn12", "both"],
  ["D", "", "", "Tr 36x6", 70, "", ""],
];
const rowsOf = (part, labels, catalog) => check("TR", part, { ...AXIS, ...labels }, undefined, catalog);
const failing = (...args) =>
  Object.values(rowsOf(...args)).flatMap(({ Check, Verdict }) =>
    Verdict === "FAIL" && Check !== "Overall" ? Check : [],
  );
const refusal = (labels, catalog = CATALOG) => failure("TR.SELECT", block({ ...AXIS, ...labels }), undefined, catalog);

describe("a part that is not what the design asks for fails its check", () => {
  test.each([
    ["87 30 005", { maker: "PTS, Kammerer" }, "Maker", "ATLANTA", "PTS, Kammerer"],
    ["87 30 005", { family: "EFM, LRM" }, "Family", "flange nut", "EFM, LRM"],
    ["87 30 005", { hand: "left" }, "Hand", "right", "left"],
    ["Tr30x6 LH", { hand: "right" }, "Hand", "left", "right"],
    ["87 30 005", { lead: 5 }, "Lead", 6, 5],
    ["87 30 005", { "nut length": 60 }, "Nut length", 46, 60],
    ["87 30 005", { "nut material": "plastic" }, "Nut material", "Rg7, CuSn12", "plastic"],
    [
      "Kammerer round nut long Tr 30x6",
      { "nut material": "CuAl" },
      "Nut material",
      "Rg7, CuSn12, grey iron, plastic, steel",
      "CuAl",
    ],
    ["PTS EFM Tr 30x6", { "screw material": "stainless steel" }, "Screw material", "another steel", "stainless steel"],
  ])("%s with %j", (part, labels, name, Value, Limit) => {
    expect(check("TR", part, { ...AXIS, ...labels })[name]).toMatchObject({
      Value,
      Limit,
      Unit: typeof Value === "number" ? "mm" : "",
      Verdict: "FAIL",
    });
  });

  test.each([
    ["87 30 005", { maker: "PTS, ATLANTA" }],
    ["87 30 005", { "screw material": "stainless steel" }],
    ["Kammerer round nut long Tr 30x6", { hand: "left", "screw material": "stainless steel" }],
    ["Tr30x6", { hand: "left", maker: "PTS", family: "EFM", "screw material": "stainless steel" }],
    ["Tr30x6 LH", { hand: "left" }],
    ["Tr30x6", { hand: "right" }],
    ["B", { hand: "right", "screw material": "stainless steel" }, CATALOG],
    ["D", { "nut material": "CuAl" }, CATALOG],
    ["D", {}, CATALOG],
  ])("but %s meets %j", (...[part, labels, catalog]) => expect(failing(part, labels, catalog)).toEqual([]));
});

describe("SELECT", () => {
  const parts = (labels) => select("TR", { ...AXIS, ...labels }, undefined, CATALOG).map(({ Part }) => Part);

  test.each([
    [{}, ["B", "C", "D"]],
    [{ hand: "left" }, ["A", "C"]],
    [{ family: "Flange, Round" }, ["B"]],
    [{ feed: undefined, speed: 200, lead: 6 }, ["C", "D"]],
  ])("with %j offers %j", (labels, expected) => expect(parts(labels)).toEqual(expected));

  test.each([
    [{ maker: "Bolt, Nail" }, 'no part has the maker "Nail". There are: Acme, Bolt.'],
    [{ family: "Oval" }, 'no part has the family "Oval". There are: Round, Flange, Square.'],
    [{ family: "Square", lead: 5, "nut length": 60 }, "One that comes near has Lead 6 instead of 5."],
    [
      { family: "Flange", lead: 7 / 3, hand: "left" },
      "has Family Round instead of Flange and Lead 4 instead of 2.3333.",
    ],
    [{ maker: "Acme", "nut length": 70, lead: 6 }, "has Maker none instead of Acme."],
    [{ feed: undefined, speed: 200 }, "holds for one lead only. Add lead"],
  ])("refuses %j, and says what there is", (labels, message) => expect(refusal(labels)).toContain(message));

  test("a catalog that names no maker has none to ask for", () => {
    expect(refusal({ maker: "Acme" }, [HEADER, CATALOG[4]])).toContain("There are: none.");
  });
});

describe("the load and the stroke", () => {
  const refused = (labels, spectrum) => failure("TR.CHECK", "Tr30x6", block(labels), spectrum);

  test.each(["force", "mass"])("a %s beside a spectrum is refused", (label) => {
    expect(
      refused({ [label]: 100 }, [
        ["Force", "Time"],
        [100, 1],
      ]),
    ).toContain(`design has a ${label}, and there is a spectrum too`);
  });

  test("a stroke may be as long as the screw, and no longer", () => {
    expect(failing("Tr30x6", { stroke: 500 })).toEqual([]);
    expect(refused({ ...AXIS, stroke: 501 })).toContain("a stroke of 501 mm does not fit a length of 500 mm");
  });
});
