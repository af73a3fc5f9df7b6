import { customFunctions } from "../../functions";
import { ARM, BARE, catalogOf, cycleOf, ROUND } from "../functions/motor/motor-rig";
import { draw, heightAt, labelled, near } from "./draw";

/** A motor in phases of [N·m, min⁻¹]. */
function drawPhases(motor, ...phases) {
  const spectrum = cycleOf(...phases.map(([torque, speed]) => [(0.8 * torque) / ARM, speed / 6, 1]));
  const [name, catalog] = typeof motor === "string" ? [motor] : [motor.Part, catalogOf(motor)];
  return draw("MOTOR.CHECK", name, BARE, spectrum, catalog).motor;
}

const failing = ({ marks }) => marks.filter(({ label }) => /^\d+$/.test(label)).map(({ fails }) => fails);
const STEPPER = { Part: "S", "Holding torque": 0.59, "Rotor inertia": 8.2e-6 };

test("the user's curve is the limit, and one torque fails only at the speed where the curve is below it", () => {
  const chart = drawPhases({ ...ROUND, "Torque at 1000": 12, "Torque at 3000": 6 }, [8, 1000], [8, 2900]);
  const limit = labelled(chart, "Peak limit");
  expect([0, 1000, 3000].map((speed) => heightAt(limit, speed))).toEqual([12, 12, 6].map(near));
  expect(failing(chart)).toEqual([false, true]);
});

test("a winding's limit falls from the printed 30 N·m to what MOTOR.TORQUE gives at 3000 min⁻¹", () => {
  const limit = labelled(drawPhases("BM 102 L8 400 V", [5, 1000]), "Peak limit");
  expect(heightAt(limit, 0)).toEqual(near(30));
  expect(heightAt(limit, 3000)).toEqual(near(customFunctions["MOTOR.TORQUE"]([["BM 102 L8 400 V"]], [[3000]])[0][0]));
  expect(heightAt(limit, 3000)).toBeLessThan(15);
});

test("a stepper's phases stand against half its curve", () => {
  const chart = drawPhases({ ...STEPPER, "Torque at 300": 0.5, "Torque at 1200": 0.15 }, [0.2, 300], [0.2, 1200]);
  expect(heightAt(labelled(chart, "With reserve"), 300)).toEqual(near(0.25));
  expect(failing(chart)).toEqual([false, true]);
});

test("a stepper without a curve shows its holding torque alone", () => {
  const chart = drawPhases(STEPPER, [0.2, 300], [0.7, 300]);
  expect(chart.lines.map(({ points }) => points[0].y)).toEqual([0.59]);
  expect(failing(chart)).toEqual([false, true]);
});

test.each([
  ["THK WTF 2040-2", 1000, 1500],
  ["87 30 005", 50, 500],
])("an axis on %s shows its motor and its screw, with the figures of its own check", (screw, feed, speed) => {
  const design = { mass: 80, orientation: "horizontal", "guide friction": 0.003, length: 1100, mounting: 3 };
  const moves = [800, -800].map((travel) => [travel, feed, 6667, 15, 2]);
  const { motor, buckling, rows } = draw("AXIS.CHECK", screw, "SGM7A-30A", design, moves);
  expect(motor.marks[0]).toMatchObject({ x: near(speed), y: near(rows["RMS torque"].value) });
  expect(buckling.findings[0].limit).toEqual(near(rows.Buckling.limit));
});
