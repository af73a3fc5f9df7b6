import { BUILT_IN, Catalog } from "../../src/catalog/catalog";
import { figuresOf } from "../../src/catalog/servomech/jacks/offer";
import { PRINTED } from "../../src/catalog/servomech/jacks/printed";
import { SCREW_EFFICIENCY } from "../../src/catalog/servomech/jacks/screws";
import { brakeTorque } from "../../src/jack/brake";
import { allJacks, findJack } from "../../src/jack/jacks";
import { maxInputTorque, maxPower, totalEfficiency } from "../../src/jack/performance";

const modA = allJacks().filter(({ model }) => model === "A");
const ids = (jacks) => jacks.map(({ id }) => id);
const rises = (values) => values.every((value, index) => index === 0 || value >= values[index - 1]);

/** The Mod.B jack with the same gear and screw. MA 100 has the gear of MA 150, and 16x16 is Mod.A's alone. */
function sisterOf(jack) {
  return allJacks().find(({ id }) => id === jack.id.replace("Mod.A", "Mod.B"));
}

test("each series has its screws times its ratios", () => {
  const count = (series, model) => allJacks().filter((jack) => jack.series === series && jack.model === model).length;
  expect(count("MA", "A")).toBe(3 * (4 * 3 + 4 * 2));
  expect(count("MA", "B")).toBe(3 * (5 + 3 + 4 + 3 + 2 + 2 + 3 + 2));
  expect(count("SJ", "B")).toBe(4 * 5 + 3 * (3 + 4 + 3 + 2 + 2) + 2 * (3 + 2 + 2 + 1));
  expect(count("HS", "B")).toBe(5 * (3 + 4 + 3 + 2 + 2 + 3));
  expect(new Set(ids(allJacks())).size).toBe(allJacks().length);
});

test("the size is the capacity in kN, except for HS 100", () => {
  const others = allJacks().filter(({ size, capacity }) => capacity !== 1000 * size);
  expect(new Set(others.map(({ series, size, capacity }) => `${series} ${size}: ${capacity}`))).toEqual(
    new Set(["HS 100: 80000"]),
  );
});

test("ratios agree with their tooth counts", () => {
  const cells = [PRINTED.modAGears, PRINTED.wormGears].flatMap(({ rows }) =>
    rows.flatMap(({ values }) => Object.values(values)),
  );
  const counted = cells.map((cell) => /^1 : (\S+) \((\d+) : (\d+)\)$/.exec(cell)).filter(Boolean);
  expect(counted.length).toBeGreaterThan(30);
  expect(counted.filter(([, ratio, starts, teeth]) => teeth / starts !== Number(ratio))).toEqual([]);
  expect(findJack("MA 350 BS 100x16 Mod.A RV").ratio).toBe(32 / 3);
  expect(findJack("SJ 300 BS 100x16 RV").ratio).toBe(29 / 3);
  expect(findJack("SJ 5 BS 16x5 RV").ratio).toBe(6.25);
});

test("efficiency and maximum power rise with speed, up to the series' limit", () => {
  const wrong = allJacks().filter((jack) => {
    const { efficiency, power } = figuresOf(jack);
    return [efficiency, power].some(
      (curve) => !rises(curve.map(([, value]) => value)) || curve.at(-1)[0] !== jack.maxInputSpeed,
    );
  });
  expect(ids(wrong)).toEqual([]);
});

test("no gear bears less torque at its slowest tabled speed than at its fastest", () => {
  expect(ids(allJacks().filter((jack) => maxInputTorque(jack, 0) < maxInputTorque(jack, jack.maxInputSpeed)))).toEqual(
    [],
  );
  expect(maxInputTorque(findJack("HS 50 R2 BS 40x10"), 10)).toBeCloseTo((9549.3 * 2.44) / 250, 2);
});

test("a screw's reverse efficiency is 2 − 1/η, to the rounding of both", () => {
  const reverse = PRINTED.screwReverse.rows.map(({ values }) => values);
  const direct = SCREW_EFFICIENCY.rows.map(({ values }) => values);
  expect(reverse.map(({ Screw }) => Screw)).toEqual(direct.map((row) => `${row["Nominal diameter"]}x${row.Lead}`));
  expect(reverse.filter(({ Reverse }, index) => Math.abs(2 - 1 / direct[index].Efficiency - Reverse) > 0.012)).toEqual(
    [],
  );
});

describe("Mod.A against Mod.B with the same gear and screw", () => {
  const pairs = modA.filter(sisterOf).map((jack) => [jack, sisterOf(jack)]);

  test("ratios are the same, and the bearings and seals cost 3.5 to 7.5 % of efficiency", () => {
    expect(pairs).toHaveLength(51);
    for (const [a, b] of pairs) {
      expect(a.ratio).toBe(b.ratio);
      expect(Math.abs(totalEfficiency(a, 1500) / totalEfficiency(b, 1500) - 0.945)).toBeLessThan(0.02);
    }
  });

  test("maximum power is within 11 %", () => {
    expect(
      ids(pairs.filter(([a, b]) => Math.abs(maxPower(a, 1500) / maxPower(b, 1500) - 1) > 0.11).map(([a]) => a)),
    ).toEqual([]);
  });

  test("the brake table follows the formula within rounding, or is flagged", () => {
    const apart = pairs.filter((pair) => {
      const [modA, modB] = pair;
      const table = figuresOf(modA).brake.atCapacity;
      const formula = brakeTorque(modB, modB.capacity).torque;
      return Math.abs(table - formula) > 0.051 + 0.02 * formula;
    });
    const flagged = pairs.filter(([a]) => a.notes.some((note) => note.values?.column?.key === "misprint.brakeTorque"));
    expect(ids(apart.map(([a]) => a))).toEqual(ids(flagged.map(([a]) => a)));
  });
});

test("every nut fits its jack and has what a check needs, weakest first", () => {
  for (const { nuts, nut, screwSize, model } of allJacks()) {
    expect(nut).toBe(nuts.at(-1));
    expect(rises(nuts.map(({ values }) => values.Ca))).toBe(true);
    for (const { values } of nuts) {
      expect(values).toMatchObject({
        Size: screwSize,
        Type: "ball nut",
        "Nut type": model === "A" ? "driven" : "single",
      });
      expect(Math.min(values.Ca, values.C0a, values["Root diameter"], values["Max speed"])).toBeGreaterThan(0);
    }
  }
});

test("a built-in nut is no catalog part", () => {
  const listed = new Set(ids(BUILT_IN.parts));
  expect(modA.filter(({ nut }) => listed.has(nut.id))).toEqual([]);
});

test("jacks make no spelling of a ball nut ambiguous", () => {
  const withoutJacks = new Catalog(BUILT_IN.parts.filter(({ type }) => type !== "jack"));
  const outcome = (catalog, text) => {
    try {
      return catalog.find(text).id;
    } catch (error) {
      return error.message;
    }
  };
  const nuts = BUILT_IN.ofType("ball nut").filter(({ values }) => values.Maker === "Servomech");
  const spellings = nuts.flatMap(({ values }) => [values.Size, `Servomech ${values.Size}`, values["Order code"]]);
  expect(spellings.filter((text) => outcome(BUILT_IN, text) !== outcome(withoutJacks, text))).toEqual([]);
  expect(BUILT_IN.find("Servomech 50x10").type).toBe("ball nut");
});
