import { convert } from "../../../functions/cells/quantities/convert";
import { readingsOf } from "../../../functions/cells/quantities/heading";
import { between, positive, readQuantity, signed } from "../../../functions/cells/quantities/quantity";
import { symbolKey, SYMBOLS } from "../../../functions/cells/quantities/unit-symbols";
import { isUnit, KINDS, sizeOf } from "../../../functions/cells/quantities/units";

const read = (value, kind) => signed(KINDS[kind])(value);

// The factors are those of NIST SP 811, appendix B.
test.each([
  ["torque", 0.007061552, ["oz-in", "in-oz", "ozf·in", "oz.in.", "OZ IN", "ozin", "ounce-inches"]],
  ["torque", 1.355818, ["ft-lbs", "lb-ft", "ftlb", "foot pounds", "lbf*ft", "ft. lbs.", "pound-force feet"]],
  ["torque", 0.0980665, ["kgf·cm", "kg-cm", "kgcm", "Kg.cm", "kpcm"]],
  ["torque", 1, ["Nm", "nm", "N・m", "N-m", "newton metres", "Newtonmeter", "[N m]", "kNmm"]],
  ["torque", 0.001, ["mNm", "mN·m", "Nmm"]],
  ["inertia", 2.926397e-4, ["lb·in²", "lb-in^2", "lbin2"]],
  ["inertia", 0.007061552, ["oz-in-s²", "oz-in-sec^2"]],
  ["inertia", 0.0980665, ["kgf·cm·s²", "kgcms2"]],
  ["inertia", 1e-4, ["kgcm²", "×10^-4 kg·m²", "x10-4kg.m2", "×10⁻⁴ kg m²", "kg·m²×10⁻⁴"]],
  ["feed", 25.4, ["in/sec", "ips", "inches per second", '"/s']],
  ["feed", 1000, ["m/s", "m s-1", "ms⁻¹"]],
  ["speed", 1, ["rpm", "U/min", "1/min", "min-1", "min⁻¹", "r/min", "R.P.M.", "revs per minute"]],
  ["speed", 60, ["rev/s", "1/s"]],
  ["acceleration", 9806.65, ["g", "G"]],
  ["acceleration", 1000, ["m/s²", "m/s/s", "m·s⁻²", "m/sec2"]],
  ["force", 8896.443, ["US tons", "short ton"]],
  ["force", 9806.65, ["t", "Tonnen", "metric tons", "tf"]],
  ["stress", 0.006894757, ["psi", "lb/in²", "lbs per sq in"]],
  ["power", 0.7456999, ["hp"]],
  ["stiffness", 1.751268e-4, ["lbf/in", "lb/in"]],
  ["torqueConstant", 1, ["Nm/A", "N·m/Arms", "Nm/A(rms)"]],
  ["lead", 25.4, ["in/rev", "TPI", "threads per inch", "″"]],
])("%s: %d", (kind, size, units) => {
  for (const unit of units) expect([unit, read(`1 ${unit}`, kind) / size]).toEqual([unit, expect.closeTo(1, 5)]);
});

test.each([
  ["1/4 in", "lead", 6.35],
  ['1-1/4"', "diameter", 31.75],
  ["1 1/4 in", "diameter", 31.75],
  ["½ in", "lead", 12.7],
  ['1½"', "diameter", 38.1],
  ["5 TPI", "lead", 5.08],
  ["0.2 mm", "lead", 0.2],
  ["0.26×10^-4 kg·m²", "inertia", 2.6e-5],
  ["2×10⁶", "revolutions", 2e6],
  ["2:1", "ratio", 2],
  ["1.125 in", "length", 28.575],
  ["1,125 in", "diameter", 28.575],
  ["2,000 lbs", "mass", 907.18474],
  ["3.175", "ballDiameter", 3.175],
  ["3,175", "ballDiameter", 3.175],
])("%s as %s is %d", (text, kind, expected) => {
  expect(read(text, kind) / expected).toBeCloseTo(1, 9);
});

test.each([
  ["7.500", "force", /two ways/],
  ["2.000 lbs", "force", /two ways/],
  ["2 tons", "force", /US tons/],
  ["1:5", "ratio", /two ways/],
  ["1/4", "lead", /inches/],
  ["5 lbs", "torque", /lbf-in/],
  ["5 mnm", "torque", /not a known unit/],
  [1605, "diameter", /16x5/],
  [0.2, "lead", /inches/],
  [1.5, "span", /metres/],
  [30000, "feed", /mm\/min/],
  ["5 m", "lead", /not plausible/],
])("%s as %s is questioned", (value, kind, cause) => {
  expect(() => read(value, kind)).toThrow(cause);
});

test("bounds and a column's unit settle a figure", () => {
  expect(between(KINDS.factor, 1, 10)("1.250")).toBe(1.25);
  expect(readQuantity(4, KINDS.lead, undefined, "TPI")).toBe(6.35);
  expect(readQuantity("1.125", KINDS.length, undefined, "in")).toBeCloseTo(28.575, 9);
  expect(positive(KINDS.length)("1.2 m")).toBe(1200);
});

test.each([
  "J [×10^-4 kg·m²]",
  "J ×10⁻⁴ kg·m²",
  "J (×10⁻⁴) [kg·m²]",
  "J [kg·m²] ×10⁻⁴",
  "J (x10-4kg.m2)",
  "J [10^-4 kgm²]",
])("the head %s keeps its power of ten", (head) => {
  const [{ name, unit }] = readingsOf(head);
  expect([name, sizeOf(unit ?? "", KINDS.inertia)]).toEqual(["J", 1e-4]);
});

test("no two spellings collide", () => {
  const keys = SYMBOLS.map(({ spelling }) => symbolKey(spelling));
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

test("names of columns and parts are no units", () => {
  const names = [
    "mass",
    "time",
    "F",
    "n/a",
    "Ca",
    "m [kg]",
    "t/s",
    "x10",
    "turns",
    "name",
    "d",
    "-10",
    "Pos",
    "M12",
    "",
  ];
  expect(names.filter(isUnit)).toEqual([]);
});

test.each([
  [100, "°C", "°F", 212],
  [32, "F", "K", 273.15],
  [10, "ΔK", "°F", 18],
  [5, "TPI", "mm", 5.08],
  [6.35, "mm/rev", "TPI", 4],
  [1, "g", "m/s²", 9.80665],
  [16, "oz", "lb", 1],
  [1, "rev", "deg", 360],
])("%d %s in %s is %d", (value, from, to, expected) => {
  expect(convert(value, from, to)).toBeCloseTo(expected, 9);
});

test.each([
  ["Force (in kN)", "kN"],
  ["Torque (in lb)", "in lb"],
  ["Inertia (in oz s²)", "in oz s²"],
  ["Feed (in per min)", "in per min"],
])("the head %s has the unit %s", (head, unit) => {
  expect(readingsOf(head)[0].unit).toBe(unit);
});
