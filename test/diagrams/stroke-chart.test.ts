import { permissibleSpeed } from "./beam";
import { DESIGN_LABEL, drawNut, expectCurve, expectScaleUpTo, findingsOf, holding, through } from "./draw";

/** λ of a beam's first mode: the roots of sin λ = 0, tan λ = tanh λ and cos λ · cosh λ = 1 */
const [PINNED, PROPPED, CLAMPED] = [Math.PI, 3.9266, 4.73];
const resonance = (eigenvalue, span) => permissibleSpeed(34, span) * (eigenvalue / PINNED) ** 2;

const FROM_EITHER = ["Nut from one bearing, mm", "Mutter ab einem Lager, mm"];
const FROM_FIXED = ["Nut from the fixed bearing, mm", "Mutter ab Festlager, mm"];

test.each([
  ["pinned-pinned", PINNED, PINNED, PINNED, FROM_EITHER],
  ["fixed-pinned", PROPPED, PROPPED, PINNED, FROM_FIXED],
  ["fixed-fixed", CLAMPED, PROPPED, PROPPED, FROM_EITHER],
])("%s: the weaker span decides, but never below the whole screw", (mounting, whole, first, second, title) => {
  const { x, lines } = drawNut({ mounting, preload: 1000, "load type": "tension" }).stroke;
  expect(x).toEqual({ title, from: 0, to: 2000 });
  expectCurve(lines[0], x, (at) =>
    Math.max(resonance(whole, 2000), Math.min(resonance(first, at), resonance(second, 2000 - at))),
  );
});

test("the check's limit under compression, the design's speed and the ball return run along the stroke", () => {
  const { stroke } = drawNut({ preload: 1000 });
  const limit = permissibleSpeed(34, 2000, 6000);
  const level = (speed) => through([0, speed], [2000, speed]);
  expect(stroke.lines).toMatchObject([
    { label: ["Nut as a bearing", "Mutter als Lager"], role: "main" },
    { label: ["Check's limit", "Grenze im Nachweis"], role: "limit", points: level(limit) },
    { label: DESIGN_LABEL, role: "aside", points: level(600) },
    { role: "limit", points: level(1500) },
  ]);
  expectScaleUpTo(stroke.y, 4 * limit);
  expect([stroke.marks, findingsOf(stroke)]).toEqual([[], ["Critical speed", "Speed limit"]]);
  expect(stroke.note).toEqual(holding(["takes no credit", "rechnet das nicht an"]));
});

test.each([
  ["no preload", {}, ["Only a preloaded ball nut", "Nur eine vorgespannte Kugelmutter"]],
  ["a free end", { preload: 1000, mounting: "fixed-free" }, ["bearing at both ends", "Lager an beiden Enden"]],
  ["no length", { preload: 1000, length: undefined }, ["length is missing", "fehlt"]],
])("with %s there is a reason instead of a curve", (_, design, reason) => {
  expect(drawNut(design).stroke).toEqual(holding(reason));
});
