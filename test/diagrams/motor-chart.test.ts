import { ARM, BARE, catalogOf, cycleOf, ROUND } from "../functions/motor/motor-rig";
import { drawInBoth, ending, expectScaleUpTo, findingsOf, holding, near, ONLY_HARDEST, through } from "./draw";

/** The round motor in phases of [N·m, min⁻¹, s], through a lead of 10 mm at an efficiency of 0.8. */
function drawRound(phases, changes = {}) {
  const spectrum = cycleOf(...phases.map(([torque, speed, time = 1]) => [(0.8 * torque) / ARM, speed / 6, time]));
  return drawInBoth("MOTOR.CHECK", "Round", BARE, spectrum, catalogOf({ ...ROUND, ...changes }));
}

const GENTLE = [
  [6, 600, 1],
  [2, 1800, 3],
];
const failing = ({ marks }) => marks.map(({ fails }) => fails);

test("the limits end at rated speed, and the scales hold them", () => {
  const { motor, titles } = drawRound(GENTLE);
  expect(motor.lines).toEqual([
    { label: ["Peak limit", "Spitzengrenze"], role: "main", points: through([0, 12], [3000, 12], [3000, 0]) },
    { label: ["RMS limit", "Effektivgrenze"], role: "limit", points: through([0, 4], [3000, 4]) },
  ]);
  expectScaleUpTo(motor.x, 3000);
  expectScaleUpTo(motor.y, 12);
  expect([...titles, motor.x.title, motor.y.title]).toEqual([
    ["Motor cycle", "Motorzyklus"],
    ["Motor speed, min⁻¹", "Motordrehzahl, min⁻¹"],
    ["Torque, N·m", "Drehmoment, N·m"],
  ]);
  expect(findingsOf(motor)).toEqual(["RMS torque", "Peak torque", "Speed"]);
  expect(motor.note).toEqual(ending("the motor's curve decides", "entscheidet die Motorkennlinie"));
});

test("a winding for S3 25 % may carry half its rated torque as RMS", () => {
  expect(drawRound(GENTLE, { "Duty limit": 25 }).motor.lines[1].points).toEqual(through([0, 2], [3000, 2]));
});

test("each phase is marked with its number, and the RMS at the top speed", () => {
  expect(drawRound(GENTLE).motor.marks).toEqual([
    { x: near(1800), y: near(Math.sqrt((36 * 1 + 4 * 3) / 4)), label: ["RMS", "Effektiv"], fails: false },
    { x: near(600), y: near(6), label: ["1", "1"], fails: false },
    { x: near(1800), y: near(2), label: ["2", "2"], fails: false },
  ]);
});

test("a short overload fails its own phase and not the RMS", () => {
  const { motor } = drawRound([...GENTLE, [15, 600, 0.01]]);
  expect(failing(motor)).toEqual([false, false, false, true]);
  expectScaleUpTo(motor.y, 15);
});

test("a lasting load under the peak limit fails the RMS alone", () => {
  expect(failing(drawRound([[6, 600]]).motor)).toEqual([true, false]);
});

test("past the maximum speed, that limit is drawn and only the phases beyond it fail", () => {
  const { motor } = drawRound(
    [3600, 4200, 4800].map((speed) => [1, speed]),
    { "Max speed": 4200 },
  );
  expect(failing(motor)).toEqual([false, false, false, true]);
  expect(motor.lines[2]).toEqual({
    label: ["Speed limit", "Grenzdrehzahl"],
    role: "limit",
    points: through([4200, 0], [4200, motor.y.to]),
  });
  expectScaleUpTo(motor.x, 4800);
});

test("50 phases are all marked; of 51, only the strongest and the fastest", () => {
  const cycle = (count) => [...GENTLE, ...Array(count - 2).fill([1, 300])];
  expect(drawRound(cycle(50)).motor.marks).toHaveLength(1 + 50);
  const { marks, note } = drawRound(cycle(51)).motor;
  expect(marks.slice(1)).toEqual([
    { x: near(600), y: near(6), fails: false },
    { x: near(1800), y: near(2), fails: false },
  ]);
  expect(note).toEqual(holding(ONLY_HARDEST));
});

test.each(["Rated torque", "Peak torque", "Rated speed"])("a motor without %s is not drawn", (column) => {
  expect(drawRound(GENTLE, { [column]: null }).motor).toEqual(holding([column, column]));
});
