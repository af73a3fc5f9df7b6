import { guideTables } from "../../src/catalog/guide/tables";
import { frictionCoefficient, selfLocking } from "../../src/trapezoidal/friction";
import { loadAtPressure } from "../../src/trapezoidal/pressure";
import { off, rowsOf, threadOf, unexplained } from "./atlanta-pts-audit";

const LOADS = "DIN 103 guide steel nut loads";
const loads = rowsOf(guideTables, LOADS);
const pairs = rowsOf(guideTables, "DIN 103 guide friction");

test("row counts", () => {
  expect([loads.length, pairs.length]).toEqual([18, 6]);
});

test.each([
  ["Short", 1.5],
  ["Long", 2],
])("%s nuts are %d diameters long and carry 25 N/mm² on 70 percent of the flank", (kind, diameters) => {
  const column = `${kind} nut load`;
  const rule = (row) => loadAtPressure(25, diameters * threadOf(row).diameter, threadOf(row).pitchDiameter, 0.7);
  expect(
    unexplained(guideTables, LOADS, column, (row) => row[column] !== null && off(row[column], rule(row), 0.03)),
  ).toEqual([]);
  for (const row of loads.filter((printed) => printed[column] !== null)) {
    expect(row[`${kind} nut length`]).toBe(diameters * threadOf(row).diameter);
    // A flag may keep a low load, never a high one.
    expect(row[column]).toBeLessThan(1.03 * rule(row));
  }
});

test("two of the guide's sizes do not self-lock, against its text", () => {
  const sliding = loads.filter((row) => selfLocking(threadOf(row), "steel") === "none");
  expect(sliding.map(({ Size }) => Size)).toEqual(["10 x 3", "14 x 4"]);
});

test.each([
  ["Steel / Steel", "steel"],
  ["Steel / Cast iron", "grey iron"],
  ["Steel / Red brass", "Rg7"],
  ["Steel / plastic", "plastic"],
  ["Stainl. steel / Stainl. steel", "stainless steel"],
  ["Steel / Stainless steel", "stainless steel"],
] as const)("the engine uses the printed friction of %s", (pair, material) => {
  expect(pairs.find((row) => row["Screw and nut"] === pair)).toMatchObject({
    "Static dry": frictionCoefficient(material, "static", false),
    "Static lubricated": frictionCoefficient(material, "static", true),
    "Moving dry": frictionCoefficient(material, "moving", false),
    "Moving lubricated": frictionCoefficient(material, "moving", true),
    "Moving lubricated up to": material === "plastic" ? 0.04 : null,
  });
});
