import fc from "fast-check";
import { allJacks } from "../../../src/jack/jacks";
import { callRange, expectNear, failure } from "../call";
import { block, check, records, select } from "../design/design-tables";

const none = undefined;
const MA = "MA 50 BS 40x10 Mod.A RV";
const SJ = "SJ 50 BS 40x10 Mod.B RV";
const BASE = { force: 25000, "input speed": 1500, length: 500, mounting: 2, "life km": 10, "duty cycle": 0.3 };
const failing = (rows) => Object.keys(rows).filter((name) => name !== "Overall" && rows[name].Verdict === "FAIL");
const system = (labels, jack = MA) =>
  Object.fromEntries(records("JACK.SYSTEM", jack, block({ ...BASE, ...labels })).map((row) => [row.Check, row]));

describe("one jack", () => {
  test("meets Servomech's printed figures", () => {
    const rows = check("JACK", MA, { ...BASE, force: 50000, "life km": 1 });
    expect([rows.Overall.Verdict, rows.Capacity.Utilisation, rows["Input speed"].Limit]).toEqual(["OK", 1, 3000]);
    expectNear(rows["Input power"].Value, 2.67, 0.02);
    expectNear(rows["Input power"].Limit, 3.8);
    expectNear(rows.Brake.Value, 8.6, 0.005);
    expectNear(rows.Life.Value, 10 * (52 / 50) ** 3);
  });

  test.each([
    [MA, { force: 51000, "life km": 1 }, ["Capacity"]],
    [MA, { force: 50000, "life km": 1, "input speed": 3000 }, ["Input power"]],
    [SJ, { "input speed": 1501 }, ["Input speed"]],
    [SJ, { "duty cycle": 0.71 }, ["Duty cycle"]],
    [MA, { "brake torque": 4 }, ["Brake"]],
    [MA, { "self-locking": "yes" }, ["Self-locking"]],
    [MA, { length: 3000, mounting: 1, "load type": "tension" }, []],
    [SJ, { length: 3000, mounting: 1, "load type": "tension" }, ["Critical speed"]],
    [MA, { model: "B", ratio: "RN, RL", family: "SJ" }, ["Family", "Model", "Ratio"]],
  ])("%s with %j fails %j", (jack, labels, names) =>
    expect(failing(check("JACK", jack, { ...BASE, ...labels }))).toEqual(names),
  );

  test("SJ is open without a duty cycle", () => {
    expect([SJ, MA].map((jack) => check("JACK", jack, { ...BASE, "duty cycle": none }).Overall.Verdict)).toEqual([
      "OPEN",
      "OK",
    ]);
  });

  test("Mod.B has its strongest nut, unless the design names another", () => {
    expectNear(check("JACK", SJ, BASE).Life.Value, 10 * (52 / 25) ** 3);
    expectNear(check("JACK", SJ, { ...BASE, nut: "IT7" }).Life.Value, 10 * (47.1 / 25) ** 3);
  });

  test("Servomech's third buckling example needs 80 mm", () => {
    const design = { force: 40000, feed: 10, length: 4000, mounting: "Euler III" };
    expect(select("JACK", design)[0].Screw).toMatch(/^80x/);
    expectNear(4 / check("JACK", "MA 150 BS 63x10 Mod.A RV", design).Buckling.Utilisation, 3.2, 0.05);
  });

  test("a catalog narrows the choice, and may not change a figure", () => {
    const listed = callRange("SCREW.CATALOG", "Servomech jacks", "HS 50");
    expect(new Set(select("JACK", { ...BASE, force: 5000 }, none, listed).map(({ Size }) => Size))).toEqual(
      new Set(["HS 50"]),
    );
    listed[1][listed[0].findIndex((heading) => heading.startsWith("Capacity"))] = 99000;
    expect(failure("JACK.SELECT", block(BASE), none, listed)).toMatch(/row 2 changes the Capacity/);
  });

  test("SELECT agrees with CHECK, and no smaller jack passes", () => {
    const designs = fc.record({
      force: fc.integer({ min: 1000, max: 90000 }),
      feed: fc.integer({ min: 1, max: 40 }),
      length: fc.integer({ min: 200, max: 1200 }),
      jacks: fc.constantFrom(1, 4),
    });
    fc.assert(
      fc.property(designs, (labels) => {
        const design = { ...BASE, "input speed": none, ...labels };
        const selected = select("JACK", design);
        for (const { Part, Verdict } of selected) expect(check("JACK", Part, design).Overall.Verdict).toBe(Verdict);
        const smallest = selected[0].Verdict === "OK" ? parseInt(selected[0].Screw) : Infinity;
        expect(
          allJacks().filter(
            ({ id, diameter }) => diameter < smallest && check("JACK", id, design).Overall.Verdict === "OK",
          ),
        ).toEqual([]);
      }),
      { seed: 6, numRuns: 6 },
    );
  });
});

