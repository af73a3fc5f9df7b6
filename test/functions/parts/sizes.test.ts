import { readLead, readNominalDiameter, readShaft } from "../../../functions/cells/parts/screws";
import { BUILT_IN } from "../../../src/catalog/catalog";
import { leadOf, SCREW_TYPES, shaftOf } from "../../../src/catalog/screw-of";
import { call, failure } from "../call";
import { check } from "../design/design-tables";

const INCH = 25.4;

// prettier-ignore
test.each([
  ["16x5", 16, 5], ["Ø16 × 5 mm", 16, 5], ["16x5x500", 16, 5], ["8x2,5", 8, 2.5], ["KGT 25x10", 25, 10],
  ["Kugelgewindetrieb 25x10", 25, 10], ["FEM-E-S 32x5Rx3.5-4", 32, 5], ["Ds10x25", 10, 25],
  ["1605", 16, 5], [1605, 16, 5], ["0802", 8, 2], ["16-5", 16, 5], ["R1605", 16, 5], ["1204 ball screw", 12, 4], ["2510-C7", 25, 10],
  ["SFU1605", 16, 5], ["sfu 1605-4 500mm", 16, 5], ["SFNU02005-4", 20, 5], ["SFU10020", 100, 20], ["SFK082.5", 8, 2.5],
  ["RM2005", 20, 5], ["DFU2510", 25, 10], ["SFE1616", 16, 16], ["BNK1404-3RRG0+230LC3Y", 14, 4],
  ["THK BLK 1510-5.6", 15, 10], ["WTF50100-2", 50, 100], ["HIWIN R25-10T3-FSI", 25, 10], ["2R25-25S2", 25, 25],
  ["R8-2.5T3", 8, 2.5], ["0.631x0.200", 0.631 * INCH, 0.2 * INCH], ['1" x 1/4"', INCH, INCH / 4],
  ["TR8x4", 8, 4], ["Tr40x14", 40, 14], ["T8x8 lead screw", 8, 8], ["T8 lead 8mm", 8, 8], ["T8 2mm pitch 8mm lead", 8, 8],
  ["T8 pitch 2 lead 4", 8, 4], ["Tr8 x P1.5", 8, 1.5], ["Tr8*8-P2", 8, 8], ["Tr40xPh14P7", 40, 14],
  ["M12", 12, 1.75], ["M12x1,25-6g", 12, 1.25], ["M8x40", 8, 1.25], ["M10 threaded rod", 10, 1.5],
  ['3/4"-6', 0.75 * INCH, INCH / 6], ["¾″-6", 0.75 * INCH, INCH / 6], ["1-5", INCH, INCH / 5],
  ["1-1/2-4", 1.5 * INCH, INCH / 4], ["3/8-8 four start", 0.375 * INCH, INCH / 2], ["1/2 x 10 TPI", INCH / 2, INCH / 10],
  ["1/2-16", INCH / 2, INCH / 16], ["1/4-20 UNC-2A", INCH / 4, INCH / 20], ["3/8 UNF", 0.375 * INCH, INCH / 24],
  ["1/2-10 stub Acme", INCH / 2, INCH / 10], ["Tr20x4x1m", 20, 4], ["#10-32", 0.19 * INCH, INCH / 32], ["6-32 UNC", 0.138 * INCH, INCH / 32],
])("%j has a diameter of %d and a lead of %d", (name, diameter, lead) => {
  expect(readNominalDiameter(name)).toBeCloseTo(diameter, 9);
  expect(readLead(name)).toBeCloseTo(lead, 9);
});

test.each(["T8", "T8x300", "T8 pitch 2", "T8x2 4 start", "M12x3", "16x500", "W2005", "ZARN 2052", "NEMA 23", "1/2-0"])(
  "%j gives no lead",
  (name) => expect(() => readLead(name)).toThrow(),
);

test("a stub Acme gives no root", () => expect(() => readShaft("1/2-10 ACME stub")).toThrow("stub"));

