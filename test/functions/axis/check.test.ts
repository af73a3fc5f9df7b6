import { customFunctions } from "../../../functions";
import { block } from "../design/design-tables";
import { axisTable, checkAxis, MOTORS, rowsOf, THK_AXIS, THK_MOVES, THK_SCREW } from "./axis-rig";

const LIFT = { mass: 200, orientation: "vertical" };
const SHAFT = { length: 900, mounting: 3 };
const UP_AND_DOWN = [
  [500, 50, 1000, 0, 60],
  [-500, 50, 1000, 0, 60],
];
const JERKED = [
  ["Travel", "Feed", "Acceleration", "Force", "Dwell", "Jerk"],
  ...UP_AND_DOWN.map((move) => [...move, 5e4]),
];

describe("one table", () => {
  test.each([
    ["BALLSCREW", THK_SCREW, { "life hours": 1000 }, {}],
    ["BALLSCREW", "84 32 332", { preload: 500 }, { counterweight: 150 }],
    ["TR", "Tr30x6", { "nut material": "bronze" }, {}],
  ])("has the rows of %s.CHECK for %s, and those of MOTOR.CHECK", (prefix, screw, own, balance) => {
    const spectrum = customFunctions["SCREW.CYCLE"](JERKED, block({ ...LIFT, ...balance }));
    const shared = { ...SHAFT, ...own, orientation: "vertical", temperature: 20 };
    const forMotor = { ...shared };
    delete forMotor["life hours"];
    const ofScrew = customFunctions[`${prefix}.CHECK`]([[screw]], block(shared), spectrum);
    const motorDesign = block({ ...forMotor, ...balance, screw, "moved mass": 200 });
    const ofMotor = customFunctions["MOTOR.CHECK"]([["Round"]], motorDesign, spectrum, MOTORS);
    const expected = { ...rowsOf(ofScrew), ...rowsOf(ofMotor) };
    delete expected.Overall;
    delete expected["Screw or jack"];
    const rows = checkAxis({ ...shared, ...LIFT, ...balance }, JERKED, screw);
    expect(Object.keys(expected)).toEqual(expect.arrayContaining(["Buckling", "Peak torque"]));
    expect(rows).toMatchObject(expected);
    expect(rows["Screw or jack"]).toBeUndefined();
  });

  test.each([THK_SCREW, "M12"])("names no two rows alike on %s", (screw) => {
    const design = block({ ...THK_AXIS, maker: "HIWIN", "motor maker": "Servomech" });
    const names = customFunctions["AXIS.CHECK"]([[screw]], [["SGM7A-30A"]], design, THK_MOVES).map(([name]) => name);
    expect(names).toEqual(expect.arrayContaining(["Motor maker", "Motor notes"]));
    expect(new Set(names).size).toBe(names.length);
  });

  test("counts m·a once, and the design's force beside the moves' own", () => {
    const moves = UP_AND_DOWN.map(([travel, feed]) => [travel, feed, 0, 100, 1]);
    const rows = checkAxis({ ...LIFT, ...SHAFT, force: 300, acceleration: 2000 }, moves);
    expect(rows["Static load"].value).toBeCloseTo(200 * (9.80665 + 2) + 400, 6);
  });

  test("leaves a sliding nut OPEN for a life that nothing checks", () => {
    expect(checkAxis({ ...LIFT, "life hours": 1000 }, UP_AND_DOWN, "Tr30x6")["Other labels"].verdict).toBe("OPEN");
  });

  test.each([{ feed: 70 }, { acceleration: 3000 }, { speed: 100 }, { "collar diameter": 30 }])(
    "refuses %j",
    (label) => {
      expect(() => checkAxis({ ...LIFT, ...label }, UP_AND_DOWN)).toThrow(/^design/);
    },
  );
});

describe("natural frequency and position error", () => {
  const rowWith = (name, labels, screw?) => checkAxis({ ...THK_AXIS, ...labels }, THK_MOVES, screw)[name];

  test("only inform without a limit", () => {
    const rows = checkAxis(THK_AXIS);
    const twist = (81e9 * Math.PI * 0.0175 ** 4) / (32 * 1.1) / (0.04 / (2 * Math.PI)) ** 2;
    const spring = 1 / (1 / twist + 1e-6 / rows.Stiffness.value);
    expect(rows["Natural frequency"].value).toBeCloseTo(Math.sqrt(spring / 80) / (2 * Math.PI), 6);
    expect([rows["Natural frequency"].verdict, rows["Position error"].verdict]).toEqual(["", ""]);
  });

  test.each([
    ["Natural frequency", { frequency: "50 Hz" }, "OK"],
    ["Natural frequency", { frequency: 57 }, "OPEN"],
    ["Natural frequency", { frequency: 57, "end bearing": "THK BK15" }, "FAIL"],
    ["Natural frequency", { frequency: 50, orientation: 90, counterweight: 80 }, "FAIL"],
    ["Position error", { accuracy: "±0.3 mm", "temperature rise": 5 }, "OK"],
    ["Position error", { accuracy: 200, "temperature rise": 5 }, "FAIL"],
    ["Position error", { accuracy: 120, "tolerance class": "C5" }, "OK"],
    ["Position error", { accuracy: 120, "tolerance class": 1 }, "OPEN"],
    ["Natural frequency", { frequency: 20, "end bearing": "own" }, "OPEN"],
    ["Natural frequency", { frequency: 200, "end bearing": "own" }, "FAIL"],
    ["Position error", { accuracy: 500, "end bearing": "own" }, "OPEN"],
    ["Position error", { "end bearing": "own" }, ""],
  ])("%s with %j is %s", (name, labels, verdict) => {
    expect(rowWith(name, labels).verdict).toBe(verdict);
  });

  test("give no figure where a spring is unknown, and leave the verdict alone", () => {
    const rows = rowsOf(axisTable({ ...THK_AXIS, "end bearing": "own" }));
    expect([rows["Natural frequency"].value, rows.Overall.verdict]).toEqual(["", "OK"]);
  });

  test("are in BALLSCREW.CHECK on request", () => {
    const design = { ...LIFT, ...SHAFT, stroke: 600 };
    const rowsFor = (labels) =>
      rowsOf(customFunctions["BALLSCREW.CHECK"]([[THK_SCREW]], block({ ...design, ...labels })));
    const asked = rowsFor({ frequency: 10, accuracy: 100 });
    expect(asked["Natural frequency"].verdict).toBe("OK");
    expect(asked["Position error"].value).toBeCloseTo(2 * 52 + asked.Deflection.value, 6);
    expect(rowsFor({})["Natural frequency"]).toBeUndefined();
  });
});
