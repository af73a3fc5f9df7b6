import fc from "fast-check";
import { readDriveRecord } from "../../../functions/cells/spectrum/drive-record";
import { readHeading, SPELLINGS } from "../../../functions/cells/spectrum/roles";
import { progressOf } from "../../../functions/cells/spectrum/running";
import { fold } from "../../../src/wording";
import { call, expectNear, failure } from "../call";

const ladder = (count, from, step) => Array.from({ length: count }, (_, index) => from + index * step);
/** A table from its columns, each of which starts with its head. */
const table = (...columns) => columns[0].map((_, row) => columns.map((column) => column[row]));

test("no two roles share a spelling, and each spelling leads to its own role", () => {
  const spellings = Object.entries(SPELLINGS).flatMap(([role, others]) =>
    [role, ...others.split(", ")].map((spelling) => [spelling, role]),
  );
  const keys = spellings.map(([spelling]) => fold(spelling));
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
  expect(spellings.map(([spelling]) => [spelling, readHeading(spelling)?.role])).toEqual(spellings);
});

test.each([
  ["ActPos", "position"],
  ["Axes.Axis 1.ActVelo", "feed"],
  ["ActTorque", "torque"],
  ["X_CurrentFeedback", "current"],
  ["Iq [A]", "current"],
  ["I [A]", "current"],
  ["Pos [mm]", "position"],
  ["Extension", "position"],
  ["Drehmoment M [Nm]", "torque"],
  ["Torque (T)", "torque"],
  ["Dauer t [s]", "duration"],
  ["Speed v", "feed"],
  ["Time q", "share"],
  ["% of time", "share"],
  ["Revolution (rpm)", "speed"],
  ["Revolutions", undefined],
  ["Mass F", undefined],
  ["Running time [s]", "time"],
  // As a speed, it would hide the top speed from its checks.
  ["Mean speed", undefined],
  ["% of stroke", undefined],
  ["Force Fr [N]", undefined],
  ["SetPos", undefined],
  ["Motor load", undefined],
])("%s heads a column of %s", (head, role) => expect(readHeading(head)?.role).toBe(role));

test.each([
  [[0, 1, 5], false, "running"],
  [ladder(21, 2, 2), false, "running"],
  [ladder(6, 2, 2), false, "unclear"],
  [[1, 2, 4, 7, 11, 16, 22, 29], false, "unclear"],
  [[...ladder(30, 1, 1), ...ladder(30, 1, 1)], false, "unclear"],
  [ladder(8, 8, -1), false, "unclear"],
  [ladder(40, 5, 0.1).map(Math.floor), false, "unclear"],
  [ladder(40, 5, 1).flatMap((position) => [position, position - 0.01]), true, "unclear"],
  [[10, 20, 30, 40], false, "steps"],
  [[0, 5, 5, 5], false, "steps"],
  [[1, 3, 2, 5, 1, 4, 2, 6, 3], false, "steps"],
  [[0, 10, 20, 30, 20, 10, 0], true, "running"],
  [ladder(30, 100, -2), true, "running"],
  [[80, 20, -100, 80, 20, -100], true, "steps"],
])("%j (may return: %s) is %s", (entries, mayReturn, progress) =>
  expect(progressOf(entries, mayReturn)).toBe(progress),
);

describe("4 N·m for 1 s, 1 N·m for 4 s and a pause of 5 s", () => {
  const torques = [4, 1, 0, 0];
  test.each([
    ["Time [s]", 0, 1, 5, 10],
    ["Zeit [ms]", 0, 1000, 5000, 10_000],
    ["timestamp", -2, -1, 3, 8],
    ["Uhrzeit", "23:59:58", "23:59:59", "00:00:03", "00:00:08"],
    ["Time", ...["00", "01", "05", "10"].map((second) => `2026-06-01T08:00:${second}Z`)],
  ])("under %s", (...times) =>
    expectNear(call("MOTOR.RMS", table(times, ["M", ...torques], ["Following error", 3, 2, 1, 2])), Math.sqrt(2)),
  );
});

test("evenly sampled torques give their plain RMS, wherever the clock starts", () => {
  const torques = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 22, maxLength: 60 });
  fc.assert(
    fc.property(torques, fc.integer({ min: -5, max: 5000 }), (samples, start) => {
      const held = [3, ...samples];
      const range = table(["Time", ...ladder(held.length + 1, start, 1)], ["Torque", ...held, 1]);
      expectNear(call("MOTOR.RMS", range), Math.hypot(...held) / Math.sqrt(held.length));
    }),
    { seed: 1, numRuns: 50 },
  );
});

test("samples within one tick of a coarse clock all count", () =>
  expectNear(call("MOTOR.RMS", table(["timestamp", 0, 0, 0, 0, 1], ["torque", 4, 4, 4, 1, 0])), 3.5));

