import { callRange, failure } from "../call";

const result = (name, ...args) => callRange(name, ...args)[0][0];

// 4000 N for a quarter of the turns, and 1000 N for the rest
const MEAN_LOAD = Math.cbrt((4000 ** 3 + 3 * 1000 ** 3) / 4);

// prettier-ignore
test.each([
  [[["Axial load Fa [N]", "Speed n [rpm]", "Time ratio q [%]"], [4000, 500, 50], [1000, 1500, 50]]],
  [[["Operating condition", "Axial load (kN)", "Revolution (rpm)", "Loading time ratio (%)"], [1, 4, 500, 50], [2, 1, 1500, 50]]],
  [[["Cutting force [N]", "Speed v [m/min]", "% of time"], [4000, 1, 50], [1000, 3, 50]]],
  [[["Force [N]", 4000, 1000], ["Speed [rpm]", 500, 1500], ["Time [s]", 2, 2]]],
  [[["Phase", "Cut", "Return"], ["Kraft", "4 kN", "1 kN"], ["Drehzahl", 500, 1500], ["Zeitanteil", 50, 50]]],
  [[["Force", "kN", 4, 1], ["Speed", "rpm", 500, 1500], ["Duration", "s", 2, 2]]],
  // These are names of phases, and no heads.
  [[["Phase", "Force", "Speed", "Time"], ["Load", 4000, 500, 2], ["Feed", 1000, 1500, 2]]],
  [[["Load", 4000, 500, 2], ["Feed", 1000, 1500, 2]]],
])("the spectrum %j is read", (spectrum) => {
  expect(result("BALLSCREW.MEANLOAD", spectrum)).toBeCloseTo(MEAN_LOAD, 6);
});

test("a spectrum on its side with a bad cell is refused", () => {
  const spectrum = [
    ["Force [N]", 4000, "heavy"],
    ["Time [s]", 2, 2],
  ];
  expect(failure("BALLSCREW.MEANLOAD", spectrum)).toMatch(/#VALUE!.*heavy/);
});

test("a move's heads may carry their symbols", () => {
  const moves = [
    ["Distance s [mm]", "Velocity v [m/s]", "Acceleration a [m/s²]"],
    [500, 0.25, 1],
  ];
  const design = Object.entries({ "Mass m": 400, orientation: "vertical" });
  expect(callRange("SCREW.CYCLE", moves, design)[1][1]).toBeCloseTo(400 * (9.80665 + 1), 6);
});

test.each(["8 million", "8 Mio. Umdrehungen", "8e6 rev", "8,000,000 revolutions"])("%s double the rating", (life) => {
  expect(result("BALLSCREW.REQUIREDRATING", life, 2000)).toBeCloseTo(4000, 6);
});

test("a life in metres is no number of revolutions", () => {
  expect(failure("BALLSCREW.REQUIREDRATING", "8 m", 2000)).toMatch(/#VALUE!.*length/);
});

test.each([
  ["Rotguss Rg7", "Rg7"],
  ["bronze (CuSn12)", "CuSn12"],
  ["Kunststoff PA6", "plastic"],
])("%s is %s", (written, material) => {
  expect(result("TR.MAXSPEED", "Tr20x4", written)).toBe(result("TR.MAXSPEED", "Tr20x4", material));
  expect(result("TR.MAXSPEED", "Tr20x4", written)).toBeGreaterThan(0);
});