describe("a lift system", () => {
  // Servomech prints 17.0 N·m at 1500 min⁻¹ for 50 kN on this jack, as 2.67 kW.
  const running = (2.67 * 30000) / (1500 * Math.PI);
  const lossless = { "shaft efficiency": 1, "bevel efficiency": 1, "motor reserve": 1 };

  test("without losses, the motor drives the whole load however it is shared", () => {
    for (const [jacks, layout] of [
      [2, "line"],
      [5, "centre"],
      [4, "H"],
      [7, "H"],
      [8, "line"],
    ]) {
      const rows = system({ ...lossless, force: 50000, jacks, layout, "load share": 0.6 });
      expectNear(rows["Motor power"].Value, 2.67, 0.02);
      expect(rows.Capacity.Value).toBe(30000);
      expect(Object.keys(rows).filter((name) => name.startsWith("Shaft to jack"))).toHaveLength(jacks);
    }
  });

  test("four points in an H, behind a gear of 2", () => {
    const rows = system({ force: 100000, jacks: 4, "bevel ratio": 2 });
    const whole = 2 * check("JACK", MA, { ...BASE, force: 50000 })["Starting torque"].Value;
    expectNear(rows["Shaft to jack 3"].Value, (whole * 0.3125) / 0.98);
    expectNear(rows["Cross shaft 2"].Value, (whole * 0.625) / (0.98 ** 2 * 0.95));
    expectNear(rows["Starting torque"].Value, whole / (0.98 ** 3 * 0.95 ** 2) / 2);
    expectNear(rows["Motor torque"].Value, (2 * running) / (0.98 ** 3 * 0.95 ** 2) / 2, 0.02);
    expectNear(rows["Motor power"].Value, (1.3 * 2 * 2.67) / (0.98 ** 3 * 0.95 ** 2), 0.02);
    expect(rows["Motor speed"].Value).toBeCloseTo(3000);
    // 8.6 N·m hold 50 kN; the fourth jack carries little, and needs the floor of 2.4.
    expectNear(rows.Brake.Value, (3 * 8.6 * 0.625 + 2.4) / 2, 0.005);
  });

  test("in a line, the load leans on the far jacks, and the first shaft fails first", () => {
    const rows = system({ force: 50000, jacks: 3, "load share": 0.5, "shaft efficiency": 0.9 });
    const whole = check("JACK", MA, { ...BASE, force: 50000 })["Starting torque"].Value;
    expectNear(rows["Shaft to jack 1"].Value, whole * (0.5 / 0.9 ** 3 + 0.5 / 0.9 ** 2));
    expect(failing(system({ force: 50000, jacks: 3, "shaft torque": whole }))).toEqual(["Shaft to jack 1"]);
  });

  test.each([
    [{}, /give jacks/],
    [{ jacks: 9 }, /from 1 to 8/],
    [{ jacks: 2.5 }, /whole number/],
    [{ jacks: 4, "load share": 0.2 }, /at least 25 %/],
    [{ jacks: 3, layout: "H" }, /at least 4/],
    [{ jacks: 2, "bevel ratio": 2 }, /no bevel gear/],
  ])("%j is refused", (labels, message) =>
    expect(failure("JACK.SYSTEM", MA, block({ ...BASE, ...labels }))).toMatch(message),
  );

  test("its labels are not dropped from a single jack's check", () => {
    expect(failure("JACK.CHECK", MA, block({ ...BASE, "load share": 0.5 }))).toMatch(/give jacks/);
    expect(failure("JACK.CHECK", MA, block({ length: 500 }), [[1000, 1500, 1]])).toMatch(/Head the column feed/);
  });
});
