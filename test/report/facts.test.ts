import { customFunctions } from "../../functions";
import { CellError } from "../../functions/cells/cell";
import { JACK_LABELS } from "../../functions/cells/design/jack-labels";
import { MOTOR_LABELS } from "../../functions/cells/design/motor-labels";
import { WHOLE_LABELS } from "../../functions/cells/design/whole-labels";
import { factsOf, titleBlockIn } from "../../report/facts";
import { BUILT_IN } from "../../src/catalog/catalog";
import { misprintsIn } from "../../src/catalog/notes";
import { WordedError } from "../../src/errors";
import { CATALOGS } from "../../src/messages/catalogs";
import { inSystem, quantity } from "../../src/messages/quantity";
import { write } from "../../src/messages/write";

const rangeOf = (value) =>
  value === null || Array.isArray(value) ? value : typeof value === "object" ? Object.entries(value) : [[value]];
const facts = (name, ...args) => factsOf({ name, address: "Lift!A40", args: args.map(rangeOf) });
const parts = ({ parts }) => parts.map(({ count, name }) => [count, write(name)]);
const input = ({ inputs }, name) => inputs.find(({ label }) => write(label) === name)?.value;
const keys = (texts) => texts.map(({ key }) => key);

const LIFT = { force: "5 kN", feed: 10, stroke: 600, length: 800, mounting: 3 };
const JACK = "MA 50 BS 40x10 Mod.A RV";
const AXIS = { mass: 80, orientation: "horizontal", length: 1300, mounting: 3, "life hours": 30000 };
const MOVES = [
  [1000, 1000, 6667, 15, 0],
  [-400, 1000, 6667, 15, 0],
  [-600, 1000, 6667, 15, 5.2],
];
const CALLS = [
  ["TR.CHECK", "Tr24x5", { ...LIFT, "nut length": 48, "nut material": "Rg7" }],
  ["BALLSCREW.CHECK", "Kammerer EFM 50x10", { ...LIFT, preload: "5 %" }],
  ["JACK.CHECK", JACK, LIFT],
  ["JACK.SYSTEM", JACK, { force: 100000, jacks: 4, "input speed": 1500 }],
  [
    "MOTOR.CHECK",
    "BM 102 S 400 V",
    { screw: "84 32 332", mass: 200, feed: 100, stroke: 500, acceleration: 1000, length: 800 },
  ],
  [
    "MOTOR.CHECK",
    "BM 102 S 400 V",
    { lead: 10, efficiency: 0.9, mass: 200, feed: 100, acceleration: 1000, "gear ratio": 2 },
  ],
  ["MOTOR.CHECK", "BM 102 S 400 V", { jack: JACK, mass: 200, feed: 10, stroke: 500, acceleration: 100, length: 800 }],
  ["AXIS.CHECK", "THK WTF 2040-2", "SGM7A-30A", AXIS, MOVES],
  [
    "BALLSCREW.INSPECT",
    [
      [0, 0],
      [100, 99.999],
      [200, 199.996],
      [300, 299.994],
    ],
    5,
  ],
  ["BALLSCREW.DRAGTORQUE", [[1.9], [2.3], [2.1]], 2, 3, 1200, 40],
  ["BALLSCREW.MEASUREDSTIFFNESS", 4000, 5, 21, 700],
];

test.each(CALLS)("the facts of %s can be written in German and in inches", (name, ...args) => {
  const { kind, parts, inputs, tables, alternatives, editions, misprints, notChecked } = facts(name, ...args);
  const texts = [
    kind,
    ...parts.flatMap(({ role, name, detail }) => [role, name, detail ?? ""]),
    ...inputs.flatMap(({ label, value }) => [label, value]),
    ...[...tables, ...(alternatives ? [alternatives] : [])].flatMap(({ heads, rows }) => [...heads, ...rows.flat()]),
    ...editions.map(({ source }) => source),
    ...misprints.map(({ note }) => note),
    ...notChecked,
  ];
  const written = texts.map((text) => write(text, { language: "de", units: "inch" })).join(" | ");
  if (process.env.SHOW) process.stdout.write(written.replace(/\| [^|]{75,}/g, "") + "\n\n");
  expect(inputs.length).toBeGreaterThan(0);
  expect(written).not.toMatch(/undefined|NaN|[{}]|\d (mm|N|kg)\b/);
});

test("every label has a German name, and a unit that can be written", () => {
  for (const { names, kind } of [JACK_LABELS, MOTOR_LABELS, WHOLE_LABELS].flatMap(Object.values)) {
    expect(Object.keys(CATALOGS.de.term)).toContain(names[0]);
    if (kind && kind.unit !== "degrees") expect(inSystem(quantity(1, kind.unit), "inch").value).toBeGreaterThan(0);
  }
});

