import { readFileSync } from "node:fs";
import { checkAxis, THK_AXIS } from "./axis-rig";

const asThk = { ...THK_AXIS, "bearing efficiency": 1 };
const rows = checkAxis(asThk);
const error = rows["Position error"].value;
const ours = {
  Life: rows.Life.value,
  "Load inertia": rows["Inertia ratio"].value,
  "Peak torque": rows["Peak torque"].value,
  "RMS torque": rows["RMS torque"].value,
  "Lead error": error - rows.Deflection.value,
  Warming: checkAxis({ ...asThk, "temperature rise": 5 })["Position error"].value - error,
};
const manual = readFileSync("docs/axis.md", "utf8");

test.each(Object.keys(ours))("the manual prints our %s", (name) => {
  const line = manual.split("\n").find((one) => one.startsWith(`| ${name}`));
  expect(Number(line.split("|")[3].replace(/\s/g, "")) / ours[name]).toBeCloseTo(1, 2);
});

test("the manual prints the peak torque with the bearings' loss", () => {
  expect(manual).toContain(`${checkAxis(THK_AXIS)["Peak torque"].value.toFixed(2)} N·m`);
});

test("each figure is THK's once the stated difference is taken out", () => {
  const inertial = (80 * 6.667 * 0.04) / (2 * Math.PI);
  const peak = ours["Peak torque"] - inertial * (1 / rows.Efficiency.value - 1);
  const squares = 7.5 * ours["RMS torque"] ** 2 - 2 * 0.15 * (ours["Peak torque"] ** 2 - peak ** 2);
  const near = (figure, printed) => expect(Math.abs(figure / printed - 1)).toBeLessThan(0.01);
  near(ours.Life, 171000);
  near(ours["Load inertia"], 3.39);
  near(peak, 4.73);
  near(Math.sqrt(squares / 7.5), 1.305);
  near((ours["Lead error"] * 50) / 52, 167);
  near((ours.Warming * 12) / 11, 60);
});
