import { cycleOf } from "../functions/motor/motor-rig";
import { permissibleForce, permissibleSpeed } from "./beam";
import { DESIGN_LABEL, drawNut, ending, expectCurve, findingsOf, heightAt, holding, near, through } from "./draw";

const SMALLER = { Part: "N2", Size: "32x5", "Root diameter": 28 };
const LARGER = { Part: "N3", Size: "50x10", "Root diameter": 44 };
const FAMILY = [{}, SMALLER, LARGER];
const ROOTS = [34, 28, 44];

describe("buckling against length", () => {
  test("each size follows Johnson, then Euler, from a third of the length to three times it", () => {
    const { x, lines } = drawNut({ nuts: FAMILY }).buckling;
    expect(x).toEqual({ title: ["Buckling length, mm", "Knicklänge, mm"], from: 2000 / 3, to: 6000, log: true });
    expect(lines.map(({ label, role }) => [label[0], role])).toEqual([
      ["40x10", "main"],
      ["32x5", "aside"],
      ["50x10", "aside"],
    ]);
    ROOTS.forEach((root, index) => expectCurve(lines[index], x, (length) => permissibleForce(root, length)));
  });

  test("the design is marked, on a scale that holds both its load and its limit", () => {
    const { buckling } = drawNut();
    expect(buckling.marks).toEqual([{ x: 2000, y: 6000, label: DESIGN_LABEL, fails: false }]);
    expect(buckling.y).toEqual({
      title: ["Compression, N", "Druckkraft, N"],
      from: 6000 / 5,
      to: near(5 * permissibleForce(34, 2000)),
      log: true,
    });
    expect(findingsOf(buckling)).toEqual(["Buckling"]);
    expect(buckling.note).toEqual(holding(["below the curve. Mounting pinned-pinned", "Lagerung"]));
  });

  test("a separate buckling length and mounting are the ones drawn and named", () => {
    const { x, lines, marks, note } = drawNut({ "buckling length": 1500, "buckling mounting": "fixed-free" }).buckling;
    // A free end doubles the effective length.
    expectCurve(lines[0], x, (length) => permissibleForce(34, 2 * length));
    expect(marks).toMatchObject([{ x: 1500, fails: true }]);
    expect(note).toEqual(holding(["fixed-free", "frei"]));
  });

  test("a spectrum that gives speeds and feeds for one lead still shows a neighbour with another", () => {
    const spectrum = [
      ["Force [N]", "Speed [1/min]", "Feed [mm/s]", "Duration [s]"],
      [6000, 600, 100, 1],
    ];
    const { buckling, speed } = drawNut({ nuts: FAMILY, spectrum });
    expectCurve(buckling.lines[1], buckling.x, (length) => permissibleForce(28, length));
    expectCurve(speed.lines[1], speed.x, (length) => permissibleSpeed(28, length, 6000));
    expect(speed.note).toEqual(holding(["needs another speed", "andere Drehzahl"]));
  });

  test("a neighbour without a root diameter has no curve", () => {
    const { lines } = drawNut({ nuts: [{}, { ...SMALLER, "Root diameter": null }, LARGER] }).buckling;
    expect(lines.map(({ label }) => label[0])).toEqual(["40x10", "50x10"]);
  });
});

describe("speed against length", () => {
  test.each([
    ["feed", { feed: 100 }],
    ["speed", { feed: undefined, speed: 600 }],
  ])("given a %s, each size has its own limit, which is zero where it buckles", (_, motion) => {
    const { x, lines, marks } = drawNut({ nuts: FAMILY, ...motion }).speed;
    ROOTS.forEach((root, index) => expectCurve(lines[index], x, (length) => permissibleSpeed(root, length, 6000)));
    expect(marks).toEqual([{ x: 2000, y: 600, label: DESIGN_LABEL, fails: false }]);
  });

  test("a separate buckling length changes in proportion", () => {
    const { x, lines } = drawNut({ "buckling length": 1500 }).speed;
    expectCurve(lines[0], x, (length) => permissibleSpeed(34, length, 6000, 0.75 * length));
  });

  test("where a slow, heavy phase whirls first, the curve is the fast phase's speed at that moment", () => {
    const { x, lines } = drawNut({ spectrum: cycleOf([1000, 100, 1], [8000, 50, 1]) }).speed;
    expectCurve(lines[0], x, (length) =>
      Math.min(permissibleSpeed(34, length, 1000), (600 / 300) * permissibleSpeed(34, length, 8000)),
    );
  });

  test("the ball return's limit of 60 000 / 40 runs across all lengths", () => {
    const { speed } = drawNut();
    expect(speed.lines.slice(1)).toEqual([
      { label: ["Speed limit", "Grenzdrehzahl"], role: "limit", points: through([2000 / 3, 1500], [6000, 1500]) },
    ]);
    expect(findingsOf(speed)).toEqual(["Critical speed", "Speed limit"]);
    expect([speed.x.title, speed.y.title]).toEqual([
      ["Length, mm", "Länge, mm"],
      ["Screw speed, min⁻¹", "Spindeldrehzahl, min⁻¹"],
    ]);
    expect(speed.note).toEqual(holding(["Mounting pinned-pinned", "Lagerung"]));
  });

  test("a screw that buckles has a limit of zero, which a logarithmic scale leaves out", () => {
    const { y, lines, marks } = drawNut({ force: 40000 }).speed;
    expect([heightAt(lines[0], 2000), marks[0].fails]).toEqual([0, true]);
    expect(y).toMatchObject({ from: 600 / 5, to: 600 * 5 });
  });

  const [WARNS, SILENT] = [ending("needs another speed", "andere Drehzahl"), ending("the limit", "die Grenze")];
  test.each([
    ["a feed and another lead", { nuts: FAMILY }, WARNS],
    ["a feed and the same lead", { nuts: [{}, LARGER] }, SILENT],
    ["a speed and another lead", { nuts: FAMILY, feed: undefined, speed: 600 }, SILENT],
  ])("the note warns only if a neighbour would turn at another speed: %s", (_, design, note) => {
    expect(drawNut(design).speed.note).toEqual(note);
  });
});
