import { CellError } from "../../functions/cells/cell";
import { servoAxisTemplate as servo } from "../../templates/servo-axis";
import { stepperAxisTemplate as stepper } from "../../templates/stepper-axis";
import { callRange, expectNear } from "../functions/call";
import { calculateRanges } from "./calculate";

/** `inputs` are values by workbook name or address. A check is read by the name of its row. */
async function calculate(template, inputs = {}) {
  const entries = Object.fromEntries(
    Object.entries(inputs).map(([name, value]) => [template.names[name] ?? name, [value].flat()]),
  );
  const { part, motor, screw, verdict, selection, check } = template.cells;
  const [pairs, rows, ...singles] = await calculateRanges(template, entries, [
    selection,
    check,
    part,
    motor.part,
    screw,
    verdict,
  ]);
  const fields = ["screw", "motor", "size", "verdict"].map((name, index) => [name, singles[index][0][0]]);
  const byName = Object.fromEntries(rows.map(([name, value, , , , verdict]) => [name, { value, verdict }]));
  return { ...Object.fromEntries(fields), pairs: pairs.slice(1), check: byName };
}

const rowOf = (range, offset) => Number(range.match(/\d+/)[0]) + offset;
const ATLANTA_PAIR = { chosen_part: "ATLANTA 84 32 332", chosen_motor: "Servomech BM 102 S 400 V" };

test.each([servo, stepper])("$id opens with its first pair, which passes", async (template) => {
  const { screw, motor, size, verdict, pairs } = await calculate(template);
  expect([screw, motor, size]).toEqual(pairs[0].slice(0, 3));
  expect([verdict, pairs[0][6]]).toEqual(["OK", "OK"]);
});

describe("the servo axis", () => {
  // A steel bar of 32 mm by 1 m, a mass on a lead of 5 mm, and the BM 102 S with its brake.
  const screwInertia = (Math.PI / 32) * 7850 * 0.032 ** 4;
  const massInertia = (mass) => mass * (0.005 / (2 * Math.PI)) ** 2;
  const rotor = 3.34e-4;

  test("passes a gear and the heaviest move on to the chosen motor, whatever the mass's unit", async () => {
    const secondMass = `F${rowOf(servo.names.moves, 2)}`;
    const { size, check } = await calculate(servo, { ...ATLANTA_PAIR, gear_ratio: 2, [secondMass]: "0.9 t" });
    expect(size).toBe("32x5");
    expectNear(check["Inertia ratio"].value, (screwInertia + massInertia(900)) / 2 ** 2 / rotor, 0.01);
  });

  test.each([
    [{}, "OK"],
    [{ chosen_motor: "BM 63 S 230 V" }, "FAIL"],
    [{ life_km: 100000 }, "FAIL"],
    [{ length: "1OOO" }, "ERROR"],
  ])("with ATLANTA's screw and %j is %s", async (inputs, expected) => {
    expect((await calculate(servo, { ...ATLANTA_PAIR, ...inputs })).verdict).toBe(expected);
  });

  test("gives a chosen screw its own motor from the selection", async () => {
    const { pairs } = await calculate(servo);
    const [screw, motor] = pairs.find(([screw, motor]) => screw !== pairs[0][0] && motor !== pairs[0][1]);
    expect(await calculate(servo, { chosen_screw: screw })).toMatchObject({ screw, motor });
  });
});

test("the stepper axis follows the data sheet: without a curve it is OPEN", async () => {
  const motor = { [`A${rowOf(stepper.names.motors, 1)}`]: ["Mine", 1.2, 0.3, 1.8, ...Array(5).fill(null)] };
  expect(await calculate(stepper, motor)).toMatchObject({ motor: expect.stringContaining("Mine"), verdict: "OPEN" });
});

test.each([servo, stepper])("$id knows every label and choice, and has room for a long check", async (template) => {
  const { design, part, motor, spectrum, catalog, check } = template.cells;
  const addresses = [design, part, motor.part, spectrum, check, catalog ?? "A1"];
  const [rows, [[screw]], [[motorId]], moves, room, motors] = await calculateRanges(template, {}, addresses);
  const checkWith = (values) => {
    const changed = rows.map(([label, value, unit]) => [label, values[label] ?? value, unit]);
    return callRange("AXIS.CHECK", screw, motorId, changed, moves, catalog && motors);
  };
  const refusals = rows.flatMap(([label, value], index) => {
    const choices = template.dropDowns.find(({ at }) => at === `B${rowOf(design, index)}`)?.choices ?? [value ?? 2];
    return choices.map((choice) => checkWith({ [label]: choice })[0][0]).filter((cell) => cell instanceof CellError);
  });
  expect(refusals.filter(({ message }) => /not known|not a label|not a unit/.test(message))).toEqual([]);

  const long = checkWith({
    Preload: 100,
    "Life hours": 1000,
    Stiffness: 50,
    "Bearing stiffness": 800,
    Frequency: 30,
    Accuracy: 200,
  });
  expect(long[1][0]).toBe("Overall");
  expect(long.length).toBeLessThanOrEqual(room.length);
});
