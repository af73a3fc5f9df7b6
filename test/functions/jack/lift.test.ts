import { present } from "../../../src/messages/message";
import { calculationOf } from "../../workings/hold";
import { expectNear, failure } from "../call";
import { block } from "../design/design-tables";
import { DESIGN, kilowatts, MA, MIXED, rowsOf, rowsUnder, torque } from "./jack-figures";

const lift = (labels) => rowsOf(MA, { force: 80000, ...labels });
const shaftsIn = (rows) => Object.keys(rows).filter((name) => /shaft/i.test(name));
const toJacks = (...numbers) => numbers.map((number) => `Shaft to jack ${number}`);

describe("80 kN on four jacks in an H, behind a gear of 2", () => {
  const LABELS = { jacks: 4, "bevel ratio": 2 };
  // Three jacks take 1.25/4 each and leave 1/16. From the motor, each lies behind three shafts and two bevel gears.
  const path = 0.98 ** 3 * 0.95 ** 2;
  const crossPath = 0.98 ** 2 * 0.95;
  const starting = torque(80000, 0);
  const [atStart, running] = [starting / path / 2, torque(80000, 1500) / path / 2];
  const power = kilowatts(running, 3000);
  const cross = (starting * 0.625) / crossPath;
  const last = (starting * 0.3125) / 0.98;

  test.each([
    ["Jack load", 25000, "N"],
    ["Motor shaft", atStart, "N·m"],
    ["Cross shaft 1", cross, "N·m"],
    ["Shaft to jack 4", last, "N·m"],
    ["Motor speed", 3000, "min⁻¹"],
    ["Motor torque", running, "N·m"],
    ["Starting torque", atStart, "N·m"],
    ["Motor power", 1.3 * power, "kW"],
    ["Brake", (4.3 + 4.3 + 4.3 + 2.4) / 2, "N·m"],
  ])("%s", (name, value, unit) => {
    const row = lift(LABELS)[name];
    expectNear(row.Value, value);
    expect(row.Unit).toBe(unit);
  });
});

test.each([
  [3, toJacks(1, 2, 3)],
  [4, ["Motor shaft", "Cross shaft 1", ...toJacks(1, 2), "Cross shaft 2", ...toJacks(3, 4)]],
  [5, ["Motor shaft", ...toJacks(1, 2, 3, 4, 5)]],
])("the default layout of %d jacks", (jacks, shafts) => expect(shaftsIn(lift({ jacks }))).toEqual(shafts));

test("with five jacks around a centre gear, the load leans on the ends, and the nearest jack drops out", () => {
  // Branches of three and two: beyond the motor shaft and the gear lie 3, 2, 2, 1 and 1 shafts.
  const paths = [3, 2, 2, 1].map((shafts) => 0.98 * 0.95 * 0.98 ** shafts);
  const total = paths.reduce((sum, path) => sum + (torque(80000, 0) * 0.25) / path, 0);
  expectNear(lift({ jacks: 5 })["Motor shaft"].Value, total);
});

test("only defaults that play a part are called assumed", () => {
  const assumed = (labels) =>
    calculationOf("JACK.SYSTEM", MA, block({ ...DESIGN, ...labels }))
      .checks.filter(({ subject }) => subject.key.startsWith("lift"))
      .flatMap((check) => present(check.working().assumed ?? []).map(({ key }) => key));
  expect(assumed({ jacks: 2 })).toEqual([
    "liftJackLoad.share",
    "lift.lineLayout",
    "lift.shaftEfficiency",
    "liftPower.reserve",
  ]);
  expect(assumed({ jacks: 5 })).toEqual(expect.arrayContaining(["lift.bevelEfficiency", "lift.bevelRatio"]));
  const stated = assumed({
    jacks: 4,
    layout: "H",
    "load share": 0.5,
    "shaft efficiency": 0.98,
    "bevel efficiency": 0.95,
    "bevel ratio": 1,
    "motor reserve": 1.3,
  });
  expect(stated).toEqual([]);
});

test("the motor's speed, torque and power each come from their own phase", () => {
  const rows = rowsUnder(MIXED, { jacks: 2, "shaft efficiency": 1, "motor reserve": 1 });
  expectNear(rows["Motor speed"].Value, 3000);
  expectNear(rows["Motor torque"].Value, torque(40000, 100));
  expectNear(rows["Starting torque"].Value, torque(41000, 0));
  expectNear(rows["Motor power"].Value, kilowatts(torque(30000, 1500), 1500));
});

test("without a speed, the motor has only a starting torque", () => {
  const rows = lift({ jacks: 2, "shaft efficiency": 1, "input speed": undefined });
  expectNear(rows["Starting torque"].Value, torque(80000, 0));
  expect(Object.keys(rows).filter((name) => name.startsWith("Motor"))).toEqual([]);
});

test("the screw is checked under its share of the load, in the design's direction", () => {
  const rows = lift({ jacks: 4, "load type": "tension" });
  // Ca is 52 kN, and 10⁶ turns are 10 km.
  expectNear(rows.Life.Value, 10 * (52 / 25) ** 3);
  expect([rows.Buckling.Value, lift({ jacks: 4 }).Buckling.Value]).toEqual([0, 25000]);
});

test("33 % is a third, and less is refused", () => {
  expectNear(lift({ jacks: 3, "load share": 0.33 })["Jack load"].Value, 80000 / 3);
  expect(failure("JACK.SYSTEM", MA, block({ ...DESIGN, jacks: 3, "load share": 0.32 }))).toMatch(/32 %.*33\.333 %/);
});

test.each([
  ["layout", "H"],
  ["shaft efficiency", 0.9],
  ["bevel efficiency", 0.9],
  ["bevel ratio", 2],
  ["shaft torque", 50],
  ["motor reserve", 2],
])("%s without jacks is refused", (label, value) => {
  expect(failure("JACK.CHECK", MA, block({ ...DESIGN, [label]: value }))).toMatch(/lift system, so give jacks/);
});
