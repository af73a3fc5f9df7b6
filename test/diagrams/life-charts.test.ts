import { cycleOf } from "../functions/motor/motor-rig";
import { DESIGN_LABEL, drawInBoth, drawNut, expectCurve, holding, near } from "./draw";

const revolutions = (load) => 1e6 * (60000 / load) ** 3;
const hours = (load) => revolutions(load) / (60 * 600);
const kilometres = (load) => (revolutions(load) * 10) / 1e6;

describe("life against load", () => {
  test.each([
    ["life hours", 20000, "h", hours, false],
    ["life km", 20000, "km", kilometres, true],
  ])("with %s of %d, the curve is (Ca/F)³ in %s", (label, wanted, unit, life, fails) => {
    const { x, y, lines, marks, note } = drawNut({ [label]: wanted }).life;
    expect(x).toEqual({ title: ["Mean load, N", "Mittlere Last, N"], from: near(2000), to: near(18000), log: true });
    expect(y).toEqual({
      title: [`Life, ${unit}`, `Lebensdauer, ${unit}`],
      from: near(Math.min(wanted, life(6000)) / 10),
      to: near(Math.max(wanted, life(6000)) * 10),
      log: true,
    });
    expect(lines).toMatchObject([{ label: ["40x10", "40x10"], role: "main" }]);
    expectCurve(lines[0], x, life);
    expect(marks).toEqual([{ x: near(6000), y: wanted, label: ["Wanted", "Gefordert"], fails }]);
    expect(note).toEqual(holding(["6000 N. The wanted life must lie below", "6000 N. Die Forderung muss unter"]));
  });

  test("without a wanted life, the design is marked on the curve, at the cubic mean", () => {
    const load = Math.cbrt((3 * 2000 ** 3 + 8000 ** 3) / 4);
    const { marks } = drawNut({ spectrum: cycleOf([2000, 100, 3], [8000, 100, 1]) }).life;
    expect(marks).toEqual([{ x: near(load), y: near(hours(load)), label: DESIGN_LABEL, fails: false }]);
  });

  test("the note says that a preload is counted", () => {
    // At 6000 N the other flank has lifted off, so the preload adds nothing.
    expect(drawNut({ preload: 1000 }).life.note).toEqual([
      "The mean load is 6000 N, preload included.",
      "Die mittlere Last ist 6000 N, mit Vorspannung.",
    ]);
  });
});

describe("spectrum and damage", () => {
  // F³·n·t in kN, mm/s and s: 1·100·2 = 200, 8·25·3 = 600, 64·12.5·1.5 = 1200, and nothing at rest.
  const spectrum = cycleOf([1000, 100, 2], [-2000, 25, 3], [4000, 12.5, 1.5], [5000, 0, 3.5]);
  const labelsOf = (...rows) => drawNut({ spectrum: cycleOf(...rows) }).damage.bars.map(({ label }) => label[0]);

  test("a bar is as wide as its time, as high as its force and as dark as its damage", () => {
    const { bars, ...chart } = drawNut({ spectrum }).damage;
    expect(bars.map(({ from, to, height, weight, label }) => [from, to, height, weight, label[0]])).toEqual([
      [0, 20, 1000, near(0.1), "10 %"],
      [20, 50, -2000, near(0.3), "30 %"],
      [50, 65, 4000, near(0.6), "60 %"],
      [65, 100, 5000, 0, "0 %"],
    ]);
    expect(chart).toMatchObject({
      x: { title: ["Time of the cycle, %", "Zeit im Zyklus, %"], from: 0, to: 100 },
      y: { title: ["Force, N", "Kraft, N"] },
      lines: [],
      marks: [],
      findings: [],
    });
  });

  test("the scale leaves room for labels beyond the bars, and goes below zero only for a negative force", () => {
    const { from, to } = drawNut({ spectrum }).damage.y;
    for (const room of [-2000 - from, to - 5000]) expect(room > 500 && room < 1500).toBe(true);
    expect(drawNut({ spectrum: cycleOf([1000, 50, 1], [2000, 50, 1]) }).damage.y.from).toBe(0);
  });

  test("the note ranks the phases that do damage", () => {
    const ranked = (phase) => `60 % in ${phase} 3 (4000 N); 30 % in ${phase} 2 (-2000 N); 10 % in ${phase} 1 (1000 N).`;
    expect(drawNut({ spectrum }).damage.note).toEqual([
      `Shares of the damage F³·n·t: ${ranked("phase")}`,
      `Anteile an der Schädigung F³·n·t: ${ranked("Phase")}`,
    ]);
  });

  test("the note names the five worst at most", () => {
    const { note } = drawNut({ spectrum: cycleOf(...[3, 7, 1, 5, 2, 6, 4].map((time) => [1000, 50, time])) }).damage;
    expect(note[0].match(/(?<=phase )\d/g)).toEqual(["2", "6", "4", "7", "1"]);
  });

  test("a share that would round to nothing is not shown as none", () => {
    expect(labelsOf([1000, 50, 4], [1000, 50, 5], [1000, 50, 991])).toEqual(["< 1 %", "1 %", "99 %"]);
  });

  test("a preload wears the nut in a phase without force", () => {
    // 1000 N of preload alone, against 3000 N, which is past lift-off: 1 to 27.
    const { bars } = drawNut({ preload: 1000, spectrum: cycleOf([0, 50, 1], [3000, 50, 1]) }).damage;
    expect(bars.map(({ weight }) => weight)).toEqual([near(1 / 28), near(27 / 28)]);
  });

  test("250 phases are drawn, and for more the reason names the remedy", () => {
    const damageOf = (count) => drawNut({ spectrum: cycleOf(...Array(count).fill([1000, 50, 1])) }).damage;
    expect(damageOf(250).bars).toHaveLength(250);
    expect(damageOf(251)).toEqual(holding(["250 phases. Import can reduce", "250 Phasen. Der Import"]));
  });

  test("a single force has no shares", () => {
    expect(drawNut().damage).toEqual(holding(["single force", "einzelne Kraft"]));
  });
});

test("a load that acts only at rest gives neither a life nor damage", () => {
  const { life, damage } = drawNut({ spectrum: cycleOf([0, 50, 1], [5000, 0, 1]) });
  const reason = holding(["No load acts while the screw moves", "In Bewegung wirkt keine Last"]);
  expect([life, damage]).toEqual([reason, reason]);
});

test("a sliding nut has no fatigue", () => {
  const { life, damage } = drawInBoth("TR.CHECK", "Tr 24x5", { force: 1000 });
  const reason = holding(["no fatigue life", "keine Ermüdungslebensdauer"]);
  expect([life, damage]).toEqual([reason, reason]);
});
