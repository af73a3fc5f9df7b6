import { rowsOf } from "../ballscrew/ballscrew-tables";
import { call, failure } from "../call";

describe("a drag torque test", () => {
  // Class 3 allows ±25 % of 2 N·m over a travel of up to 40 diameters.
  const rows = (readings) => rowsOf("DRAGTORQUE", [readings], 2, 3, 1200, 40);
  const READINGS = [1.6, 2.2, 1.9];

  test("gives the farthest reading, the mean and the variation", () => {
    const table = rows(READINGS);
    expect(table["Torque deviation"].Value).toBeCloseTo(-20, 9);
    expect(table["Mean torque"].Value).toBeCloseTo(1.9, 9);
    expect(table["Torque variation"].Value).toBeCloseTo(15, 9);
  });

  test("passes readings on both limits, and reports the upper one", () => {
    expect(rows([1.5, 2.5])["Torque deviation"]).toMatchObject({ Value: 25, Limit: 25, Verdict: "OK" });
  });

  test("stays open with one reading", () => {
    expect(rows([2])["Torque deviation"].Verdict).toBe("OPEN");
  });
});

describe("a stiffness test", () => {
  test("judges both figures of test E13", () => {
    const { Rnu1, Rnu2 } = rowsOf("MEASUREDSTIFFNESS", 4000, 5, 21, 780);
    expect(Rnu1).toMatchObject({ Value: 800, Verdict: "OK" });
    expect(Rnu2).toMatchObject({ Value: 750, Verdict: "FAIL" });
  });

  test("stays open without the agreed stiffness", () => {
    expect(rowsOf("MEASUREDSTIFFNESS", 4000, 5, 21).Rnu1).toMatchObject({ Value: 800, Verdict: "OPEN" });
  });

  test("refuses equal deflections", () => {
    expect(failure("BALLSCREW.MEASUREDSTIFFNESS", 4000, 5, 5)).toMatch(/deflection2: 5 µm is not above deflection1/);
  });

  test("believes up to 20 000 N/µm", () => {
    expect(rowsOf("MEASUREDSTIFFNESS", 20000, 1, 21).Rnu1.Value).toBe(20000);
    expect(failure("BALLSCREW.MEASUREDSTIFFNESS", 20001, 1, 21)).toMatch(
      /Rnu1 would be 20001 N\/µm.*deflections in µm/,
    );
  });
});

describe("a tolerance", () => {
  test("of the nut's face and of its body is 20 µm at 50 mm in class 5", () => {
    expect(["E9", "E10"].map((name) => call("BALLSCREW.TOLERANCE", name, 5, 50))).toEqual([20, 20]);
  });

  test.each([
    [["E8.2", 5], /size: .*For E8\.2, give the nominal diameter in mm/],
    [["E9", 5], /size: .*For E9, give the nut's flange diameter in mm/],
    [["E10", 5], /size: .*For E10, give the nut's outer diameter in mm/],
    [["E12", 5], /size: .*For E12, give the nominal drag torque in N·m/],
    [["E12", 5, 2], /size2: .*give the useful travel in mm/],
    [["E4", "T5"], /E4 is for positioning screws of class 0 to 5\. .*class 5 is tested by ep/],
    [["E2", 5, 6301], /up to 6300 mm, not 6301 mm\. Agree a limit with the maker/],
    [["E5", 5, 20, 2020], /a slenderness over 0 and up to 100, not 101\. /],
    [["E11", 10], /has no figure for class 10\. It has one/],
    [["E12", 5, 2, 2440, 40], /2440 mm is 61 diameters\. Agree a limit with the maker/],
    [["E12", 5, 0.5, 5000, 80], /class 5 at a drag torque of 0\.5 N·m \(travel over 4000 mm\)\. It has none for any/],
  ])("of %j says what is missing", (args, message) => {
    expect(failure("BALLSCREW.TOLERANCE", ...args)).toMatch(message);
  });
});
