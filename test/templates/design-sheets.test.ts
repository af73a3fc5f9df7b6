import { CellError } from "../../functions/cells/cell";
import { axisFromMovesTemplate } from "../../templates/axis-from-moves";
import { ballScrewAxisTemplate } from "../../templates/ball-screw-axis";
import { liftTemplate } from "../../templates/lift";
import { callRange } from "../functions/call";
import { calculateRanges } from "./calculate";

const sheets = [liftTemplate, ballScrewAxisTemplate, axisFromMovesTemplate];

/** `inputs` are values by their workbook names. */
async function calculate(template, inputs = {}) {
  const entries = Object.fromEntries(Object.entries(inputs).map(([name, value]) => [template.names[name], [value]]));
  const { part, screw, verdict, selection, check } = template.cells;
  const ranges = await calculateRanges(template, entries, [part, screw, verdict, selection, check]);
  const [first, second, third] = ranges.map(([[cell]]) => cell);
  return { part: first, screw: second, verdict: third, selection: ranges[3], check: ranges[4] };
}

const verdictOf = (check, name) => check.find(([title]) => title === name)[5];

test.each([
  ["lift", liftTemplate, "ATLANTA 87 30 005", "85 30 100"],
  ["ball-screw axis", ballScrewAxisTemplate, "ATLANTA 84 32 332", "83 32 100"],
  ["axis from moves", axisFromMovesTemplate, "ATLANTA 84 32 332", "83 32 100"],
])("the %s opens with the order codes that ATLANTA prints", async (_, template, part, screw) => {
  const sheet = await calculate(template);
  expect(sheet).toMatchObject({ part, screw: expect.stringContaining(screw), verdict: "OK" });
  expect(sheet.selection[1][0]).toBe(part);
});

test("a chosen part is checked in place of the first: ATLANTA's Tr 24x5 buckles", async () => {
  const { verdict, screw, check } = await calculate(liftTemplate, { chosen_part: "87 24 000" });
  expect([verdict, verdictOf(check, "Buckling")]).toEqual(["FAIL", "FAIL"]);
  expect(screw).toMatch(/24x5/);
});

test("the part of the axis from moves stays, and fails once the mass outgrows it", async () => {
  const { part, verdict, check } = await calculate(axisFromMovesTemplate, { mass: 1200 });
  expect([part, verdict, verdictOf(check, "Life")]).toEqual(["ATLANTA 84 32 332", "FAIL", "FAIL"]);
});

test.each(sheets)("$id gives no verdict for a mistyped length, and names the cause", async (template) => {
  const { verdict, selection } = await calculate(template, { length: "1OOO" });
  expect(verdict).toBe("ERROR");
  expect(selection[0][0].message).toMatch(/length/i);
});

test.each(sheets)("$id offers only choices that its functions know", async (template) => {
  const { prefix, design, spectrum, part } = template.cells;
  const [rows, [[id]], phases] = await calculateRanges(template, {}, [design, part, spectrum ?? "A1"]);
  const firstRow = Number(design.match(/\d+/)[0]);
  const refused = [];
  for (const { at, choices } of template.dropDowns) {
    const index = Number(at.slice(1)) - firstRow;
    if (!rows[index]) continue;
    for (const choice of choices) {
      const changed = rows.map((row, other) => (other === index ? [row[0], choice, row[2]] : row));
      const [[cell]] = callRange(`${prefix}.CHECK`, id, changed, spectrum && phases);
      if (cell instanceof CellError && /not known/.test(cell.message)) refused.push(cell.message);
    }
  }
  expect(refused).toEqual([]);
});

test("the check has room for a long one: a preloaded nut with its end bearings", async () => {
  const template = { ...axisFromMovesTemplate, cells: { ...axisFromMovesTemplate.cells } };
  template.cells.check = template.cells.check.replace(/\d+$/, (row) => String(Number(row) + 1));
  const inputs = { preload: 500, life_hours: 1000, end_bearing: "ZKLF", stiffness: 50, bearing_stiffness: 800 };
  const { check } = await calculate(template, inputs);
  expect(check[1][0]).toBe("Overall");
  expect(check.at(-1)).toEqual(Array(8).fill(null));
});
