import { CellError } from "../../functions/cells/cell";
import { fourPointLiftTemplate } from "../../templates/four-point-lift";
import { jackTemplate } from "../../templates/jack";
import { servoAxisTemplate } from "../../templates/servo-axis";
import { callRange, expectNear } from "../functions/call";
import { calculateRanges } from "./calculate";

/** `inputs` are values by workbook name or address. A check is read by the name of its row. */
async function calculate(template, inputs = {}) {
  const entries = Object.fromEntries(
    Object.entries(inputs).map(([name, value]) => [template.names[name] ?? name, [value]]),
  );
  const { part, screw, verdict, orderCode = part, check, motor } = template.cells;
  const addresses = [check, motor?.check ?? check, motor?.selection ?? check, part, screw, verdict, orderCode];
  const [rows, motorRows, motors, ...singles] = await calculateRanges(template, entries, addresses);
  const byName = (table) => Object.fromEntries(table.map(([name, value, , , , verdict]) => [name, { value, verdict }]));
  const fields = ["part", "screw", "verdict", "orderCode"].map((name, index) => [name, singles[index][0][0]]);
  return { ...Object.fromEntries(fields), check: byName(rows), motor: byName(motorRows), motors };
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
    const { verdict, check } = await calculate(jackTemplate, { chosen_part: "MA 25 BS 32x10 Mod.A RV" });
    expect([verdict, check.Buckling.verdict]).toEqual(["FAIL", "FAIL"]);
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

describe("the servo axis", () => {
  // A steel bar of 32 mm by 1 m, a mass on a lead of 5 mm, and the BM 102 S with its brake.
  const screwInertia = (Math.PI / 32) * 7850 * 0.032 ** 4;
  const massInertia = (mass) => mass * (0.005 / (2 * Math.PI)) ** 2;
  const rotor = 3.34e-4;
  const secondMass = `F${Number(servoAxisTemplate.names.moves.match(/\d+/)[0]) + 2}`;

  test("opens with ATLANTA's screw and a listed motor", async () => {
    const { screw, verdict, motor, motors } = await calculate(servoAxisTemplate);
    expect([screw, verdict]).toEqual([expect.stringContaining("83 32 100"), "OK"]);
    expect(motors.map(([id]) => id)).toContainEqual(expect.stringContaining("BM 102 S"));
    expectNear(motor.Speed.value, (100 * 60) / 5);
    expectNear(motor["Inertia ratio"].value, (screwInertia + massInertia(600)) / rotor, 0.01);
  });

  test("passes a gear and the heaviest move on to the motor", async () => {
    const { motor } = await calculate(servoAxisTemplate, { gear_ratio: 2, [secondMass]: 900 });
    expectNear(motor.Speed.value, 2400);
    expectNear(motor["Inertia ratio"].value, (screwInertia + massInertia(900)) / 2 ** 2 / rotor, 0.01);
  });

  test("does not overlook a move's mass that was typed with a unit", async () => {
    expect((await calculate(servoAxisTemplate, { [secondMass]: "900 kg" })).verdict).toBe("ERROR");
  });

  test.each([
    [{ chosen_motor: "BM 63 S 230 V" }, "OK", "FAIL", "FAIL"],
    [{ life_km: 100000 }, "FAIL", "OK", "FAIL"],
    [{ gear_ratio: 3 }, "OK", "OPEN", "OPEN"],
    [{ gear_ratio: 3, life_km: 100000 }, "FAIL", "OPEN", "FAIL"],
    [{ chosen_motor: null }, "OK", undefined, "ERROR"],
  ])("with %j the screw is %s, the motor %s and the axis %s", async (inputs, ...expected) => {
    const { check, motor, verdict } = await calculate(servoAxisTemplate, inputs);
    expect([check.Overall.verdict, motor.Overall?.verdict, verdict]).toEqual(expected);
  });
});

test.each([
  ["jack", jackTemplate, jackTemplate.cells, { life_hours: 1000, model: "B" }],
  ["lift", fourPointLiftTemplate, fourPointLiftTemplate.cells, { life_hours: 1000, model: "B", jacks: 8 }],
  ["motor", servoAxisTemplate, servoAxisTemplate.cells.motor, {}],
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