test("inputs are given as read, without blank rows", () => {
  const found = facts("BALLSCREW.CHECK", "84 32 332", [
    ["Kraft", "1000 lbf", null],
    ["Hub", 20, "in"],
    ["feed", 3, "m/min"],
    ["life hours", null, "h"],
    ["duty cycle", 20, "%"],
    ["language", "de", null],
  ]);
  expect(found.inputs).toHaveLength(4);
  expect(input(found, "force")).toEqual({ value: expect.closeTo(4448.22, 2), unit: "N" });
  expect(input(found, "stroke")).toEqual({ value: expect.closeTo(508), unit: "mm" });
  expect(input(found, "feed")).toEqual({ value: expect.closeTo(50), unit: "mm/s" });
  expect(input(found, "duty cycle")).toEqual({ value: expect.closeTo(20), unit: "%" });
});

test("the bearing to order is the one that was checked, and two fixed ends need two", () => {
  const design = { ...LIFT, mounting: "fixed-fixed" };
  const table = customFunctions["BALLSCREW.CHECK"]([["Kammerer EFM 50x10"]], rangeOf(design));
  const found = facts("BALLSCREW.CHECK", "Kammerer EFM 50x10", design);
  expect(parts(found)[2]).toEqual([2, table.find(([name]) => name === "End bearing")[1]]);
  expect(parts(found).map(([count]) => count)).toEqual([1, 1, 2, 2]);
  expect(found.geometry).toMatchObject({ kind: "ball", diameter: 50, lead: 10, length: 800, stroke: 600 });
});

test("the screw to order is the one that the selection names", () => {
  const [, [nut, , , screw]] = customFunctions["TR.SELECT"](rangeOf({ ...LIFT, maker: "ATLANTA" }));
  const found = facts("TR.CHECK", nut, { ...LIFT, maker: "ATLANTA" });
  expect(parts(found)).toEqual([
    [1, nut],
    [1, `ATLANTA ${screw}`],
  ]);
  expect(found.alternatives.rows.map(([id]) => id)).not.toContain(nut);
});

test("a lift orders all its jacks, by the code as typed", () => {
  const code = `${JACK} Vers.2 U-RH C300`;
  const found = facts("JACK.SYSTEM", code, { force: 100000, jacks: 4, "input speed": 1500 });
  expect(parts(found)).toEqual([[4, `Servomech ${code}`]]);
  expect(found.geometry).toMatchObject({ jacks: 4, stroke: 300, diameter: 40, travelling: "screw" });
});

test("an axis takes its stroke from its moves", () => {
  const found = facts("AXIS.CHECK", "THK WTF 2040-2", "SGM7A-30A", AXIS, MOVES);
  expect(found.geometry).toMatchObject({ stroke: 1000, lead: 40, inclination: 0, motor: "Yaskawa SGM7A-30A" });
  expect(found.editions.map(({ maker }) => maker)).toEqual(expect.arrayContaining(["THK", "Yaskawa"]));
});

test("a long spectrum is summarised by its extremes and its mean", () => {
  const rows = Array.from({ length: 100 }, (_, index) => [100 * (index - 20), index % 2 ? 300 : 100, 1]);
  const { tables } = facts("BALLSCREW.CHECK", "84 32 332", { length: 800 }, [["Force", "Speed", "Time [s]"], ...rows]);
  expect(tables[0].rows.slice(0, 4).map(([, { value }]) => value)).toEqual([7900, -2000, 300, 200]);
});

test("only what the design left out is named as not asked for", () => {
  const unchecked = (more) => keys(facts("BALLSCREW.CHECK", "84 32 332", { ...LIFT, ...more }).notChecked);
  const omitted = unchecked({});
  const asked = unchecked({ stiffness: 50, frequency: 20, accuracy: 200, temperature: 30 });
  for (const name of ["stiffness", "frequency", "accuracy", "temperature"]) {
    expect(omitted).toContain(`notChecked.${name}`);
    expect(asked).not.toContain(`notChecked.${name}`);
  }
});

test("a part's misprints are named", () => {
  const nut = BUILT_IN.ofType("ball nut").find((part) => misprintsIn(part).length > 0);
  const named = facts("BALLSCREW.CHECK", nut.id, LIFT).misprints.filter(({ where }) => where === nut.id);
  expect(named.map(({ note }) => note.misprint)).toEqual(misprintsIn(nut));
});

test("a selection that cannot run leaves the alternatives out", () => {
  expect(facts("BALLSCREW.CHECK", "84 32 332", { ...LIFT, maker: "Nobody" }).alternatives).toBeUndefined();
});

test.each([
  { ...LIFT, forse: 1 },
  { ...LIFT, force: new CellError("#REF!") },
])("an error names its call", (design) => {
  expect(() => facts("TR.CHECK", "Tr24x5", design)).toThrow(WordedError);
  expect(() => facts("TR.CHECK", "Tr24x5", design)).toThrow("Lift!A40");
});

test("a title block gives its filled fields, and no neighbour's label as a value", () => {
  const cells = [
    ["Projekt:", "Bühne <2>", null, "Bearbeiter", null],
    ["Drawing no.", null, "Checked by", 0, null],
    ["Date", 45292, null, "Signature", null],
  ];
  expect(titleBlockIn(cells)).toEqual([
    ["Projekt", "Bühne <2>"],
    ["Date", "2024-01-01"],
  ]);
});
