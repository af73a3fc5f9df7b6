import { CellError } from "../../functions/cells/cell";
import { fourPointLiftTemplate } from "../../templates/four-point-lift";
import { jackTemplate } from "../../templates/jack";
import { callRange, expectNear } from "../functions/call";
import { calculateRanges } from "./calculate";

/** `inputs` are values by workbook name or address. A check is read by the name of its row. */
async function calculate(template, inputs = {}) {
  const entries = Object.fromEntries(
    Object.entries(inputs).map(([name, value]) => [template.names[name] ?? name, [value]]),
  );
  const { part, screw, verdict, orderCode = part, check } = template.cells;
  const [rows, ...singles] = await calculateRanges(template, entries, [check, part, screw, verdict, orderCode]);
  const byName = Object.fromEntries(rows.map(([name, value, , , , verdict]) => [name, { value, verdict }]));
  const fields = ["part", "screw", "verdict", "orderCode"].map((name, index) => [name, singles[index][0][0]]);
  return { ...Object.fromEntries(fields), check: byName };
}

describe("the jack sheet", () => {
  test("opens with Servomech's answer for 7 kN in Euler I, and its order code", async () => {
    const sheet = await calculate(jackTemplate);
    expect(sheet).toMatchObject({ screw: "40x10", verdict: "OK" });
    expect(sheet.orderCode).toMatch(/^MA 50 BS 40x10 Mod.A R. Vers.1 U-RH C800/);
  });

  test("gives Servomech's answer for 10 kN in Euler II", async () => {
    const { orderCode, verdict } = await calculate(jackTemplate, { force: 10000, mounting: "pinned-pinned" });
    expect([orderCode, verdict]).toEqual([expect.stringMatching(/^MA 25 BS 32x/), "OK"]);
  });

  test("shows that the next smaller jack buckles", async () => {
    const { screw, verdict, check } = await calculate(jackTemplate, { chosen_part: "MA 25 BS 32x10 Mod.A RV" });
    expect([screw, verdict, check.Buckling.verdict]).toEqual(["32x10", "FAIL", "FAIL"]);
  });

  test("gives no order code for magnetic switches on size 50", async () => {
    const { orderCode } = await calculate(jackTemplate, { order_options: "Vers.1 U-RH TF T FCM-NC" });
    expect(orderCode.message).toMatch(/FCM/);
  });
});

describe("the four-point lift", () => {
  test("selects for 35 % of 2 t, which is close to Servomech's 7 kN", async () => {
    const { screw, verdict, check } = await calculate(fourPointLiftTemplate);
    expect([screw, verdict]).toEqual(["40x10", "OK"]);
    expectNear(check["Jack load"].value, 0.35 * 2000 * 9.81, 1e-3);
  });

  test("turns its motor at 1680 1/min for 10 mm/s on a lead of 10 mm and a gear of 28:1", async () => {
    const { check } = await calculate(fourPointLiftTemplate, { chosen_part: "MA 50 BS 40x10 Mod.A RL" });
    expectNear(check["Motor speed"].value, 1680);
  });

  test("has the whole load at the motor, behind two more shafts and two bevel gears than a jack's shaft", async () => {
    const { check } = await calculate(fourPointLiftTemplate, { shaft_efficiency: 90, bevel_efficiency: 80 });
    expectNear(check["Starting torque"].value / check["Shaft to jack 1"].value, 1 / (0.35 * 0.9 ** 2 * 0.8 ** 2));
  });

  test.each(["shaft_torque", "brake_torque"])("fails with a %s of 1 N·m", async (name) => {
    expect((await calculate(fourPointLiftTemplate, { [name]: 1 })).verdict).toBe("FAIL");
  });
});

test.each([
  ["jack", jackTemplate, jackTemplate.cells, { life_hours: 1000, model: "B" }],
  ["lift", fourPointLiftTemplate, fourPointLiftTemplate.cells, { life_hours: 1000, model: "B", jacks: 8 }],
])("the %s's check fits its room, and knows every label and choice", async (_, template, cells, inputs) => {
  const entries = Object.fromEntries(Object.entries(inputs).map(([name, value]) => [template.names[name], [value]]));
  const { design, part, check, spectrum, checkFunction } = cells;
  const [rows, [[id]], room, phases] = await calculateRanges(template, entries, [
    design,
    part,
    check,
    spectrum ?? "A1",
  ]);
  const checkWith = (index, value) =>
    callRange(checkFunction, id, rows.with(index, [rows[index][0], value, rows[index][2]]), spectrum && phases);
  const table = checkWith(0, rows[0][1]);
  expect(table[1][0]).toBe("Overall");
  expect(table.length).toBeLessThanOrEqual(room.length);

  const firstRow = Number(design.match(/\d+/)[0]);
  const refusals = rows.flatMap(([, value], index) => {
    const choices = template.dropDowns.find(({ at }) => at === `B${firstRow + index}`)?.choices ?? [value ?? 2];
    return choices.map((choice) => checkWith(index, choice)[0][0]).filter((cell) => cell instanceof CellError);
  });
  expect(refusals.filter(({ message }) => /not known|not a label|not a unit/.test(message))).toEqual([]);
});
