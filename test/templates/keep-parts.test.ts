import { CellError } from "../../functions/cells/cell";
import { keepParts } from "../../taskpane/templates/keep-parts";
import { templateGroups } from "../../templates";
import { liftTemplate } from "../../templates/lift";
import { cellAddress, parseReference } from "../../workbook/area";
import { calculateTemplate } from "./calculate";

/** A sheet with the formulas of these blocks. What is written goes into `values`. */
const sheetWith = (blocks, values) => ({
  cursor: async () => ({ sheet: "S", row: 0, column: 0 }),
  readFormulas: async () =>
    blocks.filter(({ formula }) => formula).map(({ at, formula }) => ({ ...parseReference(at, "S").area, formula })),
  readRange: async (address) => [[values[address] ?? null]],
  writeText: async (place, text) => void (values[cellAddress(place)] = text),
});

test.each(templateGroups.designs.filter(({ cells }) => cells?.choice))("$id keeps what it checks", async (template) => {
  const sizings = [template.cells, template.cells.motor].filter(Boolean);
  const values = Object.fromEntries(sizings.map(({ part }) => [part, `the part of ${part}`]));
  await keepParts(sheetWith(template.blocks, values));
  for (const { part, choice } of sizings) expect(values[choice]).toBe(`the part of ${part}`);
  expect(Object.keys(values)).toHaveLength(2 * sizings.length);
});

const released = [{ at: "B7", formula: '=IF(TRIM(B40)="",IF(ISERROR(A31),A31,A32),B40)' }];

test("a released sheet keeps its part", async () => {
  const values = { B7: "ATLANTA 87 30 005" };
  await keepParts(sheetWith(released, values));
  expect(values.B40).toBe("ATLANTA 87 30 005");
});

test.each([
  ["noDesign", [], {}],
  ["noPart", released, { B7: new CellError("#N/A") }],
  ["noPart", released, { B7: "" }],
  ["formula", [...released, { at: "B40", formula: "=A33" }], { B7: "a nut", B40: "a nut" }],
])("nothing is written where there is %s", async (reason, blocks, before) => {
  const values = { ...before };
  await expect(keepParts(sheetWith(blocks, values))).rejects.toMatchObject({ text: { key: `keepPart.${reason}` } });
  expect(values).toEqual(before);
});

test("the hint says whether the part is kept", async () => {
  const { choice } = liftTemplate.cells;
  const hintWith = async (entries) => (await calculateTemplate(liftTemplate, entries, [choice.replace("B", "G")]))[0];
  expect(await hintWith({})).toMatch(/^Follows/);
  expect(await hintWith({ [choice]: ["87 30 005"] })).toMatch(/^Kept/);
});
