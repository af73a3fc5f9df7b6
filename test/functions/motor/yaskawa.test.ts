import { check, select } from "../design/design-tables";

const AXIS = { screw: "FEM-E-C 20x5", mass: 50, feed: 200, acceleration: 2000, length: 600, stroke: 400 };
const LEVEL = { ...AXIS, orientation: "horizontal", "guide friction": 0.01 };
const LIFT = { ...AXIS, orientation: "vertical" };

describe("a built-in motor without brake torque or curve", () => {
  test("passes a level axis within its ratings", () => {
    const rows = check("MOTOR", "SGM7J-04A", LEVEL);
    expect([rows.Overall.Verdict, rows["RMS torque"].Limit, rows["Peak torque"].Limit]).toEqual(["OK", 1.27, 4.46]);
  });

  test.each([
    ["Brake", LIFT],
    ["Speed", { ...LEVEL, feed: 300 }],
    ["RMS torque", { ...LEVEL, temperature: -10 }],
  ])("leaves %s open where its figures end", (row, design) => {
    expect(check("MOTOR", "SGM7J-04A", design)[row].Verdict).toBe("OPEN");
  });

  test("is never selected as OK for a lift", () => {
    const rows = select("MOTOR", LIFT, undefined, undefined, 100).filter(({ Maker }) => Maker === "Yaskawa");
    expect(new Set(rows.map(({ Verdict }) => Verdict))).toEqual(new Set(["OPEN"]));
  });
});
