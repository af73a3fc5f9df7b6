import { call, callRange, failure } from "../call";
import { block, select } from "../design/design-tables";
import { HS, MA } from "./jack-figures";

const ORDERED = `${MA} Vers.1 U-RH C1500 TF B`;
const LOAD = { force: 25000, feed: 10 };

const ARGUMENTS = {
  "JACK.CHECK": (jack, labels) => [jack, block({ ...LOAD, mounting: 1, ...labels })],
  "JACK.SYSTEM": (jack, labels) => [jack, block({ ...LOAD, mounting: 1, jacks: 2, ...labels })],
  "MOTOR.CHECK": (jack, labels) => ["BM 102 S 400 V", block({ ...LOAD, jack, ...labels })],
  "MOTOR.SELECT": (jack, labels) => [block({ ...LOAD, jack, ...labels })],
};

describe.each(Object.keys(ARGUMENTS))("%s with a stroke in the order code", (name) => {
  const given = ARGUMENTS[name];

  test("refuses a length that the stroke does not fit", () => {
    expect(failure(name, ...given(ORDERED, { length: 500 }))).toMatch(
      /^#VALUE! design: .*stroke of 1500 mm.*length of 500 mm\. Give/,
    );
  });

  test("refuses a design that travels further", () => {
    expect(failure(name, ...given(ORDERED, { stroke: 1501, length: 2000 }))).toMatch(
      /^#VALUE! design: .*1501 mm.*only 1500 mm\. Order/,
    );
  });

  test.each([{ length: 1500, stroke: 1500 }, { length: "1.8 m", stroke: 400 }, {}])(
    "gives the plain jack's table for %j",
    (labels) => {
      const table = callRange(name, ...given(ORDERED, labels));
      expect(table.length).toBeGreaterThan(1);
      expect(table).toEqual(callRange(name, ...given(MA, labels)));
    },
  );
});

const at500 = (jack) => ARGUMENTS["JACK.CHECK"](jack, { length: 500 });

test.each([
  `${MA} C1500`,
  `${MA} c  1500 mm`,
  `${MA} C１５００`,
  `${MA} C1500,TF`,
  `${MA} C1500 100 B5`,
  `${MA} C1500  112  B14`,
  "MA50BS40x10Mod.ARVC1500",
  "MA50BS40x10Mod.ARVVers.1U-LHC1500TF",
  "SJ50BS40x10Mod.BRLVers.1U-RHFFC1500",
  `${HS} S U Seite  C\r\n1\t2\t3\r\nC1500`,
  `${HS} S S 180°C1500`,
  `${HS} S S180°C1500`,
  `${HS} MF side  C 90 B14 C1500`,
  `${MA} Vers.3 (IEC 80 B5) C1500 ENC4`,
  `${MA} C1500 Getriebemotor Typ C 4`,
  `${MA} Vers.3 Motor AC 230 V 40 °C 50 Hz C1500`,
])("the stroke of %j is 1500 mm", (code) => {
  expect(failure("JACK.CHECK", ...at500(code))).toContain("stroke of 1500 mm");
});

test.each(["C1.500", "C2,000", "C1 500", "C1'500", "C300.5", "C300 C1500"])(
  "%s is not taken for a short stroke, and matters only to a check",
  (stroke) => {
    expect(failure("JACK.CHECK", ...at500(`${MA} ${stroke}`))).toMatch(new RegExp(`"${stroke}".*whole mm`));
    expect(call("JACK.SPEED", `${MA} ${stroke}`, 420)).toBeCloseTo(10);
  },
);

test("a catalog of order codes only narrows a selection, which names no stroke", () => {
  const parts = select("JACK", { ...LOAD, length: 500, mounting: 1 }, undefined, [
    ["Part", "Type"],
    [ORDERED, "jack"],
  ]);
  expect(parts.map(({ Part }) => Part)).toEqual([MA]);
});
