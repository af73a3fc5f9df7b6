import { expectNear, failure } from "../call";
import { block } from "../design/design-tables";
import {
  DESIGN,
  kilowatts,
  MA,
  MIXED,
  rowsOf,
  rowsUnder,
  torque,
  torqueFormula,
  withCommas,
  written,
} from "./jack-figures";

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
  const leaning = [0.3125, 0.3125, 0.3125, 0.0625].map((share) => written`${share}/${path}`).join(" + ");
  const cross = (starting * 0.625) / crossPath;
  const last = (starting * 0.3125) / 0.98;

  const FORMULAS = {
    load: "0.3125·80000 = 25000.",
    motorShaft: written`${starting}·(${leaning}) / 2 = ${atStart}.`,
    cross: written`${starting}·(0.3125/${crossPath} + 0.3125/${crossPath}) = ${cross}.`,
    last: written`${starting}·(0.3125/0.98) = ${last}.`,
    running: written`${torqueFormula(80000, 1500)}; T·${1 / path} / 2 = ${running}.`,
    starting: written`${torqueFormula(80000, 0)}; T·${1 / path} / 2 = ${atStart}.`,
    power: written`P = ${running}·3000·π / 30000 = ${power}; 1.3·P = ${1.3 * power}.`,
    firstBrake: "T_F = max(8.6·25000/50000; 2.4) = 4.3 N·m.",
    brakes: "(4.3 + 4.3 + 4.3 + 2.4) / 2 = 7.65.",
  };

  test.each([
    ["Jack load", 25000, "N", `${FORMULAS.load} The checks are for this jack. Assumed: load share 1.25/4.`],
    ["Motor shaft", atStart, "N·m", `Starting: ${FORMULAS.motorShaft} Assumed: layout H; shaft 0.98; bevel gear 0.95.`],
    ["Cross shaft 1", cross, "N·m", `Starting: ${FORMULAS.cross}`],
    ["Shaft to jack 4", last, "N·m", `Starting: ${FORMULAS.last}`],
    ["Motor speed", 3000, "min⁻¹", "1500·2 = 3000."],
    ["Motor torque", running, "N·m", FORMULAS.running],
    ["Starting torque", atStart, "N·m", FORMULAS.starting],
    ["Motor power", 1.3 * power, "kW", `${FORMULAS.power} Assumed: motor reserve 1.3.`],
  ])("%s", (name, value, Unit, Working) => {
    const row = lift(LABELS)[name];
    expectNear(row.Value, value);
    expect(row).toMatchObject({ Unit, Working });
  });

  test.each([
    [
      "Jack load",
      `Getriebelast: ${FORMULAS.load} Die Nachweise gelten für dieses Getriebe. Angenommen: Lastanteil 1.25/4.`,
    ],
    ["Motor shaft", `Motorwelle: Anlauf: ${FORMULAS.motorShaft} Angenommen: Anordnung H; Welle 0.98; Kegelrad 0.95.`],
    ["Cross shaft 2", `Querwelle 2: Anlauf: ${FORMULAS.cross}`],
    ["Shaft to jack 4", `Welle zu Getriebe 4: Anlauf: ${FORMULAS.last}`],
    ["Motor speed", "Motordrehzahl: 1500·2 = 3000."],
    ["Motor torque", `Motormoment: ${FORMULAS.running}`],
    ["Starting torque", `Anlaufmoment: ${FORMULAS.starting}`],
    ["Motor power", `Motorleistung: ${FORMULAS.power} Angenommen: Motorreserve 1.3.`],
  ])("%s in German", (name, working) => {
    expect(lift({ ...LABELS, language: "de" })[name].Working).toBe(withCommas(working));
  });

  test("the brake sums the jacks, each with at least its minimum", () => {
    const { firstBrake, brakes } = FORMULAS;
    expect(lift(LABELS).Brake.Working).toContain(`First jack: ${firstBrake} At the motor: ${brakes}`);
    expect(lift({ ...LABELS, language: "de" }).Brake.Working).toContain(
      withCommas(`Erstes Getriebe: ${firstBrake} Am Motor: ${brakes}`),
    );
  });

  test.each([
    ["Jack load", /load share/, /Lastanteil/],
    ["Motor shaft", /far jacks/, /entfernten Getrieben/],
    ["Motor speed", /Bevel ratio/, /Kegelradübersetzung/],
  ])("%s names what it rests on", (name, english, german) => {
    expect(lift(LABELS)[name].Source).toMatch(english);
    expect(lift({ ...LABELS, language: "de" })[name].Source).toMatch(german);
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
  const terms = paths.map((path) => written`0.25/${path}`).join(" + ");
  expect(lift({ jacks: 5 })["Motor shaft"].Working).toBe(
    written`Starting: ${torque(80000, 0)}·(${terms}) = ${total}. Assumed: layout centre; shaft 0.98; bevel gear 0.95; ratio 1.`,
  );
  expect(lift({ jacks: 5, language: "de" })["Motor shaft"].Working).toMatch(/; Übersetzung 1\.$/);
});

test("only defaults that play a part are called assumed", () => {
  expect(lift({ jacks: 2 })["Shaft to jack 1"].Working).toMatch(/\d\. Assumed: layout line; shaft 0\.98\.$/);
  const rows = lift({
    jacks: 4,
    layout: "H",
    "load share": 0.5,
    "shaft efficiency": 0.98,
    "bevel efficiency": 0.95,
    "bevel ratio": 1,
    "motor reserve": 1.3,
  });
  for (const name of ["Jack load", "Motor shaft", "Motor power"]) expect(rows[name].Working).not.toMatch(/Assumed/);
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
