import { callRange, failure } from "../call";
import { block } from "./design-tables";

const WEIGHT = 100 * 9.80665;
const AXIS = { feed: 20, length: 600, mounting: 3 };
const ball = (design) => callRange("BALLSCREW.CHECK", "84 32 332", block({ ...AXIS, ...design }));
const row = (table, name) => table.find(([check]) => check === name);
const MOTOR_AXIS = { screw: "84 32 332", feed: 100, stroke: 500, acceleration: 1000, length: 800 };
const motor = (design) => callRange("MOTOR.CHECK", "BM 102 S 400 V", block({ ...MOTOR_AXIS, ...design }));

test.each([
  [{}, WEIGHT],
  [{ "guide friction": 0.1 }, WEIGHT],
  [{ orientation: "vertical", "guide friction": 0.1 }, WEIGHT],
  [{ Einbaulage: "waagerecht", Führungsreibung: "2 %" }, 0.02 * WEIGHT],
  [{ orientation: "0°", "guide friction": 0.02, force: 500 }, 0.02 * WEIGHT + 500],
  [{ orientation: 30, "guide friction": 0.1 }, WEIGHT * (0.5 + 0.05 * Math.sqrt(3))],
  [{ orientation: -30 }, WEIGHT / 2],
])("100 kg with %j load the screw with %d N", (design, force) => {
  expect(row(ball({ mass: 100, ...design }), "Static load")[1]).toBeCloseTo(force, 6);
});

test.each([
  ["TR.CHECK", "87 30 005", AXIS],
  ["BALLSCREW.CHECK", "84 32 332", AXIS],
  ["JACK.CHECK", callRange("JACK.SELECT", block({ ...AXIS, force: 1000 }))[1][0], AXIS],
  ["MOTOR.CHECK", "BM 102 S 400 V", MOTOR_AXIS],
])("%s names the orientation that it assumes", (name, part, axis) => {
  const overall = (design) => row(callRange(name, part, block({ ...axis, mass: 100, ...design })), "Overall")[6];
  expect(overall({})).toMatch(/Assumed: vertical/);
  expect(overall({ orientation: "vertical" })).not.toMatch(/Assumed/);
});

test.each(["TR.SELECT", "BALLSCREW.SELECT", "JACK.SELECT"])("%s takes half the weight at 30°", (name) => {
  const parts = (design) => callRange(name, block({ ...AXIS, ...design })).map(([part]) => part);
  expect(parts({ mass: 2000, orientation: 30 })).toEqual(parts({ mass: 1000 }));
});

test.each([
  [{ mass: 100, orientation: "horizontal" }, /guide friction/],
  [{ force: 100, "guide friction": 0.1 }, /acts on a mass/],
  [{ force: 100, mass: 100 }, /give orientation/],
  [{ mass: 100, orientation: 120 }, /out of range/],
])("%j is refused", (design, message) => {
  expect(failure("BALLSCREW.CHECK", "84 32 332", block({ ...AXIS, ...design }))).toMatch(message);
});

test("a motor accelerates a horizontal mass, and need not hold it", () => {
  const flat = { orientation: "horizontal", "guide friction": 0.02 };
  const peak = (design) => row(motor(design), "Peak torque")[1];
  expect(peak({ mass: 100, ...flat })).toBeCloseTo(peak({ force: 0.02 * WEIGHT, "moved mass": 100, brake: "no" }), 9);
  expect(peak({ "moved mass": 100, ...flat })).toBe(peak({ mass: 100, ...flat }));
  expect(row(motor({ mass: 100, ...flat, brake: "no" }), "Brake")[5]).toBe("OK");
  expect(row(motor({ mass: 100, brake: "no" }), "Brake")[5]).toBe("FAIL");
});

test("SCREW.CYCLE lifts a vertical weight", () => {
  const cycle = callRange(
    "SCREW.CYCLE",
    [[500, 100, 0, 0, 0]],
    block({ weight: "980.6650 N", orientation: "vertical" }),
  );
  expect(cycle[1][1]).toBeCloseTo(WEIGHT, 6);
});

test("a size with no part behind it drives as its lead does", () => {
  const speed = row(motor({ screw: "16x4", efficiency: 0.9, mass: 100 }), "Speed")[1];
  expect(speed).toBeCloseTo((60 * 100) / 4, 9);
});
