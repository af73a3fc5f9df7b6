import { deserializeRangeWithSheet } from "@univerjs/engine-formula";
import { range, sum } from "lodash";
import { toSheetData } from "../../hosts/univer/template";
import { mayGiveArray } from "../../hosts/xlsx/stored-formula";
import { templateGroups, templates } from "../../templates";
import { liftTemplate } from "../../templates/lift";
import { callRange } from "../functions/call";
import { calculateRanges, calculateTemplate } from "./calculate";

const { designs } = templateGroups;
const rangeOf = (address) => deserializeRangeWithSheet(address).range;

/** In pixels: what a screen of 1366×768 shows beside the pane, less the heads of rows and columns. */
const SCREEN = { width: 954, height: 505 };

test.each(designs)("$id shows its verdict, its part and its common inputs on one screen", (template) => {
  const { rowData } = toSheetData(template);
  const { design, verdict, part } = template.cells;
  const hidden = template.rowGroups.flatMap(({ first, last }) => range(first - 1, last));
  const lastRow = Math.max(...[design, verdict, part].map((address) => rangeOf(address).endRow));
  const shown = range(lastRow + 1).filter((row) => !hidden.includes(row));
  expect(sum(shown.map((row) => rowData[row].h))).toBeLessThanOrEqual(SCREEN.height);
  expect(sum(template.columnWidths)).toBeLessThanOrEqual(SCREEN.width);
});

test.each(designs)("$id hides only empty inputs, and counts them once they are filled", async (template) => {
  const [{ first, last }] = template.rowGroups;
  const [inputs] = await calculateRanges(
    { ...template, blocks: template.blocks.filter(({ formula }) => !formula) },
    {},
    [`B${first}:B${last}`],
  );
  expect(inputs.flat().filter((cell) => cell !== null)).toEqual([]);
  const blocks = template.blocks.filter(({ formula, at }) => !formula || at === `A${last + 1}`);
  const [line] = await calculateTemplate({ ...template, blocks }, { [`B${last}`]: [2] }, [`A${last + 1}`]);
  expect(line.match(/\d+/g).map(Number)).toEqual([last - first + 1, 1]);
});

test.each(templates)("$id has no dynamic formula in a merged cell", ({ blocks }) => {
  const first = ({ at }) => at.split(":")[0];
  const merged = blocks.filter(({ merge }) => merge).map(first);
  const dynamic = blocks.filter(({ formula }) => formula && mayGiveArray(formula)).map(first);
  expect(dynamic.filter((cell) => merged.includes(cell))).toEqual([]);
});

test.each(designs)("$id has a heading on every page, and no page overflows", (template) => {
  const { rowData } = toSheetData(template);
  const { area, pageStarts, margin } = template.print;
  const pageHeight = (sum(template.columnWidths) * (297 - 2 * margin)) / (210 - 2 * margin);
  const headings = template.blocks.filter(({ style }) => style === "heading").map(({ at }) => rangeOf(at).startRow);
  const edges = [0, ...pageStarts.map((row) => row - 1), rangeOf(area).endRow + 1];
  for (const [page, end] of edges.slice(1).entries()) {
    const rows = range(edges[page], end);
    expect(rows.some((row) => headings.includes(row))).toBe(true);
    expect(sum(rows.map((row) => rowData[row].h))).toBeLessThan(pageHeight);
  }
});

test("the lift prints on at most two pages", () => {
  expect(liftTemplate.print.pageStarts.length + 1).toBeLessThanOrEqual(2);
});

/** Inputs that each add rows to a check. */
const LENGTHENING = {
  "Self-locking": "dynamic",
  "Life hours": 1000,
  Preload: 100,
  "End bearing": "ZKLF",
  Stiffness: 50,
  "Bearing stiffness": 800,
  Frequency: 30,
  Accuracy: 200,
  "Tolerance class": "IT5",
  "Temperature rise": 5,
  Counterweight: 2,
  "Gear ratio": 2,
  Voltage: 400,
  "Drive current": 10,
  Brake: "holds",
  Mounting: "fixed-fixed",
  Inclination: 30,
  Jacks: 8,
  Layout: "line",
};

test.each(designs)("$id has room for its check with every optional input filled", async (template) => {
  const { checkFunction, part, motor, design, spectrum, catalog, check } = template.cells;
  const addresses = [part, motor?.part, design, spectrum, catalog].filter(Boolean);
  const ranges = await calculateRanges(template, {}, addresses);
  const filled = (rows) => rows.map(([label, value, unit]) => [label, LENGTHENING[label] ?? value, unit]);
  const args = ranges.map((rows, index) => (addresses[index] === design ? filled(rows) : rows));
  const table = callRange(checkFunction, ...args);
  expect(table[1][0]).toBe("Overall");
  expect(table.length).toBeLessThanOrEqual(rangeOf(check).endRow - rangeOf(check).startRow + 1);
});
