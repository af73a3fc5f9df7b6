import { findJack } from "../../src/jack/jacks";
import { inputPower, inputTorque, linearSpeed, maxPower } from "../../src/jack/performance";
import printed from "./servomech-jack-torques.json";

const RATIOS = ["RV", "RN", "RL"];

const rows = printed.rows.map(([gear, screw, loads, speed, linearSpeeds, torques]) => {
  const jacks = RATIOS.map((ratio) => findJack(`${gear} BS ${screw} Mod.A ${ratio}`));
  const points = loads.flatMap((load) => jacks.map((jack) => ({ jack, force: 1000 * load, speed })));
  return { jacks, speed, linearSpeeds, torques, points };
});

function meets({ jack, force, speed }, torque) {
  return Math.abs(inputTorque(jack, force, speed) / torque - 1) <= 0.03;
}

function describePoint({ jack, force, speed }) {
  return `${jack.id}, ${force} N, ${speed}/min`;
}

/** The blanks of a row are shifted in the source, so its torques are laid over its points in order, from the right. */
function align({ points, torques }) {
  const left = [...torques];
  const blanks = points.toReversed().filter((point) => !(meets(point, left.at(-1)) && left.pop()));
  return { blanks, left };
}

test("every torque of a fully printed row follows from the efficiencies within 3 %", () => {
  const full = rows.filter(({ torques }) => torques.length === 9);
  expect(full.flatMap(({ torques }) => torques)).toHaveLength(1035);
  const missed = full.flatMap(({ points, torques }) => points.filter((point, index) => !meets(point, torques[index])));
  expect(missed.map(describePoint)).toEqual([]);
});

test("so does every torque of a row with blanks", () => {
  expect(rows.flatMap((row) => align(row).left)).toEqual([]);
});

test("a blank is a point above the maximum power", () => {
  const blanks = rows.flatMap((row) => align(row).blanks);
  expect(blanks).toHaveLength(rows.reduce((sum, { torques }) => sum + 9 - torques.length, 0));
  const permitted = blanks.filter(({ jack, force, speed }) => inputPower(jack, force, speed) <= maxPower(jack, speed));
  expect(permitted.map(describePoint)).toEqual([]);
});

test("a printed point is not above the maximum power by more than the 3 % of its torque", () => {
  const running = rows.filter(({ speed }) => speed > 0);
  const shown = running.flatMap((row) => row.points.filter((point) => !align(row).blanks.includes(point)));
  const above = shown.filter(({ jack, force, speed }) => inputPower(jack, force, speed) > 1.03 * maxPower(jack, speed));
  expect(above.map(describePoint)).toEqual([]);
});

test("every printed linear speed follows from the ratio, to its one decimal", () => {
  const misses = rows.flatMap(({ jacks, speed, linearSpeeds }) =>
    linearSpeeds.map((feed, index) => Math.abs(linearSpeed(jacks[index], speed) - feed)),
  );
  expect(misses).toHaveLength(378);
  expect(Math.max(...misses)).toBeLessThan(0.0501);
});

// Section 2.2, for RV, RN and RL.
test.each([
  ["MA 5 BS 16x5", [1.25, 0.31, 0.21]],
  ["MA 10 BS 25x5", [1.0, 0.25, 0.2]],
  ["MA 25 BS 32x10", [1.67, 0.56, 0.42]],
  ["MA 50 BS 40x10", [1.43, 0.71, 0.36]],
  ["MA 5 BS 16x10", [2.5, 0.63, 0.42]],
  ["MA 10 BS 25x10", [2.0, 0.5, 0.4]],
  ["MA 25 BS 32x20", [3.33, 1.11, 0.83]],
  ["MA 50 BS 40x20", [2.86, 1.43, 0.71]],
  ["MA 100 BS 50x10", [1.25, 0.42, 0.31]],
  ["MA 150 BS 63x10", [1.25, 0.42, 0.31]],
  ["MA 200 BS 80x10", [1.25, 0.42, 0.31]],
  ["MA 350 BS 100x16", [1.5, 1.0, 0.5]],
  ["MA 100 BS 50x20", [2.5, 0.83, 0.63]],
  ["MA 150 BS 63x20", [2.5, 0.83, 0.63]],
  ["MA 200 BS 80x20", [2.5, 0.83, 0.63]],
  ["MA 350 BS 100x20", [1.87, 1.25, 0.62]],
])("%s travels as printed for a turn of the input", (name, travels) => {
  const misses = RATIOS.map((ratio, index) =>
    Math.abs(linearSpeed(findJack(`${name} Mod.A ${ratio}`), 60) - travels[index]),
  );
  expect(Math.max(...misses)).toBeLessThan(0.00501);
});
