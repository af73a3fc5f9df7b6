import { message } from "../../src/messages/message";
import { quantity } from "../../src/messages/quantity";
import { equationText, workingText } from "../../src/working/cell-text";
import { equationMathML } from "../../src/working/mathml";
import { empirical, equation } from "../../src/working/working";
import { driftOf } from "./hold";

const euler = (F_k, unit = "N") =>
  equation("F_k = f·π³·E·d₃⁴ / (64·L²)", {
    F_k: quantity(F_k, unit),
    f: 1,
    E: quantity(210000, "N/mm²"),
    "d₃": quantity(28.9, "mm"),
    L: quantity(1000, "mm"),
  });
const LOAD = (Math.PI ** 3 * 210000 * 28.9 ** 4) / 64e6;

test("an equation stands in symbols, in numbers with units, and as its result", () => {
  expect(equationText(euler(LOAD), {})).toBe(
    "F_k = f·π³·E·d₃⁴ / (64·L²) = 1·π³·210000 N/mm²·(28.9 mm)⁴ / (64·(1000 mm)²) = 70971 N",
  );
});

test("inch units and the German decimal mark reach every figure", () => {
  expect(equationText(euler(LOAD), { units: "inch", language: "de" })).toContain(
    "(1,1378 in)⁴ / (64·(39,37 in)²) = 15955 lbf",
  );
});

test("the drift test passes a right equation, and finds a wrong figure and a wrong unit", () => {
  expect(driftOf(euler(LOAD))).toEqual([]);
  expect(driftOf(euler(LOAD * 1.0001))).toHaveLength(4);
  expect(driftOf(euler(LOAD, "N·m"))).toHaveLength(4);
});

test.each([
  ["x = a − b", { x: 5, a: 2, b: -3 }],
  ["x = a − (b − 1)", { x: 0, a: 2, b: 3 }],
  ["x = b²·10⁻³", { x: 0.009, b: -3 }],
  ["x = (a/b)^(1/3) + ∛(a)", { x: 3, a: 8, b: 8 }],
  ["x = max(0, −a) + abs(a)", { x: 4, a: -2 }],
  ["x = a²", { x: 4e-18, a: 2e-9 }],
  ["A = F/p", { A: quantity(20, "mm²"), F: quantity(100, "N"), p: quantity(5, "N/mm²") }],
  ["η′ = tan(α)", { "η′": 1, α: quantity(45, "°") }],
  ["n = v/P", { n: quantity(600, "min⁻¹"), v: quantity(50, "mm/s"), P: quantity(5, "mm") }],
])("%s keeps its value in text and in MathML", (formula, quantities) => {
  expect(driftOf(equation(formula, quantities))).toEqual([]);
});

test("an empirical formula keeps its metric numbers, and gives its result in both systems", () => {
  const line = empirical("F = 2·√(d)", { F: quantity(10, "N"), d: quantity(25, "mm") });
  expect(equationText(line, { units: "inch" })).toBe("F = 2·√(d) = 2·√(25) = 10 N = 2.2481 lbf");
  expect(driftOf(line)).toEqual([]);
});

test("MathML has a fraction, a subscript and a power", () => {
  expect(equationMathML(euler(LOAD), {})).toMatch(/<mfrac>.*<msup><msub><mi>d<\/mi><mtext>3<\/mtext><\/msub><mn>4</);
});

test("braces in a user's text are no slots", () => {
  expect(workingText({ steps: [message("check.lacks", { missing: "{missing} $&" })] }, {})).toContain("{missing} $&");
});
