import { CellError } from "../../../functions/cells/cell";
import { call, callRange, expectNear, failure } from "../call";

/** With a lead of 20π mm and an efficiency of 1 %, the torque in N·m is the force in N. */
const force = (cell) => call("SCREW.TORQUE", cell, 20 * Math.PI, 0.01);
const forces = (range) => callRange("SCREW.TORQUE", range, 20 * Math.PI, 0.01).flat();

describe("quantities", () => {
  test.each([
    ["4,9 kN", 4900],
    ["4.9kN", 4900],
    ["4,9 KN", 4900],
    ["12500 lbf", 55602.770190756],
    ["500 kg", 4903.325],
    ["2 t", 19613.3],
    ["750 daN", 7500],
    ["0,5 MN", 500000],
    ["1.234,5", 1234.5],
    ["1,234.5 N", 1234.5],
    ["1.200.000", 1200000],
    ["12 500", 12500],
    ["12\u202f500,5\u00a0N", 12500.5],
    ["12'500", 12500],
    ["0,500", 0.5],
    ["1,5000", 1.5],
    ["1500,000", 1500],
    ["1e3", 1000],
    ["1,500E+03", 1500],
    [".5 kN", 500],
    [" −300 N ", 300],
    [-300, 300],
    ["0 N", 0],
  ])("%s is %d N", (text, newtons) => expectNear(force(text), newtons));

  test.each([
    ["1,500", /"1,500" reads two ways/],
    ["7.500 N", /reads two ways/],
    ["5 mm", /unit of a length/],
    ["5 Nm", /unit of a torque/],
    ["5 mN", /not a known unit/],
    ["1,23,4", /not a number/],
    ["12 34", /not a known unit/],
    ["heavy", /"heavy" is not a number/],
    [true, /TRUE is not a number/],
    [1e300, /physical range/],
    [NaN, /physical range/],
    ["9".repeat(300), /limit is 200/],
  ])("%s is refused", (cell, message) => {
    expect(failure("SCREW.TORQUE", cell, 5, 1)).toMatch(message);
    expect(failure("SCREW.TORQUE", cell, 5, 1)).toMatch(/^#VALUE! force: /);
  });

  test("the rest of a range settles text that reads two ways", () => {
    expectNear(forces([["1,500"], ["2,5"]])[0], 1.5);
    expectNear(forces([["1,500"], ["2.5 kN"]])[0], 1500);
    expect(forces([["1,500"], ["2,5"], ["2.5"]])[0]).toBeInstanceOf(CellError);
    expect(forces([["1,500"], [2.5]])[0]).toBeInstanceOf(CellError);
  });

  test("other kinds convert", () => {
    expectNear(call("SCREW.SPEED", "40 m/min", "2 cm"), 2000);
    for (const speed of ["1200 1/min", "1200 min⁻¹", "1200 min^-1", "1200 U/min", "1200rpm", "1200/min", "20 1/s"]) {
      expectNear(call("SCREW.FEED", speed, 5), 100);
    }
    expect(failure("SCREW.FEED", "12001/min", 5)).toMatch(/two ways/);
    expectNear(call("SCREW.POWER", "1 kNm", "1 rad/s"), 1);
    expectNear(call("SCREW.POWER", "1 lbf·ft", "1000 rad/s"), 1.3558179483314);
    expectNear(call("SCREW.TENSILELOAD", "1 in", "1000 psi"), (Math.PI / 4) * 4448.2216152605);
  });

  test("a share is 0.95, 95 or 95 %", () => {
    for (const reliability of [0.95, 95, "95 %", "0,95"])
      expectNear(call("BALLSCREW.LIFE", 1000, 1000, undefined, reliability), 620000);
    expect(failure("TR.TORQUE", 1000, "Tr24x5", 0.1, 1.07)).toMatch(/bearingEfficiency: 1.07 is out of range/);
    expect(failure("SCREW.TORQUE", 1000, 5, "120 %")).toMatch(/out of range/);
  });
});

describe("blanks and errors", () => {
  test.each([0, null, "", "  "])("%j is not given where optional, and an error where required", (blank) => {
    expectNear(call("BALLSCREW.LIFE", 2000, 1000, blank, blank, blank, blank), 8e6);
    expect(failure("TR.PTR", blank, 40, "Tr24x5")).toMatch(/^#VALUE! force: it is blank/);
    expect(failure("TR.PTR", 6800, 40, blank)).toMatch(/^#VALUE! thread: it is blank/);
    expect(callRange("TR.DIM", "Tr24x5", blank)).toHaveLength(9);
  });

  test("an error in an input passes through, in every shape that hosts use", () => {
    expect(failure("TR.PTR", new CellError("#N/A", "no such part"), 40, "Tr24x5")).toBe("#N/A no such part");
    expect(failure("TR.PTR", 1, { code: "#DIV/0!" }, "Tr24x5")).toBe("#DIV/0! ");
    expect(
      failure("BALLSCREW.MEANLOAD", [
        [1, 2],
        [{ type: "Error", basicValue: "#REF!" }, 2],
      ]),
    ).toBe("#REF! ");
    expect(failure("TR.DIM", "Tr24x5", { code: "#NAME?" })).toBe("#NAME? ");
  });
});

describe("broadcasting", () => {
  test("a column against a row is a table", () => {
    expect(callRange("SCREW.SPEED", [[10], [20]], [[5, 10, 20]])).toEqual([
      [120, 60, 30],
      [240, 120, 60],
    ]);
  });

  test("a bad cell spoils only its own result", () => {
    expect(callRange("SCREW.SPEED", [[10], ["x"], [null], [20]], 5).flat()).toEqual([
      120,
      expect.any(CellError),
      expect.any(CellError),
      240,
    ]);
  });

  test("a range that is too short gives #N/A where it ends", () => {
    const result = callRange("SCREW.SPEED", [[10], [20], [30]], [[5], [10]]).flat();
    expect(result).toEqual([
      120,
      120,
      expect.objectContaining({ code: "#N/A", message: expect.stringMatching(/^lead/) }),
    ]);
  });

  test("a result that would hang the host is refused", () => {
    const row = Array(100_000).fill(5);
    expect(
      failure(
        "SCREW.SPEED",
        row.map((cell) => [cell]),
        [row],
      ),
    ).toMatch(/100000 by 100000/);
  });
});

describe("threads", () => {
  test.each([
    ["Tr24x5", 24, 5, 5, 18.5],
    ["24 x 5", 24, 5, 5, 18.5],
    ["TR8x8(P2) LH", 8, 8, 2, 5.5],
    ["tr. 20 × 8 p4", 20, 8, 4, 15.5],
    ["Tr24x5LH", 24, 5, 5, 18.5],
    ["Tr 8x1,5", 8, 1.5, 1.5, 6.2],
    ["Tr 40x7-7e", 40, 7, 7, 32],
    ["Tr 40x14 2 start", 40, 14, 7, 32],
    ["Tr 120x14", 120, 14, 14, 104],
    ["DIN 103 Tr. 12 x 3 x 1000mm", 12, 3, 3, 8.5],
    ["T8x2", 8, 2, 2, 5.5],
    ["Sq32x8 P4", 32, 8, 4, 28],
    ["Tr 23x5.5", 23, 5.5, 5.5, 16.5],
    ["1/2-10 ACME 2 start", 12.7, 5.08, 2.54, 9.652],
    ["ACME 1 1/2-4", 38.1, 6.35, 6.35, 31.242],
    ['0.375"-12 Acme-2G LH', 9.525, 25.4 / 12, 25.4 / 12, 9.271 - 25.4 / 12],
    ["1-5 acme", 25.4, 5.08, 5.08, 19.812],
    ["1/2-10ACME2start", 12.7, 5.08, 2.54, 9.652],
  ])("%s", (designation, ...expected) => {
    callRange("TR.DIM", designation, [["d", "lead", "pitch", "d3"]])[0].forEach((value, index) =>
      expectNear(value, expected[index]),
    );
  });

  test.each([
    ["T8", /no lead/],
    ["T8x8", /pitch/],
    ["T8x4", /pitch/],
    ["Tr8x8", /pitch/],
    ["Tr20x9 P4", /multiple/],
    ["Tr20x0", /above 0/],
    ["Tr20x8 P4 3 start", /2 starts/],
    ["Tr400x48 P48", /44 mm/],
    ["1/2-0 ACME", /no thread/],
    [24, /no thread/],
  ])("%s is refused", (designation, message) => expect(failure("TR.LEADANGLE", designation)).toMatch(message));

  test("the table of DIN 103 for Tr24x5", () => {
    expect(Object.fromEntries(callRange("TR.DIM", "Tr24x5"))).toEqual({
      d: 24,
      pitch: 5,
      lead: 5,
      starts: 1,
      d2: 21.5,
      d3: 18.5,
      D1: 19,
      D4: 24.5,
      H1: 2.5,
    });
  });
});

test.each([
  [0.25, ["fixed-free", 1, "Euler I", "fest-frei", "Free / Fixed"]],
  [1, ["pinned-pinned", "2", "Euler 2", "euler II", "los-los", "supported-supported", "simple–simple"]],
  [2.046, ["fixed-pinned", 3, "Euler III", "fest-los", "fixed-supported"]],
  [4, ["FIXED FIXED", 4, "Euler IV", "fest-fest"]],
])("the mountings with factor %d", (factor, spellings) => {
  const pinned = (Math.PI ** 2 * 210000 * ((Math.PI * 20 ** 4) / 64)) / 3000 ** 2;
  for (const mounting of spellings) expectNear(call("SCREW.BUCKLING", 20, 3000, mounting), factor * pinned);
});

test.each([5, -1, 0.1, "fixed", "pinned-free"])("%s is no mounting", (mounting) => {
  expect(failure("SCREW.BUCKLING", 20, 3000, mounting)).toMatch(/mounting: .* fixed-free/);
});
