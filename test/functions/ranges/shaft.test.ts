import * as ballscrew from "../../../functions/ballscrew";
import * as jack from "../../../functions/jack-design";
import * as screw from "../../../functions/screw";
import * as tr from "../../../functions/tr";

const AXIS = { force: 1000, feed: 5, length: 1000, mounting: 2 };
const rowIn = (check, base) => (name, part, design) =>
  check([[part]], Object.entries({ ...base, ...design })).find((row) => row[0] === name);
const sliding = rowIn(tr.check, AXIS);
const ball = rowIn(ballscrew.check, { ...AXIS, "life km": 10 });
const lift = rowIn(jack.check, { ...AXIS, "life km": 10 });
const verdict = (row) => row?.[5];

describe("Length", () => {
  test.each([
    [sliding, "PTS LRM Tr 10x2", 3000, "FAIL"],
    [sliding, "PTS LRM Tr 20x4", 6000, "FAIL"],
    [ball, "84 32 332", 2000, "OPEN"],
    [ball, "EFM 40x10-6.35-4", 7000, "OPEN"],
    [ball, "driven 20x10", 4000, "OPEN"],
    [sliding, "Kammerer flange nut short Tr 40x7", 6000, "OPEN"],
    [sliding, "Tr24x5", 4800, "OPEN"],
  ])("case %#: the longest screw has no row, and a longer one has", (row, part, length, beyond) => {
    expect(row("Length", part, { length })).toBeUndefined();
    expect(verdict(row("Length", part, { length: length + 1 }))).toBe(beyond);
  });

  test("stroke and nut fit between two bearings", () => {
    const design = { "nut length": 50, stroke: 950 };
    expect(sliding("Length", "Tr24x5", design)).toBeUndefined();
    expect(verdict(sliding("Length", "Tr24x5", { ...design, stroke: 951 }))).toBe("FAIL");
  });

  test("a free end or a jack may travel its whole length", () => {
    expect(ball("Length", "84 32 332", { stroke: 1000, mounting: 1 })).toBeUndefined();
    expect(lift("Length", "MA 50 BS 40x10 Mod.A RV", { stroke: 1000 })).toBeUndefined();
  });
});

describe("Sag", () => {
  // A bar of 20 mm weighs 0.024185 N/mm, and has E·I = 1.6493·10⁹ N·mm².
  test.each([
    [1, 9.279],
    [2, 0.9666],
    [3, 0.402],
    [4, 0.1933],
  ])("of a plain bar in Euler's case %i", (mounting, expected) => {
    expect(screw.sag([[20]], [[1500]], [[mounting]])[0][0] / expected).toBeCloseTo(1, 3);
  });

  // A Tr 24x5, with a least root of 18.02 and a mean diameter of 21.5, sags by a thousandth of 1440 mm.
  test.each([
    [{ length: 1425, orientation: "horizontal" }, "OK"],
    [{ length: 1455, orientation: "horizontal" }, "OPEN"],
    [{ length: 1500, orientation: 60 }, "OK"],
    [{ length: 1500, orientation: "vertical" }, undefined],
    [{ length: 1500 }, undefined],
  ])("%j is %s", (design, expected) => {
    expect(verdict(sliding("Sag", "Tr24x5", design))).toBe(expected);
  });
});

test.each([
  [sliding, "Tr24x5"],
  [ball, "84 32 332"],
  [lift, "MA 50 BS 40x10 Mod.A RV"],
])("case %#: a load over people is open", (row, part) => {
  expect(row("Over people", part, { "over people": "no" })).toBeUndefined();
  expect(verdict(row("Over people", part, { "over people": "yes" }))).toBe("OPEN");
});

describe.each([
  [sliding, "Tr24x5"],
  [ball, "84 32 332"],
])("the ranges of the shaft's rules, case %#", (row, part) => {
  test.each(["Core stress", "Buckling", "Critical speed"])("%s holds from -20 to 120 °C", (name) => {
    const verdicts = [-21, -20, 120, 121].map((temperature) => verdict(row(name, part, { temperature })));
    expect(verdicts).toEqual(["OPEN", "OK", "OK", "OPEN"]);
  });

  test.each([
    [{ "side load": 50 }, "OK"],
    [{ "side load": 51 }, "OPEN"],
    [{ stroke: 700, "buckling length": 700 }, "OK"],
    [{ stroke: 700, "buckling length": 699 }, "OPEN"],
    [{ stroke: 700, "buckling length": 699, "load type": "tension" }, "OK"],
    [{ "side load": 50_000, force: 90_000 }, "FAIL"],
  ])("buckling with %j is %s", (design, expected) => {
    expect(verdict(row("Buckling", part, design))).toBe(expected);
  });
});

// F·L/4 on a section modulus of 621.6 mm³, beside 3.7 N/mm² of thrust, reaches 120 N/mm² at 289 N.
test("a side load opens the core stress where its bending passes the limit", () => {
  expect(verdict(sliding("Core stress", "Tr24x5", { "side load": 255 }))).toBe("OK");
  expect(verdict(sliding("Core stress", "Tr24x5", { "side load": 272 }))).toBe("OPEN");
});

// The limit is about 1720 min⁻¹, or 143 mm/s. Ramps of 0.2 s raise the speed of a 2 s stroke by a ninth.
test("a mean speed near the critical speed is open", () => {
  const at = (stroke) => {
    const design = { force: 1000, length: 1000, mounting: 2, stroke, "stroke time": 2 };
    return verdict(rowIn(tr.check, design)("Critical speed", "Tr24x5", {}));
  };
  expect([250, 275, 300].map(at)).toEqual(["OK", "OPEN", "FAIL"]);
});
