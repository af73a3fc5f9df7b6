import { select, torque } from "../../../functions/motor";
import { calculationOf } from "../../workings/hold";
import { block } from "../design/design-tables";
import { ARM, catalogOf, ROUND, roundCall } from "./motor-rig";

const BM = "BM 102 L8 400 V";
const CURVE = { "Torque at 1000": 12, "Torque at 2000": 8, "Torque at 3600": 4 };
const at = (motor, speed, voltage?, catalog?) => torque([[motor]], [[speed]], voltage && [[voltage]], catalog)[0][0];

/** A design that asks for this torque at this speed, a hundredth of the time, with next to no inertia torque. */
function asking(newtonMetres, speed, more = {}) {
  const load = { force: newtonMetres / ARM, feed: speed / 6, "duty cycle": "1 %", brake: "holds" };
  return { lead: 10, efficiency: 1, "extra inertia": 1e-6, "moved mass": 1, acceleration: 100, ...load, ...more };
}
const rowsOf = (...call) => Object.fromEntries(calculationOf(...call).checks.map((row) => [row.subject.key, row]));
const builtIn = (motor, design) => rowsOf("MOTOR.CHECK", motor, block(design));
const withCurve = (design, curve = CURVE) => rowsOf(...roundCall(design, undefined, curve));

describe("MOTOR.TORQUE", () => {
  // The winding of BM 82 L 400 V, between terminals, without saturation
  const WINDING = {
    "Winding resistance": 6.2,
    "Winding inductance": 56,
    "Voltage constant": 78,
    Poles: 8,
    "Torque constant": 1.28,
  };

  test.each([
    [3000, 400],
    [3800, 400],
    [2000, 230],
  ])("at %d min⁻¹ on %d V takes the current that uses up the mains voltage", (speed, mains) => {
    const current = at("Round", speed, mains, catalogOf({ ...ROUND, ...WINDING })) / 1.28;
    const reactance = (4 * 2 * Math.PI * speed * 0.028) / 60;
    const phase = Math.hypot(reactance * current, 3.1 * current + (0.078 * speed) / Math.sqrt(3));
    expect(phase * Math.sqrt(3)).toBeCloseTo(mains, 6);
  });

  test("keeps to the printed peak and the printed rated point", () => {
    expect(at(BM, "0 rpm")).toBe(30);
    expect(Math.round(at(BM, 3000))).toBe(14);
    expect(at("BM 45 L 24 V", 3000)).toBe(0.32);
    expect(at("SGM7J-04A", 3000)).toBe(4.46);
  });

  test("reads 560 V as the bus of 400 V mains", () => {
    expect(at(BM, 3000, 560) / at(BM, 3000)).toBeCloseTo(0.97, 1);
  });

  test("takes a voltage marked DC, unless it would be read as mains", () => {
    expect(at("BM 63 L 48 V", 3000, "48 VDC")).toBe(at("BM 63 L 48 V", 3000));
    expect(at(BM, 3000, "400 V DC").code).toBe("#VALUE!");
  });

  test("follows a curve, and gives no figure where nothing tells", () => {
    const own = catalogOf({ ...ROUND, ...CURVE });
    expect([500, 1500, 2800].map((speed) => at("Round", speed, undefined, own))).toEqual([12, 10, 6]);
    for (const result of [
      at("Round", 3700, undefined, own),
      at(BM, 4100),
      at("SGM7J-04A", 3100),
      at("SGM7J-04A", 1000, 48),
    ])
      expect(result.code).toBe("#N/A");
  });
});

describe("the row Peak torque", () => {
  test.each([
    [28, 1000, {}, "OK"],
    [12, 3000, {}, "OK"],
    [28, 3000, {}, "OPEN"],
    [31, 3000, {}, "FAIL"],
    [12, 3000, { voltage: 230 }, "OPEN"],
    [12, 500, { "drive current": 5 }, "FAIL"],
  ])("%d N·m at %d min⁻¹ with %j is %s by the winding", (needed, speed, more, verdict) => {
    expect(builtIn(BM, asking(needed, speed, more)).peakTorque.verdict).toBe(verdict);
  });

  test.each([
    [9.9, 1500, "OK"],
    [10.1, 1500, "FAIL"],
    [1, 3700, "OPEN"],
  ])("%d N·m at %d min⁻¹ is %s by a curve", (needed, speed, verdict) => {
    expect(withCurve(asking(needed, speed)).peakTorque.verdict).toBe(verdict);
  });

  test("a ramp must pass a curve's dip", () => {
    const row = withCurve(asking(6, 2000), { ...CURVE, "Torque at 1500": 5 }).peakTorque;
    expect([row.limit, row.verdict]).toEqual([5, "FAIL"]);
  });

  test.each([
    ["SGM7J-04A", 230, "OK"],
    ["SGM7J-04A", 48, "OPEN"],
    ["SGM7J-04A", 400, "OPEN"],
    ["BM 63 L 48 V", 400, "OPEN"],
  ])("%s on %d V is %s", (motor, voltage, verdict) => {
    expect(builtIn(motor, asking(1, 1000, { voltage })).peakTorque.verdict).toBe(verdict);
  });
});

test("above rated speed a curve earns an OK within the rated power", () => {
  const verdicts = (needed) => {
    const { rmsTorque, peakTorque, motorSpeed } = withCurve(asking(needed, 3600, { "duty cycle": "100 %" }));
    return [rmsTorque, peakTorque, motorSpeed].map(({ verdict }) => verdict);
  };
  // 4 N·m · 3000 / 3600 = 3.33 N·m
  expect(verdicts(3.2)).toEqual(["OK", "OK", "OK"]);
  expect(verdicts(3.5)).toEqual(["OPEN", "OK", "OK"]);
});

test("maker and motor type choose among motors, and ask nothing of the screw", () => {
  const design = {
    screw: "84 32 332",
    mass: 20,
    feed: 100,
    stroke: 500,
    acceleration: 1000,
    length: 800,
    maker: "Yaskawa",
  };
  const [, ...rows] = select(block(design));
  expect(new Set(rows.map((row) => row[1]))).toEqual(new Set(["Yaskawa"]));
  expect(builtIn("SGM7A-30A", design).motorMechanism.verdict).not.toBe("FAIL");
  expect(builtIn(BM, design)["request.maker"].verdict).toBe("FAIL");
  expect(builtIn(BM, { ...design, "motor type": "stepper" })["torqueAtSpeed.motorType"].verdict).toBe("FAIL");
  expect(select(block({ ...design, "motor type": "stepper" }))[0][0].code).toBe("#N/A");
});
