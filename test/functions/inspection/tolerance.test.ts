import { leastMeasurementsPer300 } from "../../../src/ballscrew/acceptance/tolerance";
import { ISO_TABLES } from "../../../src/catalog/kammerer/iso/tables";
import { LookupError } from "../../../src/errors";
import { call, callRange, failure } from "../call";

const limit = (...args) => call("BALLSCREW.TOLERANCE", ...args);
const refusal = (...args) => failure("BALLSCREW.TOLERANCE", ...args);
const CLASSES = [0, 1, 3, 5, 7, 10];
const STEP = 1e-6;

test.each([
  [55, "ep", 5, 1500],
  [12, "ep", 3, 315],
  [13, "ep", 3, 316],
  [260, "ep", 7, 1500],
  [115, "ep", "T5", 1500],
  [55, "E1.1", 5, "1,5 m"],
  [115, "E 1.2", 5, 1500],
  [22, "vup", 3, 1500],
  [25, "E6.1", 5, 50],
  [25, "E6.1", 5, 50, 60],
  [25, "E6.1", 5, 50, 125],
  [50, "e 6,1", 5, 50, 250],
  [15, "E7.1", 5, 20.1, 187.5],
  [32, "E5", 5, 10],
  [32, "E5", 5, 40, 1260],
  [64, "E5", 5, 40, 1261],
  [5, "E8.2", 5, 25],
  [20, "E9", 3, 110],
  [25, "E9", 3, 125.5],
  [50, "E11", 5, 200],
  [35, "E12", 5, "80 Ncm", 1600, 40],
  [40, "E12", 5, 0.8, 1601, 40],
  [35, "E12", 5, 0.8, 4000, 100],
  [45, "E12", 5, 0.8, 4001, 100],
  [40, "E12", 5, 0.8, 2400, 40],
])("Kammerer's pages give %s for %s, class %s, size %s", (expected, ...args) => {
  expect(limit(...args)).toBeCloseTo(expected, 9);
});

test("tests and classes broadcast, and a dash spoils only its own cell", () => {
  const result = callRange("BALLSCREW.TOLERANCE", [["v300"], ["v2π"], ["E11"]], [CLASSES]);
  expect(result.map((row) => row.map((cell) => cell.code ?? cell))).toEqual([
    [3.5, 6, 12, 23, 52, 210],
    [3, 4, 6, 8, "#N/A", "#N/A"],
    [14, 16, 20, 25, 32, "#N/A"],
  ]);
});

const rowsOf = (table, block) =>
  ISO_TABLES[table].rows.filter(({ values }) => !block || values["Useful travel"] === block);
const bySize = (table) => [table, rowsOf(table), (cls, size) => [table, cls, size]];
const byTorque = (block, travel) => [
  `E12 ${block}`,
  rowsOf("E12", block),
  (cls, size) => ["E12", cls, size, travel, 50],
];

test.each(
  [
    ...["E1.1", "E2", "E5", "E6.1", "E6.2", "E7.1", "E7.2", "E8.1", "E8.2", "E9", "E10"].map(bySize),
    byTorque("up to 40 diameters", 1000),
    byTorque("40 to 60 diameters", 2500),
    byTorque("over 4000 mm", 5000),
    ["E5 overall", rowsOf("E5 overall"), (cls, ratio) => ["E5", cls, 50, 50 * ratio], 1260 / 50],
  ].map(([name, rows, argumentsFor, floor = 0]) => ({ name, rows, argumentsFor, floor })),
)("$name: both edges of every band, and nothing beyond", ({ rows, argumentsFor, floor }) => {
  const edges = rows.map(({ values }) => Object.values(values).filter((entry) => typeof entry !== "string"));
  rows.forEach(({ values }, index) => {
    const [over, upTo] = edges[index];
    for (const size of [(over ?? floor) + STEP, upTo]) {
      const found = CLASSES.map((cls) => callRange("BALLSCREW.TOLERANCE", ...argumentsFor(cls, size))[0][0]);
      expect(found.map((cell) => cell.code ?? cell)).toEqual(CLASSES.map((cls) => values[`Class ${cls}`] ?? "#N/A"));
    }
  });
  const outside = [edges[0][0], edges.at(-1)[1] + STEP].filter((size) => size > 0);
  for (const size of outside) expect(refusal(...argumentsFor(5, size))).toMatch(/^#N\/A .* covers /);
});

test.each([5, "5", "IT5", "it 5", "P5", "T5", "C5", "class 5", "Klasse 5"])("%s is class 5", (spelling) => {
  expect(limit("v300", spelling)).toBe(23);
});

test.each([0, "0", "class 0"])("%p is class 0", (spelling) => {
  expect(limit("v300", spelling)).toBe(3.5);
});

test.each([
  [/^#N\/A .*class 0 at a useful travel of 3000 mm.*1, 3 or 5/, "ep", 0, 3000],
  [/^#N\/A .*transport/, "vup", "T5", 1000],
  [/^#N\/A .*class 10/, "E5", 10, 40],
  [/^#N\/A .*60 diameters/, "E12", 5, 0.8, 2401, 40],
  [/^#VALUE! .*E6.1 or E6.2/, "E6", 5, 50],
  [/^#VALUE! .*E1.1 or E1.2/, "E1", 5, 50],
  [/^#VALUE! .*no limit for E13/, "E13", 5],
  [/^#VALUE! test: .*not known/, "lead", 5],
  [/^#VALUE! size: .*useful travel/, "ep", 5],
  [/^#VALUE! size: .*not above 0/, "ep", 7, -300],
  [/^#VALUE! size: .*torque/, "E12", 5, "40 mm", 1000, 40],
  [/^#VALUE! size3: .*diameter/, "E12", 5, 1, 1000],
  ...[null, "", " "].map((blank) => [/^#VALUE! toleranceClass: it is blank/, "v300", blank]),
  ...[2, -1, 0.1, "1.0x", true, "P"].map((wrong) => [/^#VALUE! toleranceClass: .*not known/, "v300", wrong]),
])("refuses with %s", (message, ...args) => {
  expect(refusal(...args)).toMatch(message);
});

test("a lead between the rows of A.2 needs the smaller lead's measurements", () => {
  const leads = [2.5, 5, 9.9, 10, 19.9, 20, 39.9, 40];
  expect(leads.map((lead) => leastMeasurementsPer300(3, lead))).toEqual([10, 10, 10, 5, 5, 4, 4, 2]);
  for (const lead of [2.4, 40, 41]) expect(() => leastMeasurementsPer300(1, lead)).toThrow(LookupError);
});