test.each([1607, "1605.0", 1000])("%j is no diameter", (value) => expect(() => readShaft(value)).toThrow());

test("T8 gives a diameter", () => expect(readNominalDiameter("T8")).toBe(8));

const parts = SCREW_TYPES.flatMap((type) => BUILT_IN.ofType(type)).filter(
  ({ type, values }) => type !== "ball nut" || values["Root diameter"],
);
const asRead = (name) => [name, readLead(name), readShaft(name)];

test("every screw and nut is found by its id", () =>
  expect(parts.map(({ id }) => asRead(id))).toEqual(parts.map((part) => [part.id, leadOf(part), shaftOf(part)])));

test("a part of each family is found without its maker", () => {
  const named = [...new Map(parts.map((part) => [`${part.values.Maker} ${part.values.Family}`, part])).values()]
    .map((part) => [part.id.replace(/^\S+ /, ""), part])
    .filter(([short]) => !short.startsWith("Tr") && BUILT_IN.matches(short, SCREW_TYPES).length === 1);
  expect(named.length).toBeGreaterThan(30);
  expect(named.map(([short]) => asRead(short))).toEqual(
    named.map(([short, part]) => [short, leadOf(part), shaftOf(part)]),
  );
});

describe("a ball screw's size", () => {
  test.each(["16x5", "RM1605", 1605])("%j has Servomech's root, the smallest", (name) =>
    expect(readShaft(name).rootDiameter).toBeCloseTo(12.73, 2),
  );

  test.each(["BNK1304", "16x4", "8x4 P2", "Ds10x2"])("%s gives no root", (name) =>
    expect(failure("SCREW.BUCKLING", name, 500, 2)).toContain("root diameter"),
  );

  test.each(["RM1605", "BNK1404", "R25-10", "FEM 32x5", "SN 20x5", "BF20"])(
    "%s has no rating and no substitute",
    (name) => expect(failure("BALLSCREW.LIFE", name, 1000)).not.toMatch(/Kammerer|Servomech|ATLANTA/),
  );
});

test.each(["TR8x4", "Tr40x14", "Tr12x6", "Tr 20x8", "Tr10x4"])("%s is not taken for one start", (name) => {
  expect(failure("SCREW.BUCKLING", name, 350, 2)).toContain("pitch");
  expect(failure("TR.TORQUE", 1000, name)).toContain("pitch");
  expect(call("TR.DIM", `${name} 1 start`, "starts")).toBe(1);
});

describe("a 60° thread", () => {
  test("M12 has the dimensions of ISO 724", () =>
    expect(["d2", "d3", "D1"].map((name) => call("TR.DIM", "M12", name))).toEqual(
      [10.863, 9.853, 10.106].map((value) => expect.closeTo(value, 3)),
    ));

  test("an inch thread's series tells its form", () => {
    // ASME B1.1 and B1.5 print these pitch diameters.
    expect(call("TR.DIM", "5/16-18", "d2")).toBeCloseTo(0.2764 * INCH, 2);
    expect(call("TR.DIM", '3/4"-6', "d2")).toBeCloseTo(0.6667 * INCH, 2);
    expect(failure("TR.DIM", "1/2-16", "d2")).toContain("ACME");
  });

  test("its check uses its own flanks, and is at best OPEN", () => {
    const design = { force: 100, feed: 1, length: 200, mounting: 3, "nut length": 30, "nut material": "Rg7" };
    const rows = check("TR", "M12", { ...design, friction: 0.15, "bearing efficiency": 1 });
    expect(check("TR", "Tr12x3", design).Overall.Verdict).toBe("OK");
    expect(rows.Overall.Verdict).toBe("OPEN");
    // tan α = 1.75 / (10.863·π), tan ρ′ = 0.15 / cos 30°
    expect(rows.Efficiency.Value).toBeCloseTo(0.2264, 3);
  });
});