describe("500 N over 80 mm, 10 kN over 20 mm and 300 N over 100 mm", () => {
  const force = ["Load", 500, 10_000, 300, 0];
  const mean = Math.cbrt((80 * 500 ** 3 + 20 * 10_000 ** 3 + 100 * 300 ** 3) / 200);
  test.each([
    [
      [
        ["Time", 0, 4, 14, 18],
        ["Weg", 0, 80, 100, 0],
      ],
    ],
    [
      [
        ["Time", 0, 4, 14, 18],
        ["ActPos", 0, 80, 100, 0],
        ["ActVelo", 20, 2, 25, 0],
        ["Strain", 1, 7, 1, 0],
      ],
    ],
    [[["Position", 0, 80, 100, "0 mm"]]],
    [
      [
        ["Weg", 0, 80, 100, 200],
        ["Torque [Nm]", 1, 9, 1, 0],
      ],
    ],
  ])("beside %j", (columns) => expectNear(call("BALLSCREW.MEANLOAD", table(force, ...columns)), mean));
});

test("a record that starts with a row of zeros keeps its start", () => {
  const range = table(["Time", ...ladder(7, 0, 1)], ["Force", 0, 9, 9, 9, 9, 9, 0], ["rpm", 0, 60, 60, 60, 60, 60, 0]);
  expectNear(call("BALLSCREW.MEANSPEED", range), 50);
});

const TIME = ["Time", 0, 1, 2, 3];
const FORCE = ["Force", 5, 6, 5, 6];
test.each([
  ["BALLSCREW.MEANLOAD", [TIME, ["Torque", 1, 2, 1, 2]], /SCREW.TRACE/],
  ["BALLSCREW.MEANLOAD", [TIME, ["Load [%]", 1, 2, 1, 2]], /SCREW.TRACE/],
  ["BALLSCREW.MEANLOAD", [TIME, FORCE, ["Channel 3", 1, 2, 1, 2]], /Channel 3/],
  ["BALLSCREW.MEANLOAD", [TIME, FORCE, ["Pos", 1, 9, 10, 2]], /"Pos"/],
  ["BALLSCREW.MEANLOAD", [TIME, FORCE, ["rpm", 1, 1, 1, 1], ["Sensor [kN]", 1, 2, 1, 2]], /Sensor/],
  ["BALLSCREW.MEANLOAD", [TIME, FORCE, ["X_Pos", 1, 2, 3, 4], ["Y_Pos", 1, 1, 1, 1]], /X_Pos.*Y_Pos/],
  ["BALLSCREW.MEANLOAD", [TIME, FORCE, ["Position", 0, 1, 2, 3], ["Feed", 60, 60, 60, 0]], /unit/],
  ["BALLSCREW.MEANLOAD", [TIME, ["Force", 5, null, 5, 6]], /row 3 has no force/],
  [
    "BALLSCREW.MEANLOAD",
    [
      ["Time", 0, 1, 2, 3],
      ["Force", 0, 6, 5, 6],
    ],
    /"timestamp"/,
  ],
  ["BALLSCREW.MEANLOAD", [ladder(5, 0, 1000), [1, 2, 1, 2, 1]], /no header/],
  ["MOTOR.RMS", [ladder(4, 0, 0.5), [4, 1, 1, 1]], /no header/],
  ["MOTOR.RMS", [TIME, ["Torque [%]", 1, 2, 1, 2]], /rated torque/],
  ["MOTOR.RMS", [TIME, ["Iq", 1, 2, 1, 2]], /torque constant/],
  [
    "MOTOR.RMS",
    [
      ["Time", 2, 1, 3],
      ["Torque", 1, 2, 1],
      ["Repeats", 1, 9, 1],
    ],
    /Repeats/,
  ],
])("%s refuses %j", (name, columns, message) => expect(failure(name, table(...columns))).toMatch(message));

describe("a drive's record", () => {
  const design = { lead: 10, torqueConstant: 0.5, ratedTorque: 4 };
  const [time, torque, speed] = [
    ["Time", 0, 1, 2, 3],
    ["Torque", 2, 0, -1, 0],
    ["Speed", 600, 0, -600, 0],
  ];
  test.each([
    [[time, torque, speed], {}],
    [[time, ["Iq", 4, 0, -2, 0], ["ActVelo", 100, 0, -100, 0]], {}],
    [[time, ["Torque [%]", 50, 0, -25, 0], ["ActPos", 0, 100, 100, 0]], {}],
    [[torque, speed], { sampleTime: 1 }],
  ])("%j", (columns, more) => {
    const samples = readDriveRecord(table(...columns), { ...design, ...more }).slice(0, 3);
    expect(samples).toEqual([
      { torque: 2, speed: 600, time: 1 },
      { torque: 0, speed: 0, time: 1 },
      { torque: -1, speed: -600, time: 1 },
    ]);
  });
  test.each([
    [[torque, speed], /sample time/],
    [[time, torque], /motion/],
    [[time, ["Iq", 4, 0, 2, 0], speed], /torque constant/],
    [[time, ["Torque [%]", 50, 0, 25, 0], speed], /rated torque/],
  ])("%j lacks something", (columns, message) =>
    expect(() => readDriveRecord(table(...columns), { lead: 10 })).toThrow(message),
  );
});
